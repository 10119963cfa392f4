// Vue's own `v-model` on a tag knows only texts, and only after an `input` event. These two components know more.
// They are not named as the tags are, since vue-tsc would then take a bare tag for the component.
import { camelize, defineComponent, h, onBeforeUnmount, onMounted, shallowRef, watch } from 'vue'
import type { RecordJson } from '../../src/features/json/json.js'
import { bind } from '../bindings/bind.js'
import type { Binding } from '../bindings/binding.js'
import * as elements from '../index.js'
import type { TagProps } from './tags.js'
import type { Model, Wrapper } from './types.js'

type ElementClass = typeof elements.ShaclForm | typeof elements.InstanceSelect

/** Vue would write `no-buttons="false"`, and an attribute that is present is on. */
function withoutFalseFlags(attributes: Record<string, unknown>, { elementProperties }: ElementClass): object {
  const isOff = (name: string, value: unknown): boolean => value === false && elementProperties.has(camelize(name))
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name, isOff(name, value) ? null : value]),
  )
}

function withModel(name: string, tag: string, elementClass: ElementClass): unknown {
  return defineComponent({
    name,
    inheritAttrs: false,
    props: { modelValue: null, modelModifiers: null },
    emits: ['update:modelValue'],
    setup(props, { attrs, slots, emit }) {
      const element = shallowRef<HTMLElement>()
      let binding: Binding | undefined
      const write = (): void => binding?.write(props.modelValue)
      onMounted(() => {
        binding = bind(element.value!, { onValue: value => emit('update:modelValue', value) })
        if (props.modelValue !== undefined) write()
      })
      onBeforeUnmount(() => binding?.stop())
      // After the attributes, since a model may come with its `subject`.
      watch(() => props.modelValue, write, { deep: true, flush: 'post' })
      return () => h(tag, { ...withoutFalseFlags(attrs, elementClass), ref: element }, slots.default?.())
    },
  })
}

type FormModel = ({ valueFormat?: 'turtle' } & Model<string>) | ({ valueFormat: 'json' } & Model<RecordJson, object>)

/**
 * `<shacl-form>` with a `v-model` that holds the record from the start: as Turtle, or with `value-format="json"` as an
 * object. An empty model is filled with the record, and clears nothing.
 *
 * @example
 * <VShaclForm v-model="person" shapes="shapes.ttl" data="people.ttl" subject="ex:ada" value-format="json" />
 */
export const VShaclForm = withModel('VShaclForm', 'shacl-form', elements.ShaclForm) as Wrapper<
  elements.ShaclForm,
  TagProps['shacl-form'] & FormModel
>

type SelectModel = ({ multiple?: false } & Model<string>) | ({ multiple: boolean } & Model<string[], readonly string[]>)

/**
 * `<instance-select>` with a `v-model` that is an IRI, or with `multiple` a list of them.
 *
 * @example
 * <VInstanceSelect v-model="authors" of-class="ex:Person" label="Authors" multiple />
 */
export const VInstanceSelect = withModel('VInstanceSelect', 'instance-select', elements.InstanceSelect) as Wrapper<
  elements.InstanceSelect,
  TagProps['instance-select'] & SelectModel
>

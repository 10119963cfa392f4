import type { HTMLAttributes, PublicProps, VNode } from 'vue'

/** As an attribute, a number is written in quotes. `submit-button` may stand alone, which vue-tsc reads as `true`. */
type Written<Properties> = {
  [Name in keyof Properties]:
    | Properties[Name]
    | (number extends Properties[Name] ? `${number}` : never)
    | (Name extends 'submitButton' ? true : never)
}

/** What a template may give a tag: its properties, its handlers, and what any element takes. */
export type Props<Element, Property extends keyof Element, Handlers> = Partial<
  Written<Pick<Element, Property>> & Handlers
> &
  Omit<HTMLAttributes, Property | keyof Handlers> &
  PublicProps

/** What `v-model` is given, and what it gets back. */
export interface Model<Value, Given = Value> {
  modelValue?: Given | null
  'onUpdate:modelValue'?: (value: Value) => void
}

interface Templated<Given> {
  $props: Given
  $slots: { default?: () => VNode[] }
}

/** A bare tag, as vue-tsc wants it described. A template ref holds the element. */
export type Tag<Element, Given> = new () => Element & Templated<Given>

/** A component around a tag. A template ref holds the component, whose `$el` is the element. */
export type Wrapper<Element, Given> = new () => { $el: Element } & Templated<Given>

// What a field asks of its answers: how many, within which limits, in which pattern.
import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import {
  setFewest,
  setIsOrdered,
  setIsRepeatable,
  setMost,
  setNeed,
  takesSeveral,
} from '../../../src/features/designing/counts.js'

import type { DesignedField, Need } from '../../../src/features/designing/designed-field.js'
import { booleanTerm } from '../../../src/features/designing/edit.js'
import { fitsPattern, limitsOf, setLimit, setPattern, setTypedDefault } from '../../../src/features/designing/limits.js'
import type { DesignerTextKey } from '../../../src/foundations/i18n/designer/en.js'
import { datatypeOf } from '../../../src/foundations/rdf/datatypes/index.js'
import { sh, xsd } from '../../../src/foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../../src/foundations/rdf/terms.js'
import { slot } from '../../../src/foundations/util/slot.js'
import { valuesOf } from '../../../src/shacl/model/vocabulary.js'
import { icon } from '../../ui/icons.js'
import type { Desk } from '../desk.js'
import { optionName } from './choice.js'
import { checkBox, dropDown, sideBySide, textBox } from './controls.js'

const COMMON_PATTERNS: Partial<Record<DesignerTextKey, string>> = {
  emailPattern: String.raw`^[^@\s]+@[^@\s]+$`,
  digitsPattern: '^[0-9]+$',
  doiPattern: String.raw`^10\.[0-9]{4,}/\S+$`,
}

const LIMIT_LABELS: Record<string, [DesignerTextKey, DesignerTextKey]> = {
  text: ['shortest', 'longest'],
  number: ['smallest', 'largest'],
  date: ['earliest', 'latest'],
}

const sampleOf = slot((_desk: Desk) => signal(''))

/** A number is shown as the user would type it, since it is read back that way. */
function shownValue({ host }: Desk, value: Term | undefined): string {
  if (!isLiteral(value) || datatypeOf(value.datatype).kind !== 'decimal') return value?.value ?? ''
  return value.value.replace('.', (0.5).toLocaleString(host.locale.tag, { numberingSystem: 'latn' })[1])
}

const inputType = ({ datatype }: DesignedField): 'date' | 'text' => (xsd.date.equals(datatype) ? 'date' : 'text')

export function needSettings(desk: Desk, field: DesignedField): unknown {
  const { shapes, t } = desk
  const isDisabled = !field.hasPlainCounts
  const need = (level: Exclude<Need, 'optional'>, note: string): unknown =>
    checkBox(desk, {
      id: level,
      label: t(level),
      note,
      isDisabled,
      value: field.need === level,
      commit: isOn => shapes.edit(edit => setNeed(edit, field, isOn ? level : 'optional')),
    })
  return [
    need('required', t('requiredNote')),
    need('recommended', t('recommendedNote')),
    checkBox(desk, {
      id: 'repeatable',
      label: t('repeatable'),
      note: t('repeatableNote'),
      isDisabled,
      value: takesSeveral(field),
      commit: isOn => shapes.edit(edit => setIsRepeatable(edit, field, isOn)),
    }),
    takesSeveral(field) && !isDisabled ? repeatSettings(desk, field) : nothing,
    isDisabled ? html`<p class="muted">${t('onlyInSource')}</p>` : nothing,
  ]
}

function repeatSettings(desk: Desk, field: DesignedField): unknown {
  const { shapes, t } = desk
  const count = (id: 'fewest' | 'most', predicate: Term, set: typeof setFewest): unknown =>
    textBox(desk, {
      id,
      label: t(id),
      value: valuesOf(field.shapes, predicate)[0]?.value ?? '',
      commit: text => shapes.edit(edit => set(edit, field, text)),
    })
  const order = checkBox(desk, {
    id: 'ordered',
    label: t('ordered'),
    value: field.model.isList,
    isDisabled: field.model.isList !== field.isOrdered,
    commit: isOn => shapes.edit(edit => setIsOrdered(edit, field, isOn)),
  })
  const counts = sideBySide(count('fewest', sh.minCount, setFewest), count('most', sh.maxCount, setMost))
  return html`<div class="inset">${order}${field.isOrdered ? nothing : counts}</div>`
}

export function limitSettings(desk: Desk, field: DesignedField): unknown {
  const { shapes, host, t } = desk
  const limit = (predicate: Term, index: number): unknown =>
    textBox(desk, {
      id: `limit-${index}`,
      label: t(LIMIT_LABELS[field.kind!][index]),
      type: inputType(field),
      value: shownValue(desk, field.valueFor(predicate)),
      commit: text => shapes.edit(edit => setLimit(edit, field, predicate, text, host.locale.tag)),
    })
  const limits = limitsOf(field)
  return limits ? sideBySide(limits.map(limit)) : nothing
}

function patternTrial(desk: Desk, field: DesignedField): unknown {
  const { t } = desk
  const sample = sampleOf(desk)
  const fits = sample.value ? fitsPattern(field, sample.value) : undefined
  const verdict = html`${icon(fits ? 'check' : 'alert')}${t(fits ? 'fitsPattern' : 'fitsNot')}`
  return html`<div class="setting inset">
    <label for="sample">${t('tryPattern')}</label>
    <input
      id="sample"
      class="control"
      autocomplete="off"
      .value=${sample.value}
      @input=${(event: Event) => (sample.value = (event.target as HTMLInputElement).value)}
    />
    <p class="verdict ${fits ? 'good' : 'bad'}" role="status">${fits === undefined ? nothing : verdict}</p>
  </div>`
}

export function patternSettings(desk: Desk, field: DesignedField): unknown {
  const { shapes, t } = desk
  if (field.kind !== 'text' && field.kind !== 'address') return nothing
  const pattern = field.valueFor(sh.pattern)?.value ?? ''
  const commit = (text: string): void => shapes.edit(edit => setPattern(edit, field, text))
  const common = ([name, source]: [string, string]): unknown => {
    const take = (): void => {
      desk.attempt('pattern', () => commit(source))
      void desk.focus('#sample')
    }
    return html`<button type="button" class="chip" @click=${take}>${t(name as DesignerTextKey)}</button>`
  }
  const box = { id: 'pattern', label: t('pattern'), placeholder: t('patternExample'), isCode: true }
  const offers = field.kind === 'text' ? Object.entries(COMMON_PATTERNS).map(common) : nothing
  return [
    textBox(desk, { ...box, value: pattern, commit }),
    pattern ? patternTrial(desk, field) : html`<div class="actions">${offers}</div>`,
  ]
}

export function defaultSetting(desk: Desk, field: DesignedField): unknown {
  const { shapes, host, t } = desk
  const { kind } = field
  const [current] = valuesOf(field.shapes, sh.defaultValue)
  const control = { id: 'default', label: t('defaultValue') }
  if (kind === 'choice' || kind === 'boolean') {
    const values = kind === 'choice' ? field.options : [true, false].map(booleanTerm)
    const nameOf = (value: Term, index: number): string =>
      kind === 'choice' ? optionName(desk, value) : t(index ? 'no' : 'yes')
    const choices = values.map((value, index) => ({ value: String(index), label: nameOf(value, index) }))
    return dropDown(desk, {
      ...control,
      value: String(values.findIndex(value => value.equals(current))),
      choices: [{ value: '-1', label: t('noDefault') }, ...choices],
      commit: index => shapes.edit(edit => edit.set(field.terms, sh.defaultValue, values[Number(index)])),
    })
  }
  if (!limitsOf(field) || !field.datatype) return nothing
  return textBox(desk, {
    ...control,
    type: inputType(field),
    value: shownValue(desk, current),
    commit: text => shapes.edit(edit => setTypedDefault(edit, field, text, host.locale.tag)),
  })
}

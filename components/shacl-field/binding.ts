// Moves a value between a field and a control of the page's own.
import { addValues } from '../../src/features/editing/adding-values.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { readerOf } from '../../src/features/editing/readers.js'
import { textOf, type Reader } from '../../src/features/editing/reading.js'
import type { Row } from '../../src/features/editing/row.js'
import { FieldHandle } from '../../src/features/handles/field-handle.js'
import { stepsTo } from '../../src/features/handles/places.js'
import { rulesOf } from '../../src/features/json/items.js'
import { fingerprint } from '../../src/features/json/json.js'
import { keysOf } from '../../src/features/json/keys.js'
import { readField } from '../../src/features/json/reading.js'
import { isNumeric, scalarOf, termFor } from '../../src/features/json/scalars.js'
import { isTrue } from '../../src/foundations/rdf/datatypes/index.js'
import { xsd } from '../../src/foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, literal, type Term } from '../../src/foundations/rdf/terms.js'
import { choicesOf, holdingOf, isTypedIn, type Control, type Holding } from './controls.js'

export class Binding {
  private readonly holding: Holding

  constructor(
    private readonly field: FieldState,
    private readonly controls: Control[],
  ) {
    const isBoolean = rulesOf(field).some(rule => includesTerm(rule.datatypes, xsd.boolean))
    this.holding = holdingOf(controls, isBoolean)
  }

  /** Puts the field's value into the controls. Returns whether that changed them. */
  show(): boolean {
    const { field, holding, controls } = this
    const [control] = controls
    const [row] = field.rows as (Row | undefined)[]
    const before = this.shown
    if (holding === 'switch') control.checked = isTrue(row?.shownValue)
    else if (holding === 'choices') this.showChoices()
    else if (holding === 'data') this.showData()
    // What is being typed, or could not be read, stays as it is.
    else if (!row?.typed) this.showText(row?.shownValue)
    return before !== this.shown
  }

  /** Takes what the controls hold. Text counts from its first key, and is committed once `isFinal`. */
  take(isFinal: boolean): void {
    const { field, holding, controls } = this
    const [control] = controls
    if (holding === 'choices') return this.takeChoices()
    if (holding === 'data') return new FieldHandle(() => field.session, stepsTo(field).join('.')).set(control.value)
    const row = field.rows[0] ?? field.offerRow()
    if (holding === 'switch') return row.set(literal(String(!!control.checked), xsd.boolean))
    const text = String(control.value ?? '')
    const isAsStored = !row.typed && text === this.textFor(row.shownValue) && !control.validity?.badInput
    if (!isAsStored) row.type(text, this.readerFor(row))
    if (isFinal) row.finish()
  }

  private get shown(): string {
    return JSON.stringify(
      this.holding === 'choices' ? choicesOf(this.controls) : this.controls.map(each => [each.value, each.checked]),
    )
  }

  private textFor(value: Term | undefined): string {
    const { session, model } = this.field
    if (isTypedIn(this.controls[0])) return textOf(value, session.locale, model.rule.likely.kind)
    // A date-and-time input takes no zone.
    const isLocalTime = this.controls[0].type === 'datetime-local'
    return value ? String(scalarOf(value)).replace(isLocalTime ? /Z$|[+-]\d\d:\d\d$/ : /$^/, '') : ''
  }

  private showText(value: Term | undefined): void {
    const [control] = this.controls
    const text = this.textFor(value)
    const isNumber = typeof control.value === 'number' && (!value || (isLiteral(value) && isNumeric(value.datatype)))
    // An option may spell its IRI as a CURIE.
    const options = control instanceof HTMLSelectElement && value ? choicesOf([control]) : []
    const option = options.find(each => value!.equals(this.termIn(each.value, value)))
    if (String(control.value ?? '') !== (option?.value ?? text))
      control.value = isNumber ? Number(text) : (option?.value ?? text)
  }

  private showData(): void {
    const [control] = this.controls
    const json = readField(this.field) ?? (Array.isArray(control.value) || control.multiple ? [] : {})
    if (fingerprint(control.value as never) !== fingerprint(json)) control.value = json
  }

  private showChoices(): void {
    const values = this.field.rows.flatMap(row => row.shownValue ?? [])
    for (const choice of choicesOf(this.controls))
      choice.turn(values.some(value => value.equals(this.termIn(choice.value, value))))
  }

  /** A stored value that no choice stands for is kept, unless the field has room for one only. */
  private takeChoices(): void {
    const { field } = this
    const choices = choicesOf(this.controls)
    const standsFor = (text: string, { value }: Row): boolean => !!value?.equals(this.termIn(text, value))
    const added = choices.filter(({ value, isOn }) => isOn && !field.rows.some(row => standsFor(value, row)))
    const values = added.flatMap(({ value }) => this.termIn(value) ?? [])
    const removed = field.rows.filter(row => choices.some(({ value, isOn }) => !isOn && standsFor(value, row)))
    const isSingle = keysOf(field.session.store.definitions, field.node.baseModel).isSingle(field.model)
    const replaced = isSingle ? field.rows[0] : removed[0]
    if (values.length) addValues(replaced ?? field.rows.find(row => !row.value) ?? field.offerRow(), values)
    for (const row of removed) if (!values.length || row !== replaced) field.remove(row)
  }

  /** For a text in a fixed form: the value of an option, or of a number or date input. */
  private termIn(text: string, like?: Term): Term | undefined {
    const rules = rulesOf(this.field)
    const { prefixes } = this.field.session.store
    const option = rules.flatMap(rule => rule.options ?? []).find(each => each.value === text)
    if (option ?? !text) return option
    const flag = /^(true|false)$/.test(text)
      ? termFor(
          text === 'true',
          rules.filter(rule => rule.datatypes.length),
          prefixes,
        )
      : undefined
    const isNumberInput =
      /^(number|range)$/.test(this.controls[0].type ?? '') || typeof this.controls[0].value === 'number'
    const number =
      isNumberInput && String(Number(text)) === text ? termFor(Number(text), rules, prefixes, like) : undefined
    return flag ?? number ?? termFor(text, rules, prefixes, like)
  }

  private readerFor(row: Row): Reader {
    const [control] = this.controls
    const asTyped = readerOf(row)
    // The browser gives no text for "1e" in a number input, which must not clear the field.
    if (control.validity?.badInput) return () => ({ problem: row.field.session.locale.t('invalid') })
    if (isTypedIn(control) && !row.rule.options) return asTyped
    return text => {
      const value = this.termIn(text, row.value)
      return value ? { value } : asTyped(text)
    }
  }
}

// The kinds of control that a page may bring, and how each holds a value.
export interface Control extends HTMLElement {
  value?: unknown
  checked?: boolean
  disabled?: boolean
  multiple?: boolean
  type?: string
  validity?: ValidityState
}

const NATIVE = 'input:not([type=hidden], [type=button], [type=submit], [type=file]), select, textarea'
const NO_INPUT = /-(button|icon|option|progress|badge|tooltip)/

const isCustom = (element: Element): boolean => element.localName.includes('-')

function isControl(element: Element): boolean {
  if (!isCustom(element)) return element.matches(NATIVE)
  return ('value' in element || 'checked' in element) && !NO_INPUT.test(element.localName)
}

/** A native input has `checked` whatever its type. */
const isCheckable = (control: Control): boolean =>
  isCustom(control) ? 'checked' in control : /^(checkbox|radio)$/.test(control.type ?? '')

const awaitedTags = new WeakMap<Element, Set<string>>()

/** The first control in an element, or all its radio buttons or checkboxes. `onDefined` follows a tag that is defined later. */
export function controlsIn(host: Element, onDefined: () => void): Control[] {
  const all = [...host.querySelectorAll<Control>('*')]
  const awaited = awaitedTags.get(host) ?? new Set()
  awaitedTags.set(host, awaited)
  for (const { localName } of all.filter(isCustom)) {
    if (!customElements.get(localName) && !awaited.has(localName))
      void customElements.whenDefined(localName).then(onDefined)
    awaited.add(localName)
  }
  const controls = all.filter(isControl)
  return controls.length && isCheckable(controls[0]) ? controls.filter(isCheckable) : controls.slice(0, 1)
}

export type Holding = 'switch' | 'choices' | 'data' | 'text'

export function holdingOf(controls: Control[], isBoolean: boolean): Holding {
  const [first] = controls
  if (isCheckable(first)) {
    const isSwitch = controls.length === 1 && first.type !== 'radio' && (isBoolean || !first.hasAttribute('value'))
    return isSwitch ? 'switch' : 'choices'
  }
  if (first instanceof HTMLSelectElement && first.multiple) return 'choices'
  const holdsData = isCustom(first) && (first.multiple || (!!first.value && typeof first.value === 'object'))
  return holdsData ? 'data' : 'text'
}

export interface Choice {
  value: string
  isOn: boolean
  turn(isOn: boolean): void
}

/** The radio buttons, the checkboxes, or the options of a select. */
export function choicesOf(controls: Control[]): Choice[] {
  const [first] = controls
  if (first instanceof HTMLSelectElement)
    return Array.from(first.options, each => ({
      value: each.value,
      isOn: each.selected,
      turn: isOn => (each.selected = isOn),
    }))
  return controls.map(each => ({
    value: String(each.value),
    isOn: !!each.checked,
    turn: isOn => (each.checked = isOn),
  }))
}

/** Whether its text is what a person typed, which is read by their locale, and not in a fixed form such as a date input's. */
export const isTypedIn = (control: Control): boolean =>
  /^(text|textarea|email|tel|url|search|password)$/.test(
    control.type ?? (/textarea/.test(control.localName) ? 'textarea' : ''),
  )

/** A web component's own input is what a screen reader meets. */
export const announcedPart = (control: Control): Element =>
  control.shadowRoot?.querySelector('input, textarea, select, [role=slider], [role=radiogroup], [role=combobox]') ??
  control

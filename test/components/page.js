// Finds things as a person would, at any shadow depth, and acts on them with real keys and a real mouse.
import { sendKeys, sendMouse, setViewport } from '@web/test-runner-commands'
import { expect } from 'chai'
import '../../dist/shacl-elements.js'
import { turtle } from '../support/turtle.js'

export { expect }
export { recordShape, turtle } from '../support/turtle.js'

const errors = []
addEventListener('error', event => errors.push(event.message))
addEventListener('unhandledrejection', event => errors.push(String(event.reason?.stack)))
beforeEach(() => setViewport({ width: 1000, height: 900 }))
afterEach(() => {
  document.querySelector('main')?.remove()
  expect(errors.splice(0)).to.eql([])
})

export const everything = (root = document) =>
  [...((root.shadowRoot ?? []).children ?? []), ...root.children].flatMap(child => [child, ...everything(child)])

export const focused = (root = document) =>
  root.activeElement?.shadowRoot?.activeElement ? focused(root.activeElement.shadowRoot) : root.activeElement

export const nameOf = element =>
  element.ariaLabel ?? (element.labels?.[0] ?? element).textContent.replace(/\s+/g, ' ').trim()

export function textOf(node = document.body) {
  const read = each => {
    if (each.nodeType === Node.TEXT_NODE) return each.data
    if (
      !(each instanceof Element) ||
      each.matches('script, option:not(:checked), datalist') ||
      getComputedStyle(each).display === 'none'
    )
      return ''
    const inner = [...(each.shadowRoot?.childNodes ?? []), ...each.childNodes].map(read).join('')
    return getComputedStyle(each).display === 'inline' ? inner : ` ${inner} `
  }
  return read(node).replace(/\s+/g, ' ').trim()
}

export async function until(look, what = String(look)) {
  for (
    const deadline = Date.now() + 8000;
    Date.now() < deadline;
    await new Promise(resolve => setTimeout(resolve, 10))
  ) {
    const found = await look()
    if (found) return found
  }
  throw new Error(`Never came: ${what}. The page says: ${textOf().slice(0, 600)}`)
}

const CONTROLS = 'input, textarea, select, button, a, summary, [role=option], [role=treeitem]'

/** In the topmost dialog if one is open. */
export function query(name, selector = CONTROLS) {
  const scope = everything().findLast(each => each.matches('dialog[open]')) ?? document
  const isNamed = each => (name instanceof RegExp ? name.test(nameOf(each)) : nameOf(each) === name)
  return everything(scope).find(
    each => each.matches(selector) && each.checkVisibility({ visibilityProperty: true }) && isNamed(each),
  )
}

export const find = (name, selector) => until(() => query(name, selector), `a control named ${name}`)
export const sees = text => until(() => textOf().includes(text), `the text “${text}”`)

export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest' })
  const { x, y, width, height } = element.getBoundingClientRect()
  return [Math.round(x + width / 2), Math.round(y + height / 2)]
}

export async function click(name, selector) {
  await find(name, selector)
  await new Promise(requestAnimationFrame)
  await sendMouse({ type: 'click', position: centreOf(await find(name, selector)) })
}

export const type = text => sendKeys({ type: text })

export async function press(...chords) {
  for (const chord of chords) {
    const [key, ...modifiers] = chord.split('+').reverse()
    for (const down of modifiers) await sendKeys({ down })
    await sendKeys({ press: key })
    for (const up of modifiers) await sendKeys({ up })
  }
}

export async function fill(name, text, then = 'Tab') {
  ;(await find(name, 'input, textarea')).focus()
  await press('Control+a')
  await (text ? type(text) : press('Delete'))
  if (then) await press(then)
}

export const loaded = () =>
  until(
    () => !everything().some(each => each.hasAttribute('loading') && each.localName.includes('-')),
    'the end of loading',
  )

/** Puts markup on the page, gives the first element its properties, and waits until all has loaded. */
export async function mount(markup, { shapes, data, ...properties } = {}) {
  const main = Object.assign(document.createElement('main'), { innerHTML: markup })
  document.querySelector('main')?.remove()
  document.body.append(main)
  const target = main.querySelector('rdf-store') ?? main.querySelector('shacl-form, instance-select')
  Object.assign(target, shapes && { shapes: turtle(shapes) }, data && { data: turtle(data) }, properties)
  await loaded()
  return (
    main.querySelector('shacl-form') ?? main.querySelector('instance-select, wizard-dialog, change-review') ?? target
  )
}

export const mountForm = (shapes, data, attributes = '') =>
  mount(`<shacl-form shape="ex:RecordShape" subject="ex:r" submit-button ${attributes}></shacl-form>`, { shapes, data })

export function listen(target, type) {
  const events = []
  target.addEventListener(type, event => events.push(event))
  return events
}

/** Turtle on one line without its prefixes, to compare with a text. */
export const triplesOf = (holder, ...args) =>
  holder
    .serialize('trig', ...args)
    .replace(/^@prefix.*/gm, '')
    .replace(/\s+/g, ' ')
    .trim()

export async function expectAccessible() {
  const { violations } = await window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`).join('\n'),
  ).to.equal('')
}

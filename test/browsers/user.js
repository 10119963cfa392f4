// What a story does, on top of the few commands that each browser's driver has. Scripts only look: all input is real.
import assert from 'node:assert/strict'
import { eventually } from './eventually.js'

/** Runs in the page. Describes the elements on show that match, in all shadow roots. */
function look({ css, name }, willClick) {
  const elementsIn = root =>
    [...root.querySelectorAll('*')].flatMap(each => [each, ...(each.shadowRoot ? elementsIn(each.shadowRoot) : [])])
  const textOf = element => (element.innerText ?? '').replace(/\s+/g, ' ').trim()
  const nameOf = element => element.getAttribute('aria-label') ?? textOf(element.labels?.[0] ?? element)
  const isInside = (node, outer) => !!node && (node === outer || isInside(node.parentNode ?? node.host, outer))
  const all = elementsIn(document)
  const modal = all.findLast(each => each.matches(':modal')) ?? document
  const matches = all
    .filter(each => each.matches(css) && each.checkVisibility() && isInside(each, modal))
    .filter(each => !name || nameOf(each).startsWith(name))
  if (willClick) matches.at(-1)?.scrollIntoView({ block: 'nearest' })
  return matches.map(element => {
    const { left, top, width, height } = element.getBoundingClientRect()
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)]
    const isReachable = isInside(element.getRootNode().elementFromPoint(x, y), element) && !element.disabled
    const text = element.matches('input, textarea, select') ? element.value : textOf(element)
    const isClipped = element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 1
    return { x, y, height, text, isReachable, isClipped, hasFocus: element.matches(':focus') }
  })
}

/** A target is a selector, and optionally the start of a name. Of several matches, the last is meant. */
export const the = (css, name = '') => ({ css, name })
export const button = name => the('button', name)
export const box = name => the('input, textarea, select', name)
export const option = name => the('[role=option]', name)

export class User {
  constructor(driver, site) {
    this.driver = driver
    this.site = site
  }

  /** Goes to a page with this body. */
  async open(body) {
    await this.driver.goto(this.site.page(body))
  }

  async reload() {
    await this.driver.reload()
  }

  read(script, ...values) {
    return this.driver.evaluate(script, ...values)
  }

  /** Waits for the target, and describes it. */
  find(target, willClick = false) {
    return eventually(async () => {
      const found = await this.read(look, target, willClick)
      return found.at(-1) ?? assert.fail(`Nothing on show is ${target.css} ${target.name}`)
    })
  }

  async click(target) {
    let previous
    const place = await eventually(async () => {
      const now = await this.find(target, true)
      const isStill = now.x === previous?.x && now.y === previous?.y
      previous = now
      assert.ok(isStill && now.isReachable, `${target.css} ${target.name} is moving, covered or disabled`)
      return now
    })
    await this.driver.click(place)
  }

  type(text) {
    return this.driver.type(text)
  }

  /** Presses each in turn, as in `press('Tab', 'Control+z')`. */
  async press(...chords) {
    for (const chord of chords) await this.driver.press(chord.split('+'))
  }

  async fill(name, text) {
    await this.click(box(name))
    await this.type(text)
  }

  /** Waits until the matches show these texts, one each. A pattern is tried on all of them, a line each. */
  sees(target, expected) {
    return eventually(async () => {
      const texts = (await this.read(look, target, false)).map(each => each.text)
      if (expected instanceof RegExp) assert.match(texts.join('\n'), expected)
      else assert.deepEqual(texts, expected)
    })
  }

  isAt(target) {
    return eventually(async () => assert.ok((await this.find(target)).hasFocus, `The focus is not on ${target.name}`))
  }
}

// Runs the examples of docs/topics/rules.md.
import assert from 'node:assert/strict'
import { turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, textbox, visible } from './site.js'

export function ruleRuns(site) {
  async function openRoom(shapes, values, attributes = 'submit-button') {
    site.routes
      .set('/rooms.ttl', turtle(shapes))
      .set('/room.ttl', turtle(`ex:room a ex:Room ; ${values} .`))
      .set('/room.html', htmlPage(`<shacl-form shapes="rooms.ttl" data="room.ttl" ${attributes}></shacl-form>`))
    return site.open('/room.html')
  }
  const retype = async (page, name, text) => {
    await textbox(page, name).fill(text)
    await page.keyboard.press('Tab')
  }
  const shownIn = (page, name, text) => page.getByRole('group', { name }).getByText(text, { exact: true }).waitFor()
  const record = page => page.locator('shacl-form').evaluate(form => form.serialize())

  return {
    async 'rules 1'(code) {
      const page = await openRoom(code, 'ex:length 10')
      await shownIn(page, 'Area', 'Not known yet')
      await retype(page, 'Width', '11')
      await shownIn(page, 'Area', '110')
      await button(page, 'Save').click()
      await button(page, 'Area: Must be 100 or less.').waitFor()
      assert.equal(await page.getByText('Not set').filter({ visible: true }).count(), 0)
      assert.deepEqual(await axeViolations(page), [])
      assert.doesNotMatch(await record(page), /area/)
      await shownIn(await openRoom(code, 'ex:length 10 ; ex:width 4', 'mode="view"'), 'Area', '40')
    },
    async 'rules 2'(code) {
      const page = await openRoom(code, 'ex:seats 10')
      assert.equal(await textbox(page, 'Fire exit').count(), 0)
      await retype(page, 'Seats', '60')
      await button(page, 'Save').click()
      await button(page, 'Fire exit: This is required.').waitFor()
      await retype(page, 'Seats', '6')
      await textbox(page, 'Fire exit').waitFor({ state: 'detached' })
    },
    async 'rules 3'(code) {
      const page = await openRoom(code, 'ex:seats 10')
      const scripts = []
      page.on('request', request => scripts.push(request.url()))
      await retype(page, 'Seats', '60')
      await shownIn(page, 'Derived from this record', 'Hall')
      await button(page, 'Save').click()
      await visible(page, 'Saved')
      assert.doesNotMatch(await record(page), /Hall/)
      const inferred = await page.locator('shacl-form').evaluate(async form => (await form.store.infer()).length)
      assert.deepEqual([inferred, scripts.filter(url => /running|sparql-engine/.test(url))], [1, []])
    },
  }
}

import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { it } from 'node:test'
import puppeteer from 'puppeteer-core'
import { startDemo } from '../../demo/server.js'
import { installWithApt, onPath } from '../../scripts/browser.js'

// Playwright needs a Firefox of its own making. Puppeteer drives the ordinary one.
function findFirefox() {
  const find = () => [process.env.FIREFOX_PATH ?? '', ...onPath(['firefox-esr', 'firefox'])].find(existsSync)
  if (!find()) installWithApt('firefox-esr')
  return find() ?? assert.fail('Firefox was not found: install it, or set FIREFOX_PATH')
}

it('in Firefox, a record is edited by keyboard and a wizard, and submitted to an endpoint', async t => {
  const demo = await startDemo(0)
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() })
  t.after(() => Promise.all([browser.close(), demo.close()]))
  const page = await browser.newPage()
  const errors = []
  page.on('pageerror', error => errors.push(error.message))
  const find = selector => page.waitForSelector(`>>> ${selector}`, { visible: true })
  const press = async text => (await find(`button::-p-text(${text})`)).click()
  await page.setViewport({ width: 1400, height: 1200 })
  await page.goto(`${demo.origin}/browser.html?record=id:dragonflies`)
  await press('Edit')
  await (await find('textarea')).type('Typed in Firefox')
  await (await find('instance-select[label=Subjects] >>> input')).type('peat')
  await find('[role=option] mark')
  await page.keyboard.press('Enter')
  await press('Add a DOI')
  await (await find('input[aria-label=DOI]')).type('10.1234/fox\n')
  await find('.card')
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })
  await press('Save')
  await find('.badge')
  await press('Changes')
  await press('Submit')
  await find('p::-p-text(The changes were submitted)')
  const query = 'SELECT ?o { ?s ?p ?o }'
  const stored = await (await fetch(`${demo.origin}/sparql?${new URLSearchParams({ query })}`)).text()
  assert.deepEqual(
    [/Typed in Firefox/.test(stored), /10\.1234\/fox/.test(stored), /topics\/ecology/.test(stored), errors],
    [true, true, false, []],
  )
})

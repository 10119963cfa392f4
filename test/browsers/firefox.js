// Playwright needs a Firefox of its own making. Puppeteer drives the ordinary one.
import { existsSync } from 'node:fs'
import puppeteer from 'puppeteer-core'
import { onPath } from '../../scripts/browser.js'

const find = () => [process.env.FIREFOX_PATH ?? '', ...onPath(['firefox-esr', 'firefox'])].find(existsSync)

export const firefox = {
  name: 'Firefox',
  packages: ['firefox-esr'],
  whyMissing: () => (find() ? undefined : 'Firefox was not found: install it, or set FIREFOX_PATH'),

  async launch(size) {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: find(),
      defaultViewport: size,
      // The pages are on 127.0.0.1. Without names, Firefox's own services call nobody.
      extraPrefsFirefox: { 'network.dns.disabled': true },
    })
    const page = await browser.newPage()
    page.on('dialog', dialog => dialog.accept())
    return {
      goto: url => page.goto(url),
      reload: () => page.reload(),
      evaluate: (script, ...values) => page.evaluate(script, ...values),
      click: ({ x, y }) => page.mouse.click(x, y),
      type: text => page.keyboard.type(text),
      async press(keys) {
        for (const key of keys) await page.keyboard.down(key)
        for (const key of keys.toReversed()) await page.keyboard.up(key)
      },
      screenshot: () => page.screenshot(),
      close: () => browser.close(),
    }
  },
}

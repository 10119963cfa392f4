// The same stories in Firefox and in WebKit. With SCREENSHOTS set to a folder, each leaves a picture there.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { canInstall, installWithApt } from '../../scripts/browser.js'
import { firefox } from '../browsers/firefox.js'
import { startSite } from '../browsers/site.js'
import { stories } from '../browsers/stories.js'
import { User } from '../browsers/user.js'
import { webkit } from '../browsers/webkit.js'

const BROWSERS = [firefox, webkit]
const { CI, SCREENSHOTS } = process.env

const packages = BROWSERS.filter(browser => browser.whyMissing()).flatMap(browser => browser.packages)
if (packages.length) installWithApt(...packages)
const maySkip = !CI && !canInstall()

async function keepPicture(driver, name) {
  mkdirSync(SCREENSHOTS, { recursive: true })
  writeFileSync(join(SCREENSHOTS, `${name.replace(/\W+/g, '-')}.png`), await driver.screenshot())
}

for (const browser of BROWSERS) {
  const whyMissing = browser.whyMissing()
  if (whyMissing) {
    it(`in ${browser.name}`, { skip: maySkip && whyMissing }, () => assert.fail(whyMissing))
    continue
  }

  describe(`in ${browser.name}`, () => {
    let site, driver
    before(async () => {
      site = await startSite()
      driver = await browser.launch({ width: 1280, height: 1000 })
    })
    after(() => Promise.all([driver?.close(), site.close()]))

    for (const [name, story] of Object.entries(stories)) {
      it(name, async t => {
        t.after(() => assert.deepEqual(site.errors.splice(0), []))
        try {
          await story(new User(driver, site), site)
        } finally {
          if (SCREENSHOTS) await keepPicture(driver, `${browser.name} ${name}`)
        }
      })
    }
  })
}

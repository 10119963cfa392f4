// WebKitGTK's MiniBrowser, on a virtual screen. Neither Playwright nor Puppeteer drives it, so this speaks WebDriver.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onPath } from '../../scripts/browser.js'
import { freePort } from '../../scripts/serve.js'
import { eventually } from './eventually.js'

const PROGRAMS = ['WebKitWebDriver', 'xvfb-run', 'xauth']

const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
}

/** `xvfb-run` passes no signal on. So the driver ends when its input closes, even if the tests were interrupted. */
async function startDriver({ width, height }) {
  const port = await freePort()
  const home = mkdtempSync(join(tmpdir(), 'webkit-'))
  const script = `WebKitWebDriver --host=127.0.0.1 --port=${port} & read -r _; kill $!`
  const screen = `--server-args=-screen 0 ${width}x${height}x24`
  const driver = spawn('xvfb-run', ['--auto-servernum', screen, 'sh', '-c', script], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8' },
  })
  const exited = once(driver, 'exit')
  return {
    async send(method, path, body) {
      const options = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(30_000) }
      const response = await fetch(`http://127.0.0.1:${port}${path}`, options).catch(cause => {
        throw new Error(`WebKit did not answer ${path}`, { cause })
      })
      const { value } = await response.json()
      if (!response.ok) throw new Error(`WebKit answered ${path} with “${value.error}”: ${value.message}`)
      return value
    },
    async stop() {
      driver.stdin.end()
      await exited
      rmSync(home, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}

async function startSession(driver, size) {
  await eventually(() => driver.send('GET', '/status'))
  // Without a `binary`, the driver starts the MiniBrowser that it was built with.
  const alwaysMatch = { 'webkitgtk:browserOptions': { args: ['--automation'] } }
  const { sessionId } = await driver.send('POST', '/session', { capabilities: { alwaysMatch } })
  await driver.send('POST', `/session/${sessionId}/window/rect`, size)
  return `/session/${sessionId}`
}

const keyAction = type => key => ({ type, value: KEY_CODES[key] ?? key })
const chord = keys => [...keys.map(keyAction('keyDown')), ...keys.toReversed().map(keyAction('keyUp'))]

export const webkit = {
  name: 'WebKit',
  packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],

  whyMissing() {
    const missing = PROGRAMS.filter(name => !onPath([name]).some(existsSync))
    if (missing.length) return `Not found: ${missing.join(', ')}. On Debian, install ${webkit.packages.join(', ')}`
  },

  async launch(size) {
    const driver = await startDriver(size)
    const session = await startSession(driver, size).catch(async error => {
      await driver.stop()
      throw error
    })
    const post = (path, body = {}) => driver.send('POST', session + path, body)
    const act = (type, actions) => post('/actions', { actions: [{ type, id: type, actions }] })
    const typeKeys = text => [...text].flatMap(key => chord([key]))
    return {
      goto: url => post('/url', { url }),
      reload: () => post('/refresh'),
      evaluate: (script, ...args) => post('/execute/sync', { script: `return (${script})(...arguments)`, args }),
      click: ({ x, y }) =>
        act('pointer', [
          { type: 'pointerMove', x, y, duration: 0 },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ]),
      type: text => act('key', typeKeys(text)),
      press: keys => act('key', chord(keys)),
      screenshot: async () => Buffer.from(await driver.send('GET', `${session}/screenshot`), 'base64'),
      close: () => driver.send('DELETE', session).finally(driver.stop),
    }
  },
}

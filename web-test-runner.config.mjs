import { chromeLauncher } from '@web/test-runner'
import { sendKeysPlugin, sendMousePlugin, setViewportPlugin } from '@web/test-runner-commands/plugins'
import { BROWSER_FLAGS, findBrowser } from './scripts/browser.js'

/** The tests run against the built script, as a page would use it. */
export default {
  files: 'test/components/**/*.test.js',
  // With `localhost` or `127.0.0.1` it would listen on every interface.
  hostname: '127.1',
  // Key presses go to the page that has the focus.
  concurrency: 1,
  nodeResolve: true,
  browsers: [
    chromeLauncher({ launchOptions: { executablePath: findBrowser(), args: [...BROWSER_FLAGS, '--lang=en-US'] } }),
  ],
  plugins: [sendKeysPlugin(), sendMousePlugin(), setViewportPlugin()],

  testFramework: { config: { timeout: 20_000 } },
  testRunnerHtml: runner => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tests</title></head>
    <body><script src="/node_modules/axe-core/axe.min.js"></script><script type="module" src="${runner}"></script></body></html>`,
}

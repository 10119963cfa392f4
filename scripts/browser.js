import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
  'msedge.exe',
]
const USUAL_PLACES = [
  '/usr/lib/chromium/chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

const isRoot = process.getuid?.() === 0

export const BROWSER_FLAGS = [
  ...['background-networking', 'component-update', 'sync', 'quic'].map(name => `--disable-${name}`),
  '--no-first-run',
  ...(isRoot ? ['--no-sandbox'] : []),
]

export const onPath = names =>
  (process.env.PATH ?? '').split(delimiter).flatMap(folder => names.map(name => join(folder, name)))

export const canInstall = () => isRoot && spawnSync('apt-get', ['--version']).status === 0

/** Installs Debian packages where that is possible without asking: as root, with apt. */
export function installWithApt(...packages) {
  if (!canInstall()) return
  const options = { stdio: ['ignore', 'ignore', 'inherit'], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  console.log(`Installing ${packages.join(', ')}…`)
  execFileSync('apt-get', ['update'], options)
  execFileSync('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], options)
}

export function findBrowser() {
  const find = () => [process.env.CHROME_PATH ?? '', ...onPath(NAMES), ...USUAL_PLACES].find(existsSync)
  if (!find()) installWithApt('chromium', 'fonts-liberation')
  if (find()) return find()
  console.error('No browser was found: install Chromium or Google Chrome, or set CHROME_PATH.')
  process.exit(1)
}

export async function launchBrowser() {
  const { chromium } = await import('playwright-core')
  return chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS })
}

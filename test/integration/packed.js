// Installs the package as a user would get it, in folders outside the checkout.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from '../../scripts/serve.js'

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 })
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}\n${error.stderr}`.slice(-4000), {
      cause: error,
    })
  }
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'shacl-elements-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

let tarball

/** The package as `npm pack` makes it from the current build. */
export function packed() {
  if (tarball) return tarball
  const folder = scratchFolder()
  const name = run(ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder)
    .trim()
    .split('\n')
    .pop()
  return (tarball = join(folder, name))
}

export function install(folder, ...sources) {
  run(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...(sources.length ? sources : [packed()]),
  )
  return folder
}

export function emptyProjectWith(...sources) {
  const folder = scratchFolder()
  run(folder, 'npm', 'init', '--yes')
  return install(folder, ...sources)
}

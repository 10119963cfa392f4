// Installs and runs the real servers that the integration tests need. None of them is a dependency of the package.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { onPath } from '../../scripts/browser.js'

const START_TIMEOUT_MS = 120_000

// Outside the project: the Solid server reads every node_modules above it, and would fetch contexts that those name.
export const CACHE = join(homedir(), '.cache/shacl-elements/servers')

export const findProgram = name => onPath([name]).find(existsSync)

/** Gives the folder that has the packages in its `node_modules`. */
export function installFromNpm(name, dependencies) {
  const folder = join(CACHE, name)
  if (existsSync(join(folder, 'package-lock.json'))) return folder
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefix', folder], {
    cwd: folder,
    stdio: 'pipe',
  })
  return folder
}

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'server-'))

/** Resolves once `url` answers. Closing ends the program and removes its folder. */
export async function runProgram(command, args, { folder, url, env }) {
  const program = spawn(command, args, {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let log = ''
  for (const stream of [program.stdout, program.stderr]) stream.on('data', text => (log = (log + text).slice(-4000)))
  const exited = once(program, 'exit')
  const close = async () => {
    program.kill('SIGKILL')
    await exited
    execFileSync('chmod', ['-R', 'u+w', folder])
    rmSync(folder, { recursive: true, force: true })
  }
  for (
    const deadline = Date.now() + START_TIMEOUT_MS;
    Date.now() < deadline && program.exitCode === null;
    await sleep(200)
  )
    if (await fetch(url).then(Boolean, () => false)) return { close }
  await close()
  throw new Error(`${command} did not start:\n${log}`)
}

/** For a test's `skip`: why a program could not be installed. With CI set, that is a failure instead. */
export function whyNotInstalled({ install }) {
  try {
    install()
    return false
  } catch (error) {
    if (process.env.CI) throw error
    return error.message.split('\n')[0]
  }
}

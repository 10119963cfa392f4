import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { canInstall, installWithApt } from '../../../scripts/browser.js'
import { freePort } from '../../../scripts/serve.js'
import { CACHE, findProgram, runProgram, temporaryFolder } from '../programs.js'

const FIRST_WITH_P2PHTTP = 20240731
const FROM_CONDA = join(CACHE, 'git-annex/bin/git-annex')

const isRecent = text => Number(/10\.(\d{8})/.exec(text)?.[1]) >= FIRST_WITH_P2PHTTP
const outputOf = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' }).stdout ?? ''
const findRecent = () =>
  [findProgram('git-annex'), FROM_CONDA].find(
    path => path && existsSync(path) && isRecent(outputOf(path, 'version', '--raw')),
  )

/** Debian's where that has p2phttp, and else conda-forge's. */
function install() {
  if (!findRecent() && canInstall() && isRecent(outputOf('apt-cache', 'show', '--no-all-versions', 'git-annex')))
    installWithApt('git-annex')
  if (!findRecent() && findProgram('micromamba'))
    execFileSync(
      'micromamba',
      [
        'create',
        '--yes',
        '--quiet',
        '--prefix',
        join(CACHE, 'git-annex'),
        '--override-channels',
        '--channel',
        'conda-forge',
        'git-annex',
      ],
      { stdio: 'pipe' },
    )
  if (!findRecent())
    throw new Error('There is no git-annex with p2phttp. Install version 10.20240731 or later, or micromamba')
  return findRecent()
}

export const gitAnnex = {
  install,
  async start(proxy) {
    const [program, folder, port] = [install(), temporaryFolder(), await freePort()]
    const env = { PATH: dirname(program) + delimiter + process.env.PATH, HOME: folder }
    const git = (...args) =>
      execFileSync('git', args, {
        cwd: folder,
        env: { ...process.env, ...env },
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim()
    git('init')
    git('config', 'user.name', 'Test')
    git('config', 'user.email', 'test@example.org')
    git('annex', 'init')
    proxy.target = `http://127.0.0.1:${port}`
    const args = ['p2phttp', '--bind', '127.0.0.1', '--port', String(port), '--wideopen', '-J2']
    return {
      uuid: git('config', 'annex.uuid'),
      ...(await runProgram(program, args, { folder, env, url: proxy.origin })),
    }
  },
}

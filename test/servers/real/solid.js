import { join } from 'node:path'
import { installFromNpm, runProgram, temporaryFolder } from '../programs.js'

const install = () => installFromNpm('solid', { '@solid/community-server': '~7.2.0' })

/** Community Solid Server, in memory and open to all. On a port it would listen on every interface, so it gets a socket. */
export const solid = {
  install,
  start(proxy) {
    const folder = temporaryFolder()
    proxy.target = { socketPath: join(folder, 'socket') }
    const script = join(install(), 'node_modules/@solid/community-server/bin/server.js')
    const args = [
      script,
      '--socket',
      proxy.target.socketPath,
      '--baseUrl',
      `${proxy.origin}/`,
      '--loggingLevel',
      'warn',
    ]
    return runProgram(process.execPath, args, { folder, url: proxy.origin })
  },
}

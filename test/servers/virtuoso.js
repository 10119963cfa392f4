// Starts Debian's Virtuoso on loopback, in a folder of its own, with an endpoint that anyone may update.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installWithApt, onPath } from '../../scripts/browser.js'
import { freePort } from '../../scripts/serve.js'

export async function startVirtuoso() {
  const isInstalled = () => onPath(['virtuoso-t']).some(existsSync)
  if (!isInstalled()) installWithApt('virtuoso-opensource-7-bin')
  if (!isInstalled()) throw new Error('Virtuoso was not found. Install the package virtuoso-opensource-7-bin')
  const folder = mkdtempSync(join(tmpdir(), 'virtuoso-'))
  const [sqlAddress, httpAddress] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`]
  writeFileSync(
    join(folder, 'virtuoso.ini'),
    `[Database]\nDatabaseFile = virtuoso.db\n
[Parameters]\nServerPort = ${sqlAddress}\nDisableUnixSocket = 1\nDirsAllowed = .\nNumberOfBuffers = 100000\nMaxDirtyBuffers = 75000\n
[HTTPServer]\nServerPort = ${httpAddress}\nServerThreads = 10\n
[SPARQL]\nResultSetMaxRows = 10000\n`,
  )
  const server = spawn('virtuoso-t', ['-f', '-c', 'virtuoso.ini'], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] })
  let log = ''
  await new Promise((resolve, reject) => {
    server.stderr.on('data', text => /\d Server online/.test((log += text)) && resolve())
    server.once('exit', () => reject(new Error(`Virtuoso did not start:\n${log}`)))
  })
  const sql = statements => {
    const output = execFileSync('isql-vt', [sqlAddress, 'dba', 'dba', 'ERRORS=STDOUT'], { input: statements })
    if (output.includes('*** Error')) throw new Error(String(output))
  }
  sql(`GRANT SPARQL_UPDATE TO "SPARQL";\nDB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 7);\n`)
  return {
    endpoint: `http://${httpAddress}/sparql`,
    load(turtle, graph) {
      writeFileSync(join(folder, 'load.ttl'), turtle)
      sql(`DB.DBA.TTLP_MT(file_to_string_output('load.ttl'), '', '${graph}');\n`)
    },
    async close() {
      server.kill('SIGKILL')
      await once(server, 'exit')
      rmSync(folder, { recursive: true, force: true })
    },
  }
}

import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { installWithApt } from '../../../scripts/browser.js'
import { freePort } from '../../../scripts/serve.js'
import { findProgram, runProgram, temporaryFolder } from '../programs.js'

const JARS = '/usr/share/java'
const NEEDED =
  /^(jena-|commons-|jsonld|titanium|jakarta[.-]json|jackson|gson|guava|thrift|protobuf|http(client|core)|dexx|collection|caffeine|slf4j-(api|nop)|jcl-over)/

function install() {
  const isThere = () => existsSync(join(JARS, 'jena-tdb2.jar')) && findProgram('javac')
  if (!isThere()) installWithApt('libapache-jena-java', 'default-jdk-headless')
  if (!isThere())
    throw new Error('Jena was not found. Install the packages libapache-jena-java and default-jdk-headless')
}

/** Debian's jar has its message files in another folder than its code looks in. */
function copyMessages(folder) {
  const inJar = 'org/apache/jena/ext/xerces'
  execFileSync(
    'jar',
    ['xf', join(JARS, 'jena-core.jar'), `${inJar}/impl/msg`, `${inJar}/impl/xpath/regex/message.properties`],
    { cwd: folder },
  )
  for (const place of ['org/apache/xerces', 'xerces'])
    cpSync(join(folder, inJar), join(folder, place), { recursive: true })
}

export const jena = {
  install,
  async start(proxy) {
    install()
    const [folder, port] = [temporaryFolder(), await freePort()]
    copyMessages(folder)
    const jars = readdirSync(JARS).filter(name => NEEDED.test(name) && !/-\d[\d.]*\.jar$/.test(name))
    const classPath = [folder, ...jars.map(name => join(JARS, name))].join(':')
    proxy.target = `http://127.0.0.1:${port}`
    const source = fileURLToPath(new URL('Endpoint.java', import.meta.url))
    return runProgram('java', ['-cp', classPath, source, String(port)], { folder, url: proxy.origin })
  },
}

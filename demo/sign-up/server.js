// The server's half of sign-up.html. It checks the JSON by the same shapes as the form.
import { readFileSync } from 'node:fs'
import { json } from 'node:stream/consumers'
import { Store } from 'shacl-elements/core'

const store = new Store()
await store.load({ shapes: readFileSync(new URL('shapes.ttl', import.meta.url), 'utf8') })
const takenNames = new Set(['birds'])

async function problemsOf(record, request) {
  record.json = await json(request)
  const name = record.json.workspace?.toLowerCase()
  if (takenNames.has(name)) return [{ path: 'workspace', message: 'This name is taken. Choose another.' }]
  if (!(await record.save())) return record.problems
  takenNames.add(name)
  return []
}

export async function handleSignUp(request, response) {
  const record = await store.open({ shape: 'app:SignUp' })
  const problems = await problemsOf(record, request).catch(({ message }) => [{ message }])
  record.close()
  response.writeHead(problems.length ? 422 : 201, { 'content-type': 'application/json' }).end(JSON.stringify(problems))
}

// The stored format is described in docs/topics/sync.md. Any change to it needs a new version and a migration.
import { openDB } from 'idb'

export const FORMAT_VERSION = 1

export interface Position {
  /** The latest time that a whole run has covered. */
  time?: string
  offset?: number
  version?: string
  /** Present while a run is unfinished. */
  run?: { cursor?: string; time?: string }
}

export interface PipeState {
  version: number
  /** The parameters that decide which records are fetched. With others, the position means nothing. */
  source: string
  /** Differs after every write, so that a page can tell whether another has written. */
  stamp: string
  position: Position
}

/** A record's N-Quads by its id. `null` deletes it. */
export type StoredRecords = [id: string, quads: string | null][]

export interface Storage {
  state(pipe: string): Promise<PipeState | undefined>
  records(pipe: string): Promise<StoredRecords>
  /** Writes all or nothing. */
  write(pipe: string, state: PipeState, records: StoredRecords): Promise<void>
}

export function browserStorage(name: string): Storage {
  const open = () =>
    openDB(`shacl-elements-pipes:${name}`, 1, {
      upgrade(database) {
        for (const table of ['states', 'records']) database.createObjectStore(table)
      },
    })
  let database: ReturnType<typeof open> | undefined
  const opened = (): ReturnType<typeof open> => {
    database ??= open()
    return database
  }
  return {
    state: async pipe => (await opened()).get('states', pipe),

    async records(pipe) {
      const { store } = (await opened()).transaction('records')
      const range = IDBKeyRange.bound([pipe], [pipe, []])
      const [keys, texts] = await Promise.all([store.getAllKeys(range), store.getAll(range)])
      return keys.map((key, index) => [(key as string[])[1], texts[index]])
    },

    async write(pipe, state, records) {
      const transaction = (await opened()).transaction(['states', 'records'], 'readwrite')
      const table = transaction.objectStore('records')
      const writes = records.map(([id, quads]) =>
        quads === null ? table.delete([pipe, id]) : table.put(quads, [pipe, id]),
      )
      await Promise.all([...writes, transaction.objectStore('states').put(state, pipe), transaction.done])
    },
  }
}

interface FileSystem {
  mkdir(path: string, options: object): Promise<unknown>
  readFile(path: string, encoding: 'utf8'): Promise<string>
  writeFile(path: string, text: string, options: object): Promise<void>
  rename(from: string, to: string): Promise<void>
}

/** For Node: a file for each pipe, with a line for each write. A line that a crash cut short counts as not written. */
export function fileStorage(folder: string): Storage {
  // An import would make bundlers look for it.
  const files = (
    globalThis as unknown as { process: { getBuiltinModule(name: string): FileSystem } }
  ).process.getBuiltinModule('fs/promises')
  const pathOf = (pipe: string): string => `${folder}/${encodeURIComponent(pipe)}.jsonl`
  const states = new Map<string, PipeState | undefined>()

  async function read(pipe: string): Promise<{ state?: PipeState; records: StoredRecords }> {
    const text = await files
      .readFile(pathOf(pipe), 'utf8')
      .catch(error => (error.code === 'ENOENT' ? '' : Promise.reject(error)))
    const lines = text
      .split('\n')
      .slice(0, -1)
      .map(line => JSON.parse(line) as { state: PipeState; records: StoredRecords })
    const whole = {
      state: lines.at(-1)?.state,
      records: [...new Map(lines.flatMap(line => line.records))].filter(([, quads]) => quads !== null),
    }
    const needsCompacting = text && (lines.length > 1 || !text.endsWith('\n'))
    const isOfNewerVersion = whole.state && whole.state.version > FORMAT_VERSION
    if (needsCompacting && !isOfNewerVersion) {
      await files.writeFile(`${pathOf(pipe)}.new`, whole.state ? `${JSON.stringify(whole)}\n` : '', { flush: true })
      await files.rename(`${pathOf(pipe)}.new`, pathOf(pipe))
    }
    states.set(pipe, whole.state)
    return whole
  }

  return {
    state: async pipe => (states.has(pipe) ? states.get(pipe) : (await read(pipe)).state),
    records: async pipe => (await read(pipe)).records,

    async write(pipe, state, records) {
      states.delete(pipe)
      await files.mkdir(folder, { recursive: true })
      await files.writeFile(pathOf(pipe), `${JSON.stringify({ state, records })}\n`, { flag: 'a', flush: true })
      states.set(pipe, state)
    },
  }
}

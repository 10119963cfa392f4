import { Revision } from '../../foundations/util/revision.js'
import type { LookupResult } from './lookup.js'
import { cleanResult } from './results.js'

// A list of results, the latest first. Another format gets another key, so that old and new pages can run side by side.
const KEY = 'shacl-elements:names:1'
const MAX_NAMES = 2000
// Unsaved edits need the same storage, and matter more.
const MAX_CHARACTERS = 500_000

/** Names by address. Where the storage is missing, blocked or full, they last as long as the page. */
export class KeptNames {
  readonly revision = new Revision()
  private names = new Map<string, LookupResult>()
  /** What the storage does not have yet, the latest first. */
  private unwritten: LookupResult[] = []
  private isWriteDue = false

  constructor(private readonly storage?: Storage) {
    this.hold(parse(this.read()))
  }

  /** Takes in what another tab has written under a key. */
  noticeChange(key: string | null): void {
    if (key !== KEY) return
    const hasNews = this.hold([...this.unwritten, ...parse(this.read()), ...this.names.values()])
    if (hasNews) this.revision.advance()
  }

  get(address: string): LookupResult | undefined {
    this.revision.watch()
    return this.names.get(address)
  }

  /** It may be called while rendering, so readers are told later. */
  add(given: LookupResult): void {
    const result = cleanResult(given)
    if (!result) return
    const isNews = !isSame(result, this.names.get(result.address))
    if (isNews) {
      this.names.set(result.address, result)
      queueMicrotask(() => this.revision.advance())
    }
    // Even a known name is written again, which makes it the latest.
    this.unwritten.unshift(result)
    if (!this.isWriteDue) queueMicrotask(() => this.write())
    this.isWriteDue = true
  }

  private read(): string {
    try {
      return this.storage?.getItem(KEY) ?? ''
    } catch {
      return ''
    }
  }

  /** Reads first, so that what another tab has written stays. */
  private write(): void {
    this.isWriteDue = false
    const before = this.read()
    const names = latest([...this.unwritten, ...parse(before)])
    if (this.hold([...names, ...this.names.values()])) this.revision.advance()
    // In a full storage, new names take the place of the oldest.
    const wasWritten = this.tryWriting(names, MAX_CHARACTERS) || this.tryWriting(names, before.length)
    this.unwritten = wasWritten ? [] : latest(this.unwritten)
  }

  private tryWriting(names: LookupResult[], characters: number): boolean {
    const fitting = within(characters, names)
    if (!this.storage || !fitting.length) return false
    try {
      this.storage.setItem(KEY, JSON.stringify(fitting))
      return true
    } catch {
      return false
    }
  }

  /** Whether a name is new or has changed. */
  private hold(names: LookupResult[]): boolean {
    const before = this.names
    const kept = latest(names)
    this.names = new Map(kept.map(name => [name.address, name]))
    return kept.some(name => !isSame(name, before.get(name.address)))
  }
}

const isSame = (a: LookupResult, b: LookupResult | undefined): boolean =>
  a.label === b?.label && a.language === b.language && a.description === b.description

/** The first name for each address, up to the bound. */
function latest(names: LookupResult[]): LookupResult[] {
  const byAddress = new Map<string, LookupResult>()
  for (const name of names) if (!byAddress.has(name.address)) byAddress.set(name.address, name)
  return [...byAddress.values()].slice(0, MAX_NAMES)
}

/** As many of the first names as a JSON text of that length holds. */
function within(characters: number, names: LookupResult[]): LookupResult[] {
  let length = 1
  for (const [index, name] of names.entries()) {
    length += JSON.stringify(name).length + 1
    if (length > characters) return names.slice(0, index)
  }
  return names
}

function parse(text: string): LookupResult[] {
  try {
    const list: unknown = JSON.parse(text)
    return Array.isArray(list) ? list.flatMap(each => cleanResult(each) ?? []) : []
  } catch {
    return []
  }
}

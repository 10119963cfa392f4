import type { Changeset } from '../foundations/graph/changeset.js'
import type { Translation } from '../foundations/i18n/locale.js'
import type { Term } from '../foundations/rdf/terms.js'
import type { Transform } from '../foundations/templates/transforms.js'
import { messageOf } from '../foundations/util/errors.js'
import { Revision } from '../foundations/util/revision.js'
import type { Vocabulary } from '../shacl/known-terms/vocabulary.js'
import type { ValueRule } from '../shacl/model/value-rule.js'
import type { BackendProvider } from './backend.js'
import type { StoreHooks } from './hooks.js'
import type { Store } from './store.js'

/** An editor or a viewer: a rank and a view. */
export interface Widget<Context> {
  /** What shapes and configs call it: an IRI, or a name such as `TextAreaEditor`. */
  name: string
  /** How well it suits. The highest wins, and 0 means only when asked for by name. Below 0 it cannot hold the value. */
  rank(rule: ValueRule, value: Term | undefined): number
  /** Gives a Lit template, a DOM node or a text. */
  render(context: Context): unknown
}

export interface ActionContext {
  subject: Term
  /** The record's classes, with their superclasses. */
  classes: Term[]
  store: Store
  /** The matching quads, those of the open form's draft included. */
  match: Store['match']
  /** Goes into the draft as one undo step. Where the record is only shown, it goes into the pending changes. */
  edit(changes: Changeset): void
}

/**
 * A button on top of a record.
 *
 * @example
 * const clear: RecordAction = {
 *   name: 'clear',
 *   label: 'Clear',
 *   run: ({ subject, match, edit }) => edit({ added: [], removed: match(subject) }),
 * }
 */
export interface RecordAction {
  /** Tells it from other actions. */
  name: string
  /** The text on its button. */
  label: string
  /** Whether a record gets the button. */
  appliesTo?(context: ActionContext): boolean
  /** Called when the button is pressed. */
  run(context: ActionContext): unknown
}

/** What a plugin can bring. Each feature adds its own keys to this, such as `uploaders` and `editors`. */
export interface PluginParts extends StoreHooks {
  /** Functions for templates. */
  transforms?: Transform[]
  /** Known terms: labels, help and kinds of value for properties and classes. */
  vocabularies?: Vocabulary[]
  /** Protocols for servers. */
  backends?: BackendProvider[]
  /** Buttons on top of a record. */
  actions?: RecordAction[]
  /** Interface texts by language tag. */
  translations?: Record<string, Translation>
  /** Image URLs or emojis by the name that a config uses. */
  icons?: Record<string, string>
}

/**
 * A named set of parts that `store.use()` adds to a store.
 *
 * @example
 * const plugin: Plugin = { name: 'lab', icons: { sample: '🧪' } }
 * store.use(plugin)
 */
export interface Plugin extends PluginParts {
  /** What messages and other plugins call it. */
  name: string
  /** A text of your own. */
  version?: string
  /** Plugins that are put to use first, or the names of those that must be in use already. */
  requires?: (Plugin | string)[]
  /** Called once, when it is put to use. */
  setup?(store: Store): void | Promise<void>
}

const LIST_PARTS = /^(editors|viewers|transforms|uploaders|backends|connectors|actions|vocabularies|lookups)$/

function checkLists(plugin: Plugin): void {
  for (const [part, list] of Object.entries(plugin)) {
    if (!LIST_PARTS.test(part) || !list) continue
    const holdsObjects = Array.isArray(list) && list.every(each => each && typeof each === 'object')
    if (!holdsObjects) throw new Error(`its ${part} must be a list of objects`)
  }
}

/** The plugins of one store. */
export class Plugins {
  readonly revision = new Revision()
  /** Why plugins are not in use. Unlike other warnings, these outlast a load. */
  readonly failures: string[] = []
  private readonly settingUp = new Map<string, Promise<void>>()
  private inUse = new Map<string, Plugin>()

  constructor(private readonly store: Store) {}

  add(plugin: Plugin, requiredBy: Plugin[] = []): void {
    if (!plugin?.name) throw new Error('A plugin needs a name')
    if (this.inUse.get(plugin.name) === plugin || requiredBy.includes(plugin)) return
    const fail = (error: unknown): void => {
      if (this.inUse.get(plugin.name) === plugin) this.inUse.delete(plugin.name)
      this.revision.advance()
      const failure = `The plugin “${plugin.name}” is not in use: ${messageOf(error)}`
      this.failures.push(failure)
      this.store.warn(failure)
    }
    try {
      checkLists(plugin)
      const requires = plugin.requires ?? []
      for (const required of requires) if (typeof required !== 'string') this.add(required, [...requiredBy, plugin])
      const names = requires.map(required => (typeof required === 'string' ? required : required.name))
      const checkRequired = (): void => {
        const missing = names.find(name => !this.inUse.has(name) && !requiredBy.some(each => each.name === name))
        if (missing) throw new Error(`it requires “${missing}”`)
      }
      checkRequired()
      this.inUse.set(plugin.name, plugin)
      const awaited = names.flatMap(name => this.settingUp.get(name) ?? [])
      const setup = (): void | Promise<void> => plugin.setup?.(this.store)
      const running = awaited.length ? Promise.all(awaited).then(checkRequired).then(setup) : setup()
      if (running instanceof Promise) this.settingUp.set(plugin.name, running.catch(fail))
      this.revision.advance()
    } catch (error) {
      fail(error)
    }
  }

  /** Adds a part of the library itself, just before it is needed. The application's plugins still come first. */
  with(builtIn: Plugin): this {
    if (!this.inUse.has(builtIn.name)) this.inUse = new Map([[builtIn.name, builtIn], ...this.inUse])
    return this
  }

  /** Calls one hook of every plugin that has it, in the order they were added. One that fails is reported. */
  async call<Key extends keyof PluginParts>(
    key: Key,
    invoke: (hook: NonNullable<Plugin[Key]>) => unknown,
  ): Promise<void> {
    for (const plugin of [...this.inUse.values()].filter(each => each[key])) {
      try {
        await invoke(plugin[key]!)
      } catch (error) {
        this.store.warn(`The plugin “${plugin.name}” failed in ${key}: ${messageOf(error)}`)
      }
    }
  }

  /** One part of the latest plugin that has it. */
  part<Key extends keyof PluginParts>(key: Key): NonNullable<Plugin[Key]> | undefined {
    return this.parts(key)[0]
  }

  /** One part of every plugin that has it, the latest plugin first. */
  parts<Key extends keyof PluginParts>(key: Key): NonNullable<Plugin[Key]>[] {
    this.revision.watch()
    return [...this.inUse.values()].reverse().flatMap(plugin => (plugin[key] ? [plugin[key]] : []))
  }
}

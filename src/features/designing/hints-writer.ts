import { batch } from '@preact/signals-core'
import { readIri, shrinkIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { isLiteral, isNamed, literal, taggedText, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { FieldHints, Hints, HintText } from '../../store/config/hints.js'
import { entriesOf, textsOf } from '../presentation/hints.js'
import { flatten, parentOf, placed, siblingsOf, stepFrom, type Entry, type Place } from './outline.js'
import { Refusal } from './refusal.js'
import { inLanguage, type TextRole } from './wording.js'
import type { Workbench } from './workbench.js'
import { editedLanguage, type Writer } from './writer.js'

type HintedGroup = NonNullable<Hints['groups']>[number]

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && !Object.keys(value ?? {}).length)

const withoutEmpty = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value))) as T

/** One text without a language is written plainly. Beside others, it stands for the usual language. */
function hintText(texts: Term[], usual: string): HintText | undefined {
  const literals = texts.filter(isLiteral)
  if (literals.length < 2 && !literals[0]?.language) return literals[0]?.value
  return Object.fromEntries(literals.map(each => [each.language || usual, each.value]))
}

/** Writes what is done in the designer into hints. The shapes stay as they are. */
export class HintsWriter implements Writer {
  /** A config knows only the `prefixes` that its files declare. */
  constructor(
    private readonly bench: Workbench,
    private readonly prefixes: Prefixes,
  ) {}

  hintsOf(entry: Entry): FieldHints {
    return this.bench.form!.hinted.merged.get(entry.field!.key) ?? {}
  }

  setHint(entry: Entry, hint: FieldHints, input?: string): void {
    this.write(this.withHint(this.own, entry, hint), input)
  }

  textsOf(entry: Entry | undefined, role: TextRole): Term[] {
    if (entry?.field) return textsOf(this.hintsOf(entry)[role as 'label'])
    if (!entry || !this.isHinted(entry)) return []
    return role === 'label' ? entry.group!.names : entry.group!.descriptions
  }

  setText(entry: Entry, role: TextRole, text: string): void {
    const { bench } = this
    const texts = this.textsOf(entry, role)
    const language = !texts.length && bench.isUsualLanguage ? '' : editedLanguage(texts, bench)
    const old = inLanguage(texts, language)
    const next = [...texts.filter(each => each !== old), ...(text ? [taggedText(text, language)] : [])]
    if (entry.field) return this.setHint(entry, { [role]: this.hintText(next) }, `${role} ${language}`)
    if (role === 'label' && !next.length) throw new Refusal('groupNeedsName')
    const group = { ...entry.group!, [role === 'label' ? 'names' : 'descriptions']: next }
    const outline = bench.outline.map(each => (each.key === entry.key ? { ...each, group } : each))
    this.writeGroups(outline, entry.key, `${role} ${language}`)
  }

  step(entry: Entry, direction: 1 | -1): Place | undefined {
    return stepFrom(this.bench.outline, entry, direction, true)
  }

  /** Within its own group, or among the loose fields, a field only gets an order. All else takes hinted groups. */
  move(entry: Entry, place: Place): void {
    const before = parentOf(this.bench.outline, entry.key)
    const outline = placed(this.bench.outline, entry, place)
    const staysPut = !entry.children && before?.key === place.parent && !(before && this.isHinted(before))
    if (!staysPut) return this.writeGroups(outline, entry.key)
    this.write(this.withOrders(this.own, siblingsOf(outline, entry.key)))
  }

  addGroup(label: string): void {
    const term = literal('new group')
    const group = { term, names: [literal(label)], descriptions: [], fields: [] }
    const entry = { key: termKey(term), label, terms: [term], group, children: [] }
    this.writeGroups([...this.bench.outline, entry], entry.key)
  }

  canRemove(entry: Entry): boolean {
    return this.isHinted(entry)
  }

  remove(entry: Entry): void {
    const outline = this.bench.outline.filter(each => each.key !== entry.key && (each.field || this.isHinted(each)))
    const own = entry.children!.reduce((hints, child) => this.withHint(hints, child, { group: undefined }), this.own)
    this.writeGroups(outline, undefined, undefined, own)
  }

  private isHinted({ group }: Entry): boolean {
    return !!group && this.bench.form!.hinted.groups.some(each => each.term.equals(group.term))
  }

  /** The key that the hints already have for this form, or else its class. */
  private get key(): string {
    const { model, shape } = this.bench.form!
    const terms = [shape.term, ...model.targetClasses].filter(isNamed)
    const given = Object.keys(this.bench.design.hints.value)
    const [existing] = terms.flatMap(term => given.filter(key => term.equals(readIri(key, this.bench.design.prefixes))))
    if (existing) return existing
    const term = model.targetClasses.length === 1 ? terms.at(-1) : terms[0]
    if (!term) throw new Refusal('formHasNoName')
    return shrinkIri(term.value, this.prefixes) ?? term.value
  }

  private get own(): Hints {
    return this.bench.design.hints.value[this.key] ?? {}
  }

  private hintText(texts: Term[]): HintText | undefined {
    return hintText(texts, this.bench.languages[0])
  }

  private withHint(hints: Hints, entry: Entry, hint: FieldHints): Hints {
    const { names } = this.bench.form!.hinted
    const isFor = (name: string): boolean => names.find(name)?.field.key === entry.field!.key && !names.find(name)!.rest
    const [name, old] = entriesOf(hints.fields).findLast(([each]) => isFor(each)) ?? [entry.key, {}]
    return { ...hints, fields: withoutEmpty({ ...hints.fields, [name]: withoutEmpty({ ...old, ...hint }) }) }
  }

  private withOrders(hints: Hints, siblings: Entry[]): Hints {
    const fields = siblings.filter(entry => entry.field)
    return fields.reduce((result, entry, index) => this.withHint(result, entry, { order: index + 1 }), hints)
  }

  private groupFor(entry: Entry): HintedGroup {
    const { groups, names } = this.bench.form!.hinted
    const { group, label, children } = entry
    const old = this.own.groups?.[groups.findIndex(each => each.term.equals(group!.term))]
    // A name that no field has here may be meant for another version of the shapes.
    const unknown = Array.isArray(old?.fields) ? old.fields.filter(name => !names.find(String(name))) : []
    const help = this.hintText(group!.descriptions)
    const fields = [...children!.map(child => child.key), ...unknown]
    return { title: this.hintText(group!.names) ?? label, ...(help && { help }), fields }
  }

  /** A group is known by its place among the others, so the chosen one is found again by that. */
  private writeGroups(outline: Entry[], chosen?: string, input?: string, own: Hints = this.own): void {
    const groups = outline.filter(entry => entry.children)
    const grouped = flatten(groups).filter(entry => entry.field)
    const plain = grouped.reduce((all, entry) => this.withHint(all, entry, { order: undefined, group: undefined }), own)
    const isLoose = outline.some(entry => entry.key === chosen && entry.field)
    const hints = {
      ...(isLoose ? this.withOrders(plain, outline) : plain),
      groups: groups.map(each => this.groupFor(each)),
    }
    const index = groups.findIndex(entry => entry.key === chosen)
    batch(() => {
      this.write(hints, input)
      const key = index < 0 ? chosen : this.bench.outline[index].key
      if (key !== this.bench.selected?.key) this.bench.select(key)
    })
  }

  private write({ groups, fields, ...others }: Hints, input?: string): void {
    const { design } = this.bench
    design.setHints(
      withoutEmpty({ ...design.hints.value, [this.key]: withoutEmpty({ groups, fields, ...others }) }),
      input,
    )
  }
}

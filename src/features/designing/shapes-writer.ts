import { batch } from '@preact/signals-core'
import { readIri } from '../../foundations/rdf/iris.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isResource, termKey, type NamedNode, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { namingStep } from '../../shacl/shapes/path.js'
import { setAnswer } from './answers.js'
import { arrange, createGroup } from './arranging.js'
import { copyEntry } from './copying.js'
import { DesignedField, type Kind } from './designed-field.js'
import type { Edit } from './edit.js'
import { firstAnswer, type FirstWords } from './first-answers.js'
import { mintProperty, mintResource } from './minting.js'
import type { Offer } from './offers.js'
import { flatten, parentOf, placeAfter, placed, siblingsOf, stepFrom, type Entry, type Place } from './outline.js'
import { Refusal } from './refusal.js'
import { Starter } from './starting.js'
import { setText, textTriples, type Holder, type TextRole } from './wording.js'
import type { Workbench } from './workbench.js'
import { editedLanguage, type Writer } from './writer.js'

function holderOf(entry: Entry | undefined): Holder {
  if (!entry) return 'form'
  return entry.children ? 'group' : 'field'
}

/** Writes what is done in the designer into the shapes. Each call is one undo step. */
export class ShapesWriter implements Writer {
  /** The new fields whose property still follows their label. No record can hold it yet. */
  private readonly provisional = new Set<string>()

  constructor(private readonly bench: Workbench) {}

  edit<T>(change: (edit: Edit) => T, input?: string): T {
    return this.bench.design.edit(change, this.bench.shape?.term, input)
  }

  starter(edit: Edit): Starter {
    return new Starter(edit, this.bench.reading, this.bench.naming)
  }

  textsOf(entry: Entry | undefined, role: TextRole): Term[] {
    const triples = textTriples(this.bench.design.graph.watched, this.subjectsOf(entry), role, holderOf(entry))
    return triples.map(each => each.object)
  }

  setText(entry: Entry | undefined, role: TextRole, text: string): void {
    const { bench } = this
    const language = editedLanguage(this.textsOf(entry, role), bench)
    const namesProperty = role === 'label' && !!text && bench.isUsualLanguage && this.isProvisional(entry)
    this.editEntry(entry, `${role} ${language}`, (edit, subjects) => {
      setText(edit, subjects, { role, holder: holderOf(entry), language }, text)
      if (namesProperty) this.writePath(edit, entry!, this.freeProperty(text, entry))
    })
  }

  step(entry: Entry, direction: 1 | -1): Place | undefined {
    return stepFrom(this.bench.outline, entry, direction, false)
  }

  move(entry: Entry, place: Place): void {
    this.insert(() => entry, place)
  }

  addField(label: string): void {
    const { shape, selected, outline } = this.bench
    const after = selected && !selected.children ? placeAfter(outline, selected.key) : { parent: selected?.key }
    this.insert(edit => this.newField([this.starter(edit).field(shape!.term, this.freeProperty(label), label)]), after)
  }

  addGroup(label: string): void {
    this.insert(edit => {
      const term = createGroup(edit, label, this.bench.naming)
      return { key: termKey(term), label, terms: [term], children: [] }
    }, {})
  }

  duplicate(entry: Entry, label: string): void {
    const { shape, outline, naming } = this.bench
    const language = editedLanguage(this.textsOf(entry, 'label'), this.bench)
    const copy = (edit: Edit): Entry => {
      const made = copyEntry(edit, entry, label, { form: shape!.term, naming, used: this.usedProperties() })
      for (const field of made.children ?? [made]) this.provisional.add(field.key)
      setText(edit, made.terms, { role: 'label', holder: holderOf(entry), language }, label)
      return made
    }
    this.insert(copy, placeAfter(outline, entry.key))
  }

  /** A field that is itself a branch of a choice has no link that could go. */
  canRemove(entry: Entry): boolean {
    return entry.children ? isResource(entry.terms[0]) : this.linksTo(entry).length > 0
  }

  /** The fields of a group stay, in its place. */
  remove(entry: Entry): void {
    const { outline, naming } = this.bench
    const siblings = siblingsOf(outline, entry.key)
    const index = siblings.findIndex(each => each.key === entry.key)
    const next = entry.children?.[0] ?? siblings[index + 1] ?? siblings[index - 1] ?? parentOf(outline, entry.key)
    batch(() => {
      this.edit(edit => {
        if (entry.children?.length) arrange(edit, outline.toSpliced(index, 1, ...entry.children), undefined, naming)
        edit.remove(this.linksTo(entry))
        for (const term of entry.terms) edit.dropIfUnused(term)
      })
      this.bench.select(next?.key)
    })
  }

  isProvisional(entry: Entry | undefined): boolean {
    return !!entry && this.provisional.has(entry.key)
  }

  /** Once the shapes have left the designer, records may be made with them. */
  fixProperties(): void {
    this.provisional.clear()
  }

  /** The properties that the form has fields for. */
  usedProperties(except?: Entry): Term[] {
    const others = flatten(this.bench.outline).filter(entry => entry.key !== except?.key)
    return others.flatMap(({ field }) => (field ? namingStep(field.path).predicate : []))
  }

  setProperty(entry: Entry, text: string): void {
    const property = this.readTerm(text)
    if (includesTerm(this.usedProperties(entry), property)) throw new Refusal('propertyTaken')
    this.provisional.delete(entry.key)
    this.edit(edit => this.writePath(edit, entry, property))
  }

  /** A new field that still takes any text also gets the kind of answer that its property usually has. */
  takeSuggestion(entry: Entry, { term, label }: Offer): void {
    const field = new DesignedField(entry.field!)
    const isNew = this.provisional.delete(entry.key)
    const isUntouched = field.kind === 'text' && !field.isLong && !field.hasLanguages && !field.valueFor(sh.pattern)
    const language = editedLanguage(this.textsOf(entry, 'label'), this.bench)
    this.edit(edit => {
      this.writePath(edit, entry, term)
      if (isNew && isUntouched) setAnswer(edit, field, this.starter(edit).likelyAnswer(term as NamedNode))
      // What was typed may be only the start of a word.
      const isUnfinished =
        label.toLowerCase().startsWith(entry.label.toLowerCase()) && label[entry.label.length] !== ' '
      if (isNew && isUnfinished) setText(edit, entry.terms, { role: 'label', holder: 'field', language }, label)
    })
  }

  setKind(field: DesignedField, kind: Kind, words: FirstWords): void {
    this.edit(edit => {
      const answer = firstAnswer(edit, this.bench, field, kind, words)
      setAnswer(edit, field, answer)
      if (kind === 'nested') this.newField(edit.graph.objects(answer.target, sh.property))
    })
  }

  setClass(text: string): void {
    const type = text.trim() ? this.readTerm(text) : undefined
    this.edit(edit => edit.set([this.bench.shape!.term], sh.targetClass, type))
  }

  /** Makes one form or several, and opens the first. */
  addForms(make: (starter: Starter) => Term[]): void {
    batch(() => this.bench.open(this.edit(edit => make(this.starter(edit)))[0]))
  }

  /** The copy is for a class of its own. For the same one, both would hold for every record. */
  duplicateForm(name: string): void {
    const { shape, naming } = this.bench
    const language = editedLanguage(this.textsOf(undefined, 'label'), this.bench)
    const copy = (edit: Edit): Term => {
      const term = edit.copy(shape!.term, mintResource(edit.graph, naming.namespace, name, 'Shape'))
      edit.clear([term], sh.targetClass, sh.targetNode, sh.targetSubjectsOf, sh.targetObjectsOf)
      edit.add(term, [rdf.type, sh.NodeShape], [sh.targetClass, mintResource(edit.graph, naming.namespace, name)])
      setText(edit, [term], { role: 'label', holder: 'form', language }, name)
      return term
    }
    batch(() => this.bench.open(this.edit(copy)))
  }

  /** Throws where another shape depends on it, since that would then accept anything. */
  removeForm(): void {
    const { shape, outline, design } = this.bench
    const own = flatten(outline).flatMap(entry => entry.terms)
    const users = design.graph.quads(null, null, shape!.term).filter(each => !includesTerm(own, each.subject))
    const usesAsShape = ({ predicate }: Quad): boolean =>
      includesTerm([sh.node, sh.not, sh.qualifiedValueShape, sh.memberShape, rdf.first], predicate)
    if (users.some(usesAsShape)) throw new Refusal('formInUse')
    batch(() => {
      this.edit(edit => {
        edit.remove(edit.graph.quads(shape!.term))
        // Fields first, since they link to the groups. A group without fields belongs to no form.
        const parts = flatten(outline).filter(entry => entry.children?.length !== 0)
        for (const term of parts.toReversed().flatMap(entry => entry.terms)) edit.dropIfUnused(term)
      })
      this.bench.open(undefined)
    })
  }

  private subjectsOf(entry: Entry | undefined): Term[] {
    return (entry?.terms ?? [this.bench.shape!.term]).filter(isResource)
  }

  /** A section of the known terms becomes a real group as soon as something is said of it. */
  private editEntry(entry: Entry | undefined, input: string, change: (edit: Edit, subjects: Term[]) => void): void {
    const { outline, naming } = this.bench
    if (!entry?.group?.section) return this.edit(edit => change(edit, this.subjectsOf(entry)), input)
    batch(() => {
      const [group] = this.edit(edit => {
        const { terms } = arrange(edit, outline, undefined, naming)[outline.indexOf(entry)]
        change(edit, terms)
        return terms
      })
      this.bench.select(termKey(group))
    })
  }

  private insert(make: (edit: Edit) => Entry, place: Place): void {
    const { outline, naming } = this.bench
    batch(() => {
      const [term] = this.edit(edit => {
        const entry = make(edit)
        const arranged = arrange(edit, placed(outline, entry, place), entry.key, naming)
        return flatten(arranged).find(each => each.key === entry.key)!.terms
      })
      if (term) this.bench.select(termKey(term))
    })
  }

  private newField(terms: Term[]): Entry {
    const key = termKey(terms[0])
    this.provisional.add(key)
    return { key, label: '', terms }
  }

  private linksTo({ terms }: Entry): Quad[] {
    const { form, design } = this.bench
    const holders = form!.model.shapes.map(shape => shape.term)
    const links = terms.flatMap(term => design.graph.quads(null, sh.property, term))
    const own = links.filter(each => includesTerm(holders, each.subject))
    return own.length ? own : links
  }

  private freeProperty(label: string, entry?: Entry): Term {
    const used = this.usedProperties(entry)
    return mintProperty(this.bench.naming.namespace, label, term => includesTerm(used, term))
  }

  private writePath(edit: Edit, { terms }: Entry, property: Term): void {
    for (const each of edit.find(terms, sh.path)) edit.replace(each, property)
  }

  private readTerm(text: string): Term {
    const term = readIri(text, this.bench.design.prefixes)
    if (!term) throw new Refusal('notATerm')
    return term
  }
}

// Labels, help and other texts in the shapes, one language at a time.
import type { Graph } from '../../foundations/graph/graph.js'
import { rdfs, sh, skos } from '../../foundations/rdf/namespaces.js'
import { isLiteral, literal, taggedText, type Literal, type Quad, type Term } from '../../foundations/rdf/terms.js'
import type { Edit } from './edit.js'

export type TextRole = 'label' | 'help' | 'placeholder' | 'message'

const PREDICATES: Record<TextRole, Term[]> = {
  label: [sh.name, rdfs.label],
  help: [sh.description, rdfs.comment],
  placeholder: [skos.example],
  message: [sh.message],
}

/** A field goes by sh:name first. SHACL names groups and node shapes by rdfs:label. */
export type Holder = 'field' | 'group' | 'form'

/** The triples that a form takes a text from: those of the first predicate and the first shape that have any. */
export function textTriples(graph: Graph, subjects: readonly Term[], role: TextRole, holder: Holder): Quad[] {
  const predicates = role === 'label' && holder === 'group' ? PREDICATES.label.toReversed() : PREDICATES[role]
  const candidates = predicates.flatMap(predicate => subjects.map(subject => graph.quads(subject, predicate)))
  return candidates.map(quads => quads.filter(each => isLiteral(each.object))).find(quads => quads.length) ?? []
}

/** Of two in one language it is the last, which is also where an edited one ends up. */
export const inLanguage = (texts: Term[], language: string): Literal | undefined =>
  texts.filter(isLiteral).findLast(each => each.language.toLowerCase() === language.toLowerCase())

/** Changes one triple. An empty text removes it. */
export function setText(
  edit: Edit,
  subjects: readonly Term[],
  { role, holder, language }: { role: TextRole; holder: Holder; language: string },
  text: string,
): void {
  const triples = textTriples(edit.graph, subjects, role, holder)
  const objects = triples.map(each => each.object)
  const old = inLanguage(objects, language)
  if (old) {
    const next = old.language ? taggedText(text, old.language, old.direction) : literal(text, old.datatype)
    return edit.replace(triples[objects.indexOf(old)], text ? next : undefined)
  }
  const usual = holder === 'field' ? PREDICATES[role][0] : PREDICATES[role].at(-1)!
  const { subject = subjects[0], predicate = usual } = triples[0] ?? {}
  if (text) edit.add(subject, [predicate, taggedText(text, language)])
}

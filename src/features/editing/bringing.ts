// A linked address brings along the class, the scheme and the name that the shapes ask of it, unless they are stated.
import { compose, removing, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { rdf, skos } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, literal, quad, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { slot } from '../../foundations/util/slot.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { isAddressClass } from '../../shacl/model/guess.js'
import { asksSomething } from '../../shacl/model/models.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { isInstanceOf, withSuperclasses } from '../../shacl/shapes/classes.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { Store } from '../../store/store.js'
import { isTitle } from '../presentation/arrangement.js'
import { fetcherOf } from '../server/plugin.js'
import type { Row } from './row.js'
import type { Session } from './session.js'

/** What a picked value comes with. */
export interface PickDetails {
  label?: string
  /** The one of the field's classes that the user chose for it. */
  type?: Term
}

// Only what is in here is ever removed again. The same triples from a file are someone's data.
const broughtIn = slot((_store: Store) => new Dataset())

/** A server that keeps each record in a document of its own has no place for a triple about another's address. */
export const holdsForeignSubjects = (store: Store): boolean => !fetcherOf(store) || !!store.backend?.select

function missingClasses({ knowledge, store }: Session, rule: ValueRule, value: Term, chosen?: Term): Term[] {
  const { known } = store.definitions
  const stated = knowledge.quads(value, rdf.type).filter(each => !broughtIn(store).has(each))
  // A record that is known to be something else is the wrong record, and must not be made to fit.
  const isSomethingElse = stated.some(({ object }) => !isAddressClass(object, known))
  return rule.classGroups
    .filter(group => !isInstanceOf(knowledge, value, group))
    .map(group => (chosen && includesTerm(group, chosen) ? chosen : group[0]))
    .filter(type => !isSomethingElse || isAddressClass(type, known))
}

/** Its scheme, and the fixed values of a shape that has nothing else to ask. */
function missingValues({ graph, knowledge, models }: Session, rule: ValueRule, value: Term): [Term, Term][] {
  const model = models.of(rule.nestedShapes)
  const fields = model.fields.filter(field => !asksSomething(model) || isPredicate(field.path, skos.inScheme))
  return fields.flatMap(({ path, wantedValues }) => {
    if (path.type !== 'predicate' || path.inverse) return []
    const stated = knowledge.objects(value, path.predicate)
    const isMissing = (wanted: Term): boolean =>
      !graph.quads(value, path.predicate, wanted).length && (!stated.length || includesTerm(stated, wanted))
    return wantedValues.filter(isMissing).map((wanted): [Term, Term] => [path.predicate, wanted])
  })
}

function missingNames(session: Session, fields: FieldModel[], value: Term, label?: string): [Term, Term][] {
  const { graph, knowledge, labels, locale, store } = session
  return fields.flatMap((field): [Term, Term][] => {
    const { path, minCount } = field
    if (!minCount || path.type !== 'predicate' || !isTitle(field, store.definitions.known)) return []
    if (graph.object(value, path.predicate)) return []
    const rule = field.rule.branches[0] ?? field.rule
    const language = rule.wantsLanguage ? (rule.languages[0] ?? primaryLanguage(locale.tag)) : undefined
    const name = knowledge.object(value, path.predicate) ?? literal(label ?? labels.label(value, locale), language)
    return [[path.predicate, name]]
  })
}

export function broughtAlong({ field, rule: chosen }: Row, value: Term, { label, type }: PickDetails = {}): Quad[] {
  const { session } = field
  const { store, graph, models, knowledge } = session
  const rules = chosen.variants.filter(each => each.fits(value))
  const rule = rules.find(each => !each.classes.length) ?? rules[0]
  if (!isNamed(value) || !rule || rule.linksElsewhere || !holdsForeignSubjects(store)) return []
  if (!rule.classes.length && !rule.nestedShapes.length) return []
  const brought = broughtIn(store)
  const classes = missingClasses(session, rule, value, type)
  const facts: [Term, Term][] = [
    ...classes.map((each): [Term, Term] => [rdf.type, each]),
    ...missingValues(session, rule, value),
  ]
  // A record of the data that lacks its name is to be completed, not given a made-up one.
  if (graph.quads(value).every(each => brought.has(each))) {
    const types = facts.length ? withSuperclasses(knowledge, [...classes, ...knowledge.objects(value, rdf.type)]) : []
    const { fields } = models.of(models.shapes.forClasses(types, rule.nestedShapes))
    facts.push(...missingNames(session, fields, value, label))
  }
  const quads = facts.map(([predicate, object]) => quad(value, predicate, object, field.targetGraph))
  for (const each of quads) brought.add(each)
  return quads
}

/** Extends changes so that what an address brought along goes with the last link to it. */
export function withUnneededRemoved(store: Store, graph: Graph, changes: Changeset): Changeset {
  const brought = broughtIn(store)
  const unlinked = brought.size ? changes.removed.map(each => each.object).filter(node => brought.describes(node)) : []
  if (!unlinked.length) return changes
  const after = preview(graph, changes)
  const unneeded = distinct(unlinked).flatMap(node => {
    const own = after.quads(node)
    const isUntouched = own.every(each => brought.has(each) || store.source.has(each))
    return isUntouched && !after.quads(null, null, node).length ? own.filter(each => brought.has(each)) : []
  })
  return compose(changes, removing(unneeded))
}

/** The triples that the addresses in a record brought along, which belong to it wherever it is sent. */
export function broughtBy(store: Store, graph: Graph, record: Quad[]): Quad[] {
  const brought = broughtIn(store)
  return brought.size ? record.flatMap(({ object }) => brought.quads(object)).filter(each => graph.has(each)) : []
}

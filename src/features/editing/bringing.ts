// A linked address brings along the class, the scheme and the name that the shapes ask of it, unless they are stated.
import { compose, removing, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { rdf, skos } from '../../foundations/rdf/namespaces.js'
import {
  distinct,
  includesTerm,
  isBlank,
  isNamed,
  literal,
  quad,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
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
import type { ListedFacts } from './field-lists.js'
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

type Fact = [predicate: Term, object: Term]

/** Its scheme, and the fixed values of a shape that has nothing else to ask. */
function missingValues({ field, lists }: Row, rule: ValueRule, value: Term, listed: Graph): Fact[] {
  const { graph, knowledge, models } = field.session
  const statedFor = (predicate: Term): Term[] => [
    ...knowledge.objects(value, predicate),
    ...listed.objects(value, predicate),
  ]
  const model = models.of(rule.nestedShapes)
  const fields = model.fields.filter(each => !asksSomething(model) || isPredicate(each.path, skos.inScheme))
  const fixed = fields.flatMap(({ path, wantedValues }) => {
    if (path.type !== 'predicate' || path.inverse) return []
    const stated = statedFor(path.predicate)
    return wantedValues
      .filter(each => !stated.length || includesTerm(stated, each))
      .map((each): Fact => [path.predicate, each])
  })
  // Of several schemes that would do, the one that it is in.
  const ownSchemes = statedFor(skos.inScheme).filter(scheme => includesTerm(lists?.schemes ?? [], scheme))
  const all = [...fixed, ...ownSchemes.map((scheme): Fact => [skos.inScheme, scheme])]
  return all.filter(([predicate, object]) => !graph.quads(value, predicate, object).length)
}

function nameFor({ locale }: Session, { rule: whole }: FieldModel, { name, language }: ListedFacts): Term {
  const rule = whole.branches[0] ?? whole
  const isAllowed = !!language && (!rule.languages.length || rule.languages.includes(language))
  const usual = rule.languages[0] ?? primaryLanguage(locale.tag)
  return literal(name!, rule.wantsLanguage ? (isAllowed && language) || usual : undefined)
}

/** What its own shapes require, as far as it is known. A record from a look-up is named wherever they have room. */
function missingRequired(session: Session, fields: FieldModel[], value: Term, facts: ListedFacts): Fact[] {
  const { graph, knowledge, store } = session
  const titles = fields.filter(field => isTitle(field, store.definitions.known))
  const optionalTitle = facts.isLookedUp && !titles.some(field => field.minCount) ? titles[0] : undefined
  return fields.flatMap((field): Fact[] => {
    const { path, minCount, maxCount, rule } = field
    if (!(minCount || field === optionalTitle) || path.type !== 'predicate' || path.inverse) return []
    const { predicate } = path
    if (graph.object(value, predicate) || predicate.equals(skos.inScheme)) return []
    const fits = (each: Term): boolean => !isBlank(each) && [rule, ...rule.branches].some(branch => branch.fits(each))
    const listed = facts.quads
      .filter(each => each.predicate.equals(predicate))
      .map(each => each.object)
      .filter(fits)
    const inUsersLanguage = listed.filter(each => each.value === facts.name)
    if (listed.length)
      return distinct([...inUsersLanguage, ...listed])
        .slice(0, maxCount)
        .map(each => [predicate, each])
    return titles.includes(field)
      ? [[predicate, knowledge.object(value, predicate) ?? nameFor(session, field, facts)]]
      : []
  })
}

function factsAbout({ field: { session }, lists }: Row, value: Term, label?: string): ListedFacts {
  const { labels, locale } = session
  const listed = lists?.factsOf(value, locale.languages) ?? { quads: [] }
  return { ...listed, name: listed.name ?? label ?? labels.label(value, locale) }
}

function factsToBring(row: Row, rule: ValueRule, value: Term, { label, type }: PickDetails): Fact[] {
  const { session } = row.field
  const { store, graph, models, knowledge } = session
  const known = factsAbout(row, value, label)
  const classes = missingClasses(session, rule, value, type)
  const facts = [
    ...classes.map((each): Fact => [rdf.type, each]),
    ...missingValues(row, rule, value, new Dataset(known.quads)),
  ]
  // A record of the data that lacks its name is to be completed, not given a made-up one.
  if (!isOnlyBrought(store, graph, value)) return facts
  const types = facts.length ? withSuperclasses(knowledge, [...classes, ...knowledge.objects(value, rdf.type)]) : []
  const { fields } = models.of(models.shapes.forClasses(types, rule.nestedShapes))
  facts.push(...missingRequired(session, fields, value, known))
  const nameProperty = known.isLookedUp ? row.lists?.nameProperty : undefined
  const lacksName =
    nameProperty && !graph.object(value, nameProperty) && !facts.some(([each]) => each.equals(nameProperty))
  return lacksName ? [...facts, [nameProperty, literal(known.name!)]] : facts
}

function lackingQuads(row: Row, value: Term, pick: PickDetails): Quad[] {
  const { field } = row
  const rules = row.rule.variants.filter(each => each.fits(value))
  const rule = rules.find(each => !each.classes.length) ?? rules[0]
  if (!isNamed(value) || !rule || rule.linksElsewhere || !holdsForeignSubjects(field.session.store)) return []
  if (!rule.classes.length && !rule.nestedShapes.length && !row.lists) return []
  const facts = factsToBring(row, rule, value, pick)
  return new Dataset(facts.map(([predicate, object]) => quad(value, predicate, object, field.targetGraph))).quads()
}

export function broughtAlong(row: Row, value: Term, pick: PickDetails = {}): Quad[] {
  const quads = lackingQuads(row, value, pick)
  for (const each of quads) broughtIn(row.field.session.store).add(each)
  return quads
}

export const isOnlyBrought = (store: Store, graph: Graph, node: Term): boolean =>
  graph.quads(node).every(each => broughtIn(store).has(each))

/** Data from elsewhere often has a code without what a pick would have brought along. */
export function isBareCode(row: Row): boolean {
  const { lists, value, field } = row
  const { session } = field
  if (!lists || !value || !lists.nameOf(value, session)) return false
  const isOfAnotherList = lists.schemes.length > 0 && !lists.factsOf(value, session.locale.languages).name
  return !isOfAnotherList && lackingQuads(row, value, {}).length > 0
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

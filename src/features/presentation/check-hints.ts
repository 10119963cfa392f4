// Finds the hints that can have no effect. They are warnings, since a form without a hint still works.
import { expandCurie, shrinkIri } from '../../foundations/rdf/iris.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { isNamed, type Term } from '../../foundations/rdf/terms.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { nearestWord } from '../../foundations/util/spelling.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import { hintFaults } from '../../store/config/check.js'
import type { Hints } from '../../store/config/hints.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { FieldNames, splitPlace } from './field-names.js'
import { entriesOf } from './hints.js'

const MOST_LISTED = 8

function suggestion(word: string, known: string[]): string {
  const nearest = nearestWord(word, known) ?? nearestWord(word.replace(/.*[:/#]/, ''), known)
  if (nearest) return ` Did you mean ${nearest}?`
  const more = known.length > MOST_LISTED ? ' and others' : ''
  return known.length ? ` There are ${known.slice(0, MOST_LISTED).join(', ')}${more}.` : ''
}

/** The forms that the values of a field may have. */
function modelsInside({ models, shapes }: Definitions, field: FieldModel): NodeModel[] {
  return [field.rule, ...field.rule.branches].flatMap(rule => {
    const classes = withSubclasses(shapes.background, [...rule.classes, ...rule.likely.classes])
    const own = models.of(
      rule.nestedShapes,
      rule.taken.filter(branch => branch.path),
    )
    return [own, ...classes.map(type => models.forLinked(rule, models.forClass(type, shapes.background), type))]
  })
}

/** The models that a name leads into, or why it names no field of these. */
function lookUp(definitions: Definitions, candidates: NodeModel[], name: string): NodeModel[] | string {
  const names = candidates.map(
    model => new FieldNames(definitions.models.withAllBranches(model).fields, definitions.prefixes),
  )
  const matches = names.flatMap(each => each.find(name) ?? [])
  if (!matches.length) {
    const known = [...new Set(names.flatMap(each => [...each.byName.keys()]))]
    const head = name.includes('://') ? name : name.split('.')[0]
    return `there is no field “${head}”.${suggestion(head, known)}`
  }
  if (matches.some(({ rest }) => !rest)) return candidates
  const inside = matches.flatMap(({ field }) => modelsInside(definitions, field))
  return lookUp(definitions, inside, splitPlace(matches[0].rest)[1])
}

function nameFaults(definitions: Definitions, candidates: NodeModel[], { groups, fields }: Hints): string[] {
  const faultOf = (among: NodeModel[], name: string): string[] => {
    const found = lookUp(definitions, among, name)
    return typeof found === 'string' ? [found] : []
  }
  const grouped = Array.isArray(groups) ? groups.flatMap(group => group?.fields ?? []) : []
  const ofFields = entriesOf(fields).flatMap(([name, hints]) => {
    const holders = lookUp(definitions, candidates, name)
    return typeof holders === 'string' ? holders : entriesOf(hints?.when).flatMap(([other]) => faultOf(holders, other))
  })
  return [...grouped.flatMap(name => faultOf(candidates, String(name))), ...ofFields]
}

/** The faults in the `hints` of one form. */
export function checkFormHints(definitions: Definitions, model: NodeModel, hints: unknown): string[] {
  const names = isRecord(hints) ? nameFaults(definitions, [model], hints) : []
  return [...hintFaults(hints), ...names].map(fault => `In the form’s hints, ${fault}`)
}

/** The faults in the config's `hints`. */
export function checkConfiguredHints(definitions: Definitions): string[] {
  const { config, models, shapes, prefixes, known } = definitions
  if (!isRecord(config.hints)) return ['In the config, hints must have a class, a shape or default as their keys']
  const { background, graph } = shapes
  const nodeShapes = shapes.nodeShapes()
  const modelsFor = (term: Term): NodeModel[] => {
    const classes = withSubclasses(background, [term])
    const isClass = classes.some(type => shapes.forClass(type).length || graph.quads(null, sh.class, type).length)
    const asClass = classes.map(type => models.withUsualFields(models.forClass(type, background), type))
    const heirs = nodeShapes.map(shape => models.of([shape])).filter(model => model.shapes.includes(shapes.shape(term)))
    const isDescribed = isClass || known.class(term) || (!heirs.length && background.describes(term))
    return [...(isDescribed ? asClass : []), ...heirs]
  }
  const faultsUnder = (key: string, hints: Hints): string[] => {
    if (key === 'default') {
      const all = nodeShapes.map(shape => models.of([shape]))
      const nested = all.flatMap(model => model.fields).flatMap(field => modelsInside(definitions, field))
      return nameFaults(definitions, [...new Set([...all, ...nested])], hints)
    }
    const iri = expandCurie(key, prefixes) ?? key
    const candidates = /^\w+:\S+$/.test(iri)
      ? modelsFor(definitions.resolve(`<${iri.replace(/[<>"{}|^`\\]/g, '')}>`))
      : []
    if (candidates.length) return nameFaults(definitions, candidates, hints)
    const terms = nodeShapes.flatMap(shape => [...shapes.targetClasses(shape), shape.term]).filter(isNamed)
    const keys = terms.map(({ value }) => shrinkIri(value, prefixes) ?? value)
    return [`the shapes know no such class or shape.${suggestion(key, [...new Set(keys)])}`]
  }
  return entriesOf(config.hints).flatMap(([key, hints]) => {
    const names = isRecord(hints) && definitions.hasShapes ? faultsUnder(key, hints) : []
    return [...hintFaults(hints), ...names].map(fault => `In the hints for ${key}, ${fault}`)
  })
}

// Finds the hints that can have no effect. They are warnings, since a form without a hint still works.
import { expandCurie, shrinkIri } from '../../foundations/rdf/iris.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { nearestWord } from '../../foundations/util/spelling.js'
import { isNamed, type Term } from '../../foundations/rdf/terms.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import type { Field } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { hintFaults } from '../../store/config/check.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import type { Setup } from '../../store/definitions/definitions.js'
import { FieldNames, splitPlace } from './field-names.js'
import { entriesOf, type Hints } from './hints.js'

const MOST_LISTED = 8

function suggestion(word: string, known: string[]): string {
  const nearest = nearestWord(word, known) ?? nearestWord(word.replace(/.*[:/#]/, ''), known)
  if (nearest) return ` Did you mean ${nearest}?`
  const more = known.length > MOST_LISTED ? ' and others' : ''
  return known.length ? ` There are ${known.slice(0, MOST_LISTED).join(', ')}${more}.` : ''
}

/** The forms that the values of a field may have. */
function modelsInside({ forms, shapes }: Setup, field: Field): NodeModel[] {
  return [field.rule, ...field.rule.branches].flatMap(rule => {
    const classes = withSubclasses(shapes.background, [...rule.classes, ...rule.likely.classes])
    const own = forms.of(
      rule.nestedShapes,
      rule.taken.filter(branch => branch.path),
    )
    return [own, ...classes.map(type => forms.forLinked(rule, forms.forClass(type, shapes.background), type))]
  })
}

/** The models that a name leads into, or why it names no field of these. */
function lookUp(setup: Setup, models: NodeModel[], name: string): NodeModel[] | string {
  const names = models.map(model => new FieldNames(setup.forms.withAllBranches(model).fields, setup.prefixes))
  const matches = names.flatMap(each => each.find(name) ?? [])
  if (!matches.length) {
    const known = [...new Set(names.flatMap(each => [...each.byName.keys()]))]
    const head = name.includes('://') ? name : name.split('.')[0]
    return `there is no field “${head}”.${suggestion(head, known)}`
  }
  if (matches.some(({ rest }) => !rest)) return models
  const inside = matches.flatMap(({ field }) => modelsInside(setup, field))
  return lookUp(setup, inside, splitPlace(matches[0].rest)[1])
}

function nameFaults(setup: Setup, models: NodeModel[], { groups, fields }: Hints): string[] {
  const faultOf = (among: NodeModel[], name: string): string[] => {
    const found = lookUp(setup, among, name)
    return typeof found === 'string' ? [found] : []
  }
  const grouped = Array.isArray(groups) ? groups.flatMap(group => group?.fields ?? []) : []
  const ofFields = entriesOf(fields).flatMap(([name, hints]) => {
    const holders = lookUp(setup, models, name)
    return typeof holders === 'string' ? holders : entriesOf(hints?.when).flatMap(([other]) => faultOf(holders, other))
  })
  return [...grouped.flatMap(name => faultOf(models, String(name))), ...ofFields]
}

/** The faults in the `hints` of one form. */
export function checkFormHints(setup: Setup, model: NodeModel, hints: unknown): string[] {
  const names = isRecord(hints) ? nameFaults(setup, [model], hints) : []
  return [...hintFaults(hints), ...names].map(fault => `In the form’s hints, ${fault}`)
}

/** The faults in the config's `hints`. */
export function checkConfiguredHints(setup: Setup): string[] {
  const { config, forms, shapes, prefixes, known } = setup
  if (!isRecord(config.hints)) return ['In the config, hints must have a class, a shape or default as their keys']
  const { background, graph } = shapes
  const nodeShapes = shapes.nodeShapes()
  const modelsFor = (term: Term): NodeModel[] => {
    const classes = withSubclasses(background, [term])
    const isClass = classes.some(type => shapes.forClass(type).length || graph.quads(null, sh.class, type).length)
    const asClass = classes.map(type => forms.withUsualFields(forms.forClass(type, background), type))
    const heirs = nodeShapes.map(shape => forms.of([shape])).filter(model => model.shapes.includes(shapes.shape(term)))
    const isDescribed = isClass || known.class(term) || (!heirs.length && background.describes(term))
    return [...(isDescribed ? asClass : []), ...heirs]
  }
  const faultsUnder = (key: string, hints: Hints): string[] => {
    if (key === 'default') {
      const all = nodeShapes.map(shape => forms.of([shape]))
      const nested = all.flatMap(model => model.fields).flatMap(field => modelsInside(setup, field))
      return nameFaults(setup, [...new Set([...all, ...nested])], hints)
    }
    const iri = expandCurie(key, prefixes) ?? key
    const models = /^\w+:\S+$/.test(iri) ? modelsFor(setup.resolve(`<${iri.replace(/[<>"{}|^`\\]/g, '')}>`)) : []
    if (models.length) return nameFaults(setup, models, hints)
    const terms = nodeShapes.flatMap(shape => [...shapes.targetClasses(shape), shape.term]).filter(isNamed)
    const keys = terms.map(({ value }) => shrinkIri(value, prefixes) ?? value)
    return [`the shapes know no such class or shape.${suggestion(key, [...new Set(keys)])}`]
  }
  return entriesOf(config.hints).flatMap(([key, hints]) => {
    const names = isRecord(hints) && setup.hasShapes ? faultsUnder(key, hints) : []
    return [...hintFaults(hints), ...names].map(fault => `In the hints for ${key}, ${fault}`)
  })
}

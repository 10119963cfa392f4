import type { Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { taggedText, type Term } from '../../foundations/rdf/terms.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Hints, HintText } from '../../store/config/hints.js'
import type { Definitions } from '../../store/definitions/definitions.js'

/** The entries of a part of the hints. A part of the wrong type has none, and is warned of elsewhere. */
export const entriesOf = <T>(part: Record<string, T> | undefined): [string, T][] =>
  isRecord(part) ? Object.entries(part) : []

export function textsOf(text: HintText | undefined): Term[] {
  const byLanguage = typeof text === 'string' ? { '': text } : text
  return entriesOf(byLanguage).flatMap(([tag, each]) => (typeof each === 'string' ? taggedText(each, tag) : []))
}

export const textFor = (text: HintText | undefined, { languages }: Locale): string | undefined =>
  bestText(textsOf(text), languages)

/** The config's hints for a node, the most general first: `default`, its superclasses, its classes, its shapes. */
export function configuredHints(definitions: Definitions, model: NodeModel, types: Term[], knowledge: Graph): Hints[] {
  const { hints } = definitions.config
  if (!isRecord(hints)) return []
  const classes = withSuperclasses(knowledge, types.length ? types : model.classes)
  const keys = [...model.shapes.map(shape => shape.term), ...classes].reverse()
  const layers = [hints.default, ...keys.map(term => definitions.entryFor(hints, term))]
  return [...new Set(layers)].filter((layer): layer is Hints => isRecord(layer))
}

// What a field is given when its kind is chosen, so that the preview shows something that works at once.
import { reachable } from '../../foundations/graph/graph.js'
import { namespace, rdf, sh, WELL_KNOWN_PREFIXES } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isNamed } from '../../foundations/rdf/terms.js'
import { BUNDLED_LISTS } from '../../shacl/code-lists/catalogue.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import type { Answer } from './answers.js'
import type { DesignedField, Kind } from './designed-field.js'
import type { Edit } from './edit.js'
import { mintProperty } from './minting.js'
import { Starter } from './starting.js'
import type { Workbench } from './workbench.js'

const schema = namespace(WELL_KNOWN_PREFIXES.schema)

/** The named forms that do not lead back to the open one. SHACL leaves it open what a shape within itself means. */
export function nestableShapes({ reading, shape: open, design }: Workbench): Shape[] {
  const around = reachable([open!.term], node => design.graph.subjects(null, node))
  return reading.nodeShapes.filter(({ term }) => isNamed(term) && !includesTerm(around, term))
}

/** The texts of a choice's first options, and the label of a nested record's first field. */
export interface FirstWords {
  options: string[]
  firstField: string
}

export function firstAnswer(
  edit: Edit,
  { reading, naming, shape }: Workbench,
  { model }: DesignedField,
  kind: Kind,
  words: FirstWords,
): Answer {
  const { shapes, known } = reading.definitions
  const facts = model.path.type === 'predicate' ? known.property(model.path.predicate) : undefined
  switch (kind) {
    case 'choice':
      return { kind, options: words.options }
    case 'codeList':
      return { kind, codeList: facts?.options ?? BUNDLED_LISTS[0].name }
    case 'file':
      return { kind, target: schema.MediaObject }
    case 'link': {
      const others = reading.nodeShapes.filter(each => each !== shape).flatMap(each => shapes.targetClasses(each))
      return { kind, target: facts?.classes[0] ?? others[0] ?? schema.Person }
    }
    case 'nested': {
      const target = edit.node([rdf.type, sh.NodeShape])
      const property = mintProperty(naming.namespace, words.firstField, () => false)
      new Starter(edit, reading, naming).field(target, property, words.firstField)
      return { kind, target }
    }
    default:
      return { kind }
  }
}

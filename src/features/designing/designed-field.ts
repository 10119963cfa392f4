import { dash, rdf, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isResource, type Term } from '../../foundations/rdf/terms.js'
import { pathToList, type FieldModel } from '../../shacl/model/field-model.js'
import { kindOfDatatype } from '../../shacl/model/guess.js'
import { isMembersPath, type ValueRule } from '../../shacl/model/value-rule.js'
import { valuesOf } from '../../shacl/model/vocabulary.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { demandsOf, listsDemanded } from '../lists/choice.js'

/** The kinds of answer that the designer can give a field. */
export const KINDS = [
  'text',
  'number',
  'date',
  'boolean',
  'choice',
  'codeList',
  'address',
  'link',
  'nested',
  'file',
] as const

export type Kind = (typeof KINDS)[number]
export type Need = 'required' | 'recommended' | 'optional'

const BY_VALUE_KIND: Record<string, Kind> = {
  line: 'text',
  name: 'text',
  text: 'text',
  keywords: 'text',
  code: 'codeList',
  record: 'link',
  number: 'number',
  date: 'date',
  boolean: 'boolean',
  address: 'address',
}

function datatypesOf(rule: ValueRule): Term[] {
  if (!rule.branches.length) return rule.datatypes
  return rule.branches.every(each => each.datatypes.length) ? rule.branches.flatMap(each => each.datatypes) : []
}

function kindOfLink(rule: ValueRule): Kind | undefined {
  const { nestedShapes, classes, likely } = rule
  if (nestedShapes.length && !(classes.length && rule.allows('NamedNode'))) return 'nested'
  if (classes.length) return 'link'
  const isOnly = (termType: string): boolean => String(rule.termTypes) === termType
  if (isOnly('Literal')) return likely.datatypes.length ? undefined : 'text'
  return isOnly('NamedNode') && likely.kind !== 'code' ? 'address' : undefined
}

const isMembersShape = ({ path }: Shape): boolean => path?.type === 'sequence' && isMembersPath(path.paths)

/** What the property shapes of one field say, in the words of the settings. */
export class DesignedField {
  /** Those that can stop a record from being saved come first, and take what is newly set. */
  readonly shapes: Shape[]
  /** Those that speak of each answer. For an ordered list, they are the shapes of its members. */
  readonly valueShapes: Shape[]

  constructor(readonly model: FieldModel) {
    const stated = model.shapes.filter(shape => shape.judges && isResource(shape.term))
    this.shapes = stated.toSorted((a, b) => Number(b.blocks) - Number(a.blocks))
    const members = this.shapes.flatMap(shape => [
      ...shape.linked(sh.memberShape),
      ...shape.properties.filter(isMembersShape),
    ])
    this.valueShapes = this.isOrdered ? members : this.shapes
  }

  get terms(): Term[] {
    return this.shapes.map(shape => shape.term)
  }

  /** Its one property. Undefined for a longer or an inverse path. */
  get predicate(): Term | undefined {
    const { path } = this.shapes[0] ?? {}
    return path?.type === 'predicate' && !path.inverse ? path.predicate : undefined
  }

  /** The field holds one RDF list. A path that leads into a list is not counted, since its shape is the members'. */
  get isOrdered(): boolean {
    return this.model.isList && !this.shapes.some(shape => pathToList(shape.path!))
  }

  get isRepeatable(): boolean {
    return this.model.isList || this.model.maxCount > 1
  }

  get need(): Need {
    if (this.model.minCount) return 'required'
    return this.model.isRecommended ? 'recommended' : 'optional'
  }

  /** Whether the counts are all that decides how many answers it takes. */
  get hasPlainCounts(): boolean {
    return !this.model.qualifier && !valuesOf(this.shapes, sh.hasValue, sh.minListLength, sh.maxListLength).length
  }

  /** Undefined where the shapes leave it open, or say more than one kind can. */
  get kind(): Kind | undefined {
    const { rule } = this.model
    if (rule.editor === 'InstancesUploadEditor') return 'file'
    if (rule.options) return this.optionList ? 'choice' : undefined
    if (this.codeList) return 'codeList'
    const kinds = new Set(this.datatypes.map(kindOfDatatype))
    if (kinds.size === 1) return BY_VALUE_KIND[[...kinds][0] ?? '']
    return kinds.size || rule.branches.length ? undefined : kindOfLink(rule)
  }

  /** Its kind, or else the one that a form would guess. */
  get likelyKind(): Kind | undefined {
    return this.kind ?? BY_VALUE_KIND[this.model.rule.likely.kind ?? '']
  }

  get datatypes(): Term[] {
    return datatypesOf(this.model.rule)
  }

  /** The datatype of its limits and its default, where it has just one. */
  get datatype(): Term | undefined {
    const { datatypes } = this
    if (!datatypes.length && this.kind === 'text') return xsd.string
    return datatypes.length === 1 ? datatypes[0] : undefined
  }

  get isLong(): boolean {
    const { multiline, editor } = this.model.rule
    return !!multiline || !!editor?.startsWith('TextArea')
  }

  get hasLanguages(): boolean {
    return includesTerm(this.datatypes, rdf.langString)
  }

  get codeList(): string | undefined {
    return listsDemanded(demandsOf(this.model.rule, this.valueShapes))[0]?.name
  }

  /** The head of its sh:in. */
  get optionList(): Term | undefined {
    const head = this.valueFor(sh.in)
    return head && this.shapes[0].shapes.graph.list(head) && head
  }

  get options(): Term[] {
    const head = this.optionList
    return head ? this.shapes[0].members(head) : []
  }

  get nestedShape(): Term | undefined {
    return valuesOf(this.valueShapes, sh.node).find(each => !each.equals(dash.ListShape))
  }

  /** The first value that the shapes of each answer give a parameter. */
  valueFor(predicate: Term): Term | undefined {
    return valuesOf(this.valueShapes, predicate)[0]
  }
}

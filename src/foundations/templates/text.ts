import type { Graph } from '../graph/graph.js'
import { localName } from '../rdf/iris.js'
import { inBestLanguage } from '../rdf/languages.js'
import { dcterms, rdfs, skos } from '../rdf/namespaces.js'
import { distinct, isLiteral, isNamed, isResource, isTerm, namedNode, sameTerm } from '../rdf/terms.js'
import type { NamedNode, Term } from '../rdf/terms.js'
import type { TemplateScope } from './scope.js'
import type { Filter, Part, Placeholder, Step } from './syntax.js'
import type { Value, Variables } from './variables.js'

export type TextRole = 'label' | 'description' | 'note'

/** Stands for the values at the end of some steps. It is made without the parser, which a plain form never fetches. */
export const placeholderFor = (...steps: { predicate: NamedNode; inverse?: boolean }[]): Placeholder => ({
  source: steps.map(({ predicate, inverse = false }) => ({ inverse, property: predicate, filters: [] })),
  calls: [],
  offset: 0,
})

const asTemplates = (...iris: string[]): Part[][] => iris.map(iri => [placeholderFor({ predicate: namedNode(iri) })])

export const BUILT_IN_TEMPLATES: Record<TextRole, Part[][]> = {
  label: asTemplates(
    skos.prefLabel.value,
    rdfs.label.value,
    'http://schema.org/name',
    'https://schema.org/name',
    dcterms.title.value,
    'http://xmlns.com/foaf/0.1/name',
    'http://www.w3.org/2006/vcard/ns#fn',
  ),
  description: asTemplates(dcterms.description.value, rdfs.comment.value),
  note: asTemplates(skos.note.value),
}

// Labels made of other labels could otherwise walk every path of a dense graph.
const DEEPEST_LABEL = 16
const MOST_LINKED_LABELS = 1000

export interface TextContext {
  /** Only templates that were parsed need it. */
  scope?: TemplateScope
  graph?: Graph
  languages?: readonly string[]
  variables?: Variables
  /** The templates that label a linked resource. */
  labelTemplates?(resource: Term): Part[][]
  /** The name of a linked resource that no template labels. */
  nameOf?(resource: Term): string | undefined
  /** What the second pass writes for a missing property. */
  missing?(property?: Term): string | undefined
}

interface Rendering {
  text: string
  whole: boolean
  found: boolean
}

function byCodePoint(a: string, b: string): number {
  let index = 0
  while (index < a.length && a[index] === b[index]) index++
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1)
}

const sortedSet = (texts: string[]): string[] => (texts.length < 2 ? texts : [...new Set(texts)].sort(byCodePoint))

export const predicateOf = ({ property }: Step, scope?: TemplateScope): NamedNode =>
  'termType' in property ? property : scope!.node(property)

function passes(context: TextContext, node: Term, { path, equals }: Filter): boolean {
  return follow(context, [node], path).some(value =>
    typeof equals === 'string' ? isLiteral(value) && value.value === equals : value.equals(context.scope!.node(equals)),
  )
}

function follow(context: TextContext, start: Term[], path: Step[]): Term[] {
  const { graph, scope } = context
  if (!graph) return []
  return path.reduce((nodes, step) => {
    const { inverse, filters } = step
    const predicate = predicateOf(step, scope)
    const next = nodes.flatMap(node => (inverse ? graph.subjects(predicate, node) : graph.objects(node, predicate)))
    return distinct(next).filter(node => filters.every(filter => passes(context, node, filter)))
  }, start)
}

/** One run of a list of templates, with the labels of the resources it meets. */
export class TextRenderer {
  private readonly beingLabelled: (Term | undefined)[] = []
  private linkedLabels = 0

  constructor(private readonly context: TextContext) {}

  render(templates: Part[][], subject?: Term): string | undefined {
    let partial: string | undefined
    this.beingLabelled.push(subject)
    try {
      for (const template of templates) {
        const { text, whole, found } = this.parts(template, subject)
        if (whole && text.trim()) return text.trim()
        if (found && !whole) partial ??= text.trim()
      }
      return partial
    } finally {
      this.beingLabelled.pop()
    }
  }

  private parts(parts: Part[], subject?: Term): Rendering {
    const result = { text: '', whole: true, found: false }
    for (const part of parts) {
      const { text, whole, found } =
        typeof part === 'string' ? { ...result, text: part } : this.placeholder(part, subject)
      result.text += text
      result.whole &&= whole
      result.found ||= found
    }
    return result
  }

  private placeholder({ source, calls, fallback }: Placeholder, subject?: Term): Rendering {
    const { scope, variables, missing } = this.context
    const isVariable = typeof source === 'string'
    const values = isVariable
      ? scope!.valuesOf(variables, source)
      : follow(this.context, subject ? [subject] : [], source)
    const texts = calls.reduce((piped, call) => scope!.run(call, piped), this.textsOf(values))
    if (texts.length) return { text: sortedSet(texts).join(', '), whole: true, found: true }
    const instead = fallback && this.parts(fallback, subject)
    if (instead?.whole || instead?.found) return instead
    return {
      text: missing?.(isVariable ? undefined : predicateOf(source[0], scope)) ?? '?',
      whole: false,
      found: false,
    }
  }

  private textsOf(values: Value[]): string[] {
    if (!values.length) return []
    const terms = values.filter(isTerm)
    const literals = terms.filter(isLiteral).filter(each => each.value)
    return sortedSet([
      ...values.filter(value => !isTerm(value)).map(String),
      ...inBestLanguage(literals, this.context.languages ?? []).map(each => each.value),
      ...terms.filter(isResource).flatMap(resource => this.labelOf(resource) ?? []),
    ])
  }

  private labelOf(resource: Term): string | undefined {
    const { labelTemplates = () => BUILT_IN_TEMPLATES.label } = this.context
    const isShallow = this.beingLabelled.length < DEEPEST_LABEL
    if (isShallow) this.linkedLabels++
    const isWithinLimits = isShallow && this.linkedLabels <= MOST_LINKED_LABELS
    const mayDescend = isWithinLimits && !this.beingLabelled.some(each => sameTerm(each, resource))
    const label = mayDescend ? this.render(labelTemplates(resource), resource) : undefined
    return label ?? this.context.nameOf?.(resource) ?? (isNamed(resource) ? localName(resource.value) : undefined)
  }
}

// For the server's side of a search: turns a template's mappings and their values into a SPARQL pattern.
import type { DatasetCore } from '@rdfjs/types'
import { GraphView, type Graph } from '../../../foundations/graph/graph.js'
import { quoteText, writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { hydra, namespace, rdf, rdfs, sh } from '../../../foundations/rdf/namespaces.js'
import { freshVariable, unionOf } from '../../../foundations/rdf/sparql-text.js'
import { includesTerm, isBlank, type Term } from '../../../foundations/rdf/terms.js'
import { readPath, writePath } from '../../../shacl/shapes/path.js'

const FILTER = ['http://hypermedia.app/query#', 'https://hypermedia.app/query#'].map(base => namespace(base).filter)
const ANNOTATIONS = [rdf.type, rdfs.label, rdfs.comment, sh.name, sh.description, sh.path]
const DEEPEST = 50
const COMPARISONS: Record<string, string> = {
  minInclusive: '>=',
  minExclusive: '>',
  maxInclusive: '<=',
  maxExclusive: '<',
}

/** A pattern with nothing but a filter would not see the variables around it. This binds one for it. */
const binding = (variable: string): string => `${variable} ${freshVariable()} ${freshVariable()} .`

/** Each method gives a pattern over `from` and `to`, which are variables or written terms. */
class Compiler {
  private depth = 0

  constructor(private readonly graph: Graph) {}

  /** `to` is one of the nodes that the expression gives for the focus node `from`. */
  expression(node: Term, from: string, to: string): string {
    return this.nested('The node expression contains itself, or is nested too deeply', () =>
      this.compile(node, from, to),
    )
  }

  private compile(node: Term, from: string, to: string): string {
    const { graph } = this
    if (!isBlank(node)) return `FILTER(sameTerm(${node.equals(sh.this) ? from : writeTerm(node)}, ${to}))`
    const [union, path, shape, nodes] = [sh.union, sh.path, sh.filterShape, sh.nodes].map(each =>
      graph.object(node, each),
    )
    if (union) return this.union(union, from, to)
    const isOnFocus = !nodes || nodes.equals(sh.this)
    if (shape) {
      const candidates = isOnFocus ? `FILTER(sameTerm(${from}, ${to}))` : this.expression(nodes, from, to)
      return `${candidates} ${this.conforming(shape, to)}`
    }
    if (!path) throw new Error('A node expression needs sh:path, sh:union or sh:filterShape')
    if (!isBlank(nodes)) return ` ${this.step(path, isOnFocus ? from : writeTerm(nodes), to)}`
    const middle = freshVariable()
    return `${this.expression(nodes, from, middle)} ${this.step(path, middle, to)}`
  }

  private union(list: Term, from: string, to: string): string {
    const branches = this.members(list).map(each => {
      const needsBinding = from.startsWith('?') && !isBlank(each)
      return `${needsBinding ? binding(from) : ''} ${this.expression(each, from, to)}`
    })
    return `{ ${unionOf(branches)} }`
  }

  /** In place of a path there may be an expression. */
  private step(path: Term, from: string, to: string): string {
    const isExpression =
      isBlank(path) && [sh.union, sh.path, sh.filterShape].some(each => this.graph.object(path, each))
    return isExpression ? this.expression(path, from, to) : `${from} ${writePath(readPath(this.graph, path))} ${to} .`
  }

  conforming(shape: Term, focus: string): string {
    const path = this.graph.object(shape, sh.path)
    const constraints = this.graph.quads(shape).filter(each => !includesTerm(ANNOTATIONS, each.predicate))
    return constraints
      .map(({ predicate, object }) => {
        const value = path ? freshVariable() : focus
        const values = path ? this.step(path, focus, value) : ''
        const name = predicate.value.replace(sh[''].value, '')
        if (name === 'property' || (name === 'node' && !path))
          return this.nested('The filter shape contains itself', () => this.conforming(object, focus))
        if (name === 'hasValue' && path) return `FILTER EXISTS { ${this.step(path, focus, writeTerm(object))} }`
        if (name === 'minCount' && Number(object.value) <= 1)
          return object.value === '1' ? `FILTER EXISTS { ${values} }` : ''
        const test = this.test(name, object, value)
        return path ? `FILTER NOT EXISTS { ${values} FILTER(!COALESCE(${test}, false)) }` : `FILTER(${test})`
      })
      .join(' ')
  }

  private test(name: string, parameter: Term, value: string): string {
    const written = writeTerm(parameter)
    if (Object.hasOwn(COMPARISONS, name)) return `${value} ${COMPARISONS[name]} ${written}`
    if (name === 'hasValue') return `sameTerm(${value}, ${written})`
    if (name === 'in') {
      const members = this.members(parameter).map(each => writeTerm(each))
      return `${value} IN (${members.join(', ')})`
    }
    if (name === 'datatype') return `DATATYPE(${value}) = ${written}`
    if (name === 'pattern') return `REGEX(STR(${value}), ${quoteText(parameter.value)})`
    if (name === 'class') return `EXISTS { ${value} a/${writeTerm(rdfs.subClassOf)}* ${written} }`
    throw new Error(`A filter shape cannot use ${name.includes(':') ? name : `sh:${name}`}`)
  }

  private nested(whenTooDeep: string, compile: () => string): string {
    this.depth++
    if (this.depth > DEEPEST) throw new Error(whenTooDeep)
    const pattern = compile()
    this.depth--
    return pattern
  }

  private members(head: Term): Term[] {
    const members = this.graph.list(head)
    if (!members) throw new Error('sh:union and sh:in need a list')
    return members
  }
}

/**
 * The SPARQL pattern that a member `?this` must match, for the values of a hydra:IriTemplate's variables.
 * A mapping's query:filter says where its value must be found. Without one, its hydra:property does.
 *
 * @example
 * const pattern = searchPattern(dataset, template, { author: store.term('ex:ada') })
 * const query = `SELECT ?this { ?this a <https://schema.org/Book> . ${pattern} }`
 */
export function searchPattern(
  dataset: DatasetCore,
  template: Term,
  values: Record<string, Term | Term[] | undefined>,
): string {
  const graph = new GraphView((...pattern) => [...dataset.match(...pattern)])
  const patterns = graph.objects(template, hydra.mapping).flatMap(mapping => {
    const name = graph.object(mapping, hydra.variable)?.value ?? ''
    const given = Object.hasOwn(values, name) ? [values[name] ?? []].flat() : []
    const [filter] = FILTER.flatMap(each => graph.objects(mapping, each))
    const property = graph.object(mapping, hydra.property)
    if (!given.length || (!filter && (!property || property.value.startsWith(hydra[''].value)))) return []
    const patternFor = (value: string): string =>
      filter ? new Compiler(graph).expression(filter, '?this', value) : `?this ${writeTerm(property!)} ${value} .`
    if (given.length === 1) return patternFor(writeTerm(given[0]))
    const branches = given.map(each => `${binding('?this')} ${patternFor(writeTerm(each))}`)
    return `{ ${unionOf(branches)} }`
  })
  return patterns.join('\n')
}

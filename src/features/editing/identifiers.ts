import type { Graph } from '../../foundations/graph/graph.js'
import { encodeForbidden, expandCurie, isAbsoluteIri, randomUuid } from '../../foundations/rdf/iris.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { blankNode, includesTerm, namedNode, sameTerm, type Term } from '../../foundations/rdf/terms.js'
import { TextRenderer } from '../../foundations/templates/text.js'
import { slug } from '../../foundations/templates/transforms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { defaultNamespace } from '../../shacl/model/vocabulary.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { fetcherOf } from '../server/plugin.js'

export interface NamingOptions {
  /** Goes before the UUID of a new record. */
  namespace?: string
  /** The named graph that new triples go into. */
  graph?: Term
  /** The rule of the field that a new record is made for. */
  rule?: ValueRule
}

const MISSING = '\u0000'

export const isInUse = (graph: Graph, node: Term): boolean =>
  graph.describes(node) || graph.quads(null, null, node).length > 0

/** The IRI, or else the first numbered one that is free or is the record's own. */
function unusedIri(graph: Graph, iri: string, current?: Term): Term {
  for (let count = 1; ; count++) {
    const candidate = namedNode(count > 1 ? `${iri}-${count}` : iri)
    if (sameTerm(candidate, current) || !isInUse(graph, candidate)) return candidate
  }
}

function configuredTemplate({ store, labels }: Workspace, classes: Term[]): string | undefined {
  const { definitions } = store
  const entries = definitions.config.id_autogenerate
  const byClass = withSuperclasses(labels.knowledge, classes).map(type => definitions.entryFor(entries, type))
  const entry = byClass.find(Boolean) ?? entries?.default
  if (typeof entry !== 'object') return entry
  const { id_autogenerate_prefix: prefix = '', id_autogenerate_prepend: prepend = '' } = entry
  const start = expandCurie(`${prefix.replace(/:$/, '')}:`, definitions.prefixes) ?? prefix
  return `${(start + prepend).replace(/[{}\\]/g, '\\$&')}{uuid}`
}

/** Whether some shape takes such a record only by its IRI: for its class, or as the source of one of its links. */
function isLinkedByName({ definitions }: Store, model: NodeModel, classes: Term[]): boolean {
  const { shapes } = definitions
  return shapes.graph.subjects(sh.nodeKind, sh.IRI).some(term => {
    const shape = shapes.shape(term)
    const { path } = shape
    const isFromOurLink =
      path?.type === 'predicate' && path.inverse && model.fields.some(field => isPredicate(field.path, path.predicate))
    return isFromOurLink || includesTerm(classes, shape.one(sh.class))
  })
}

/** Names one new record. With a template, the name follows the record's values for as long as it is new. */
export class Namer {
  readonly template?: string
  readonly uuid = randomUuid()

  constructor(
    private readonly workspace: Workspace,
    private readonly options: NamingOptions,
    private readonly model: NodeModel,
    private readonly classes: Term[],
    private readonly rule?: ValueRule,
  ) {
    this.template = this.allows('NamedNode') ? (model.uriTemplate ?? configuredTemplate(workspace, classes)) : undefined
  }

  name(current?: Term): Term {
    const iri = this.template && this.fill(this.template, current)
    const { store, graph } = this.workspace
    if (iri) return unusedIri(graph, iri, current)
    if (current) return current
    const namespace = this.allows('NamedNode') && this.namespace
    if (namespace) return namedNode(namespace + this.uuid)
    // A server could never be asked for a record that has no name, nor offer it in a select.
    const needsName =
      !this.isNested &&
      (fetcherOf(store) || isLinkedByName(store, this.model, this.classes)) &&
      this.allows('NamedNode')
    return this.allows('BlankNode') && !needsName ? blankNode() : namedNode(`urn:uuid:${this.uuid}`)
  }

  /** Fills a text template that gives an IRI. Until the record has a value that it needs, a UUID stands in. */
  fill(template: string, record?: Term): string | undefined {
    const { store, graph, labels } = this.workspace
    const { scope, prefixes } = store.definitions
    const base = this.options.graph?.value ?? this.namespace ?? 'urn:uuid:'
    const label = record && labels.compute(graph, record, 'label', ['en'])
    const variables = { graph: base, uuid: this.uuid, label: label && slug(label) }
    try {
      const parts = scope.read(template.replace(/\{\+/g, '{').replaceAll('{_randomUUID}', '{uuid}'))
      const renderer = new TextRenderer({ scope, graph, variables, missing: () => MISSING })
      const rendered = renderer.render([[...parts, ...scope.read(`${MISSING}{uuid}`)]], record)!
      const text = rendered.split(MISSING).slice(0, -1).join(this.uuid)
      const iri = encodeForbidden(expandCurie(text, prefixes) ?? text)
      return isAbsoluteIri(iri) ? iri : base + iri
    } catch (error) {
      store.warn(`An IRI template is skipped. ${messageOf(error)}`)
      return undefined
    }
  }

  /** False for a record that has a form of its own, even if it is made for a field. */
  private get isNested(): boolean {
    return !!this.rule && this.rule !== this.options.rule
  }

  private get namespace(): string | undefined {
    const { config, shapes, prefixes } = this.workspace.store.definitions
    // A nested value without a class, such as a price, is a part of its record and no record of its own.
    const isPart = this.isNested && !this.classes.length && this.allows('BlankNode')
    const namespace =
      this.options.namespace ||
      (isPart ? undefined : config.id_namespace || defaultNamespace(shapes.graph)) ||
      (this.isNested ? undefined : this.workspace.store.backend?.namespace)
    return namespace && (expandCurie(namespace, prefixes) ?? namespace)
  }

  private allows(termType: 'NamedNode' | 'BlankNode'): boolean {
    return this.model.allows(termType) && (this.rule?.allows(termType) ?? true)
  }
}

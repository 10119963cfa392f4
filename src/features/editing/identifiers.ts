import { expandCurie, randomUuid } from '../../foundations/rdf/iris.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { blankNode, includesTerm, namedNode, type Term } from '../../foundations/rdf/terms.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { defaultNamespace } from '../../shacl/model/vocabulary.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import { fetcherOf } from '../server/plugin.js'
import { iriTemplates } from './parts.js'

export interface NamingOptions {
  /** Goes before the UUID of a new record. */
  namespace?: string
  /** The named graph that new triples go into. */
  graph?: Term
  /** The rule of the field that a new record is made for. */
  rule?: ValueRule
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
    const templates = this.allows('NamedNode') ? iriTemplates.ifLoaded : undefined
    this.template = templates && (model.uriTemplate ?? templates.configuredTemplate(workspace, classes))
  }

  name(current?: Term): Term {
    const iri = this.template && this.fill(this.template, current)
    const { store, graph } = this.workspace
    if (iri) return iriTemplates.ifLoaded!.unusedIri(graph, iri, current)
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

  /** Fills a text template that gives an IRI. */
  fill(template: string, record?: Term): string | undefined {
    const base = this.options.graph?.value ?? this.namespace ?? 'urn:uuid:'
    return iriTemplates.ifLoaded!.fillIri(this.workspace, template, { record, base, uuid: this.uuid })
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

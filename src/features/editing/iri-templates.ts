// Names a new record, or its graph, by a template from the config or the shapes.
import type { Graph } from '../../foundations/graph/graph.js'
import { encodeForbidden, expandCurie, isAbsoluteIri } from '../../foundations/rdf/iris.js'
import { namedNode, sameTerm, type Term } from '../../foundations/rdf/terms.js'
import { TextRenderer } from '../../foundations/templates/text.js'
import { slug } from '../../foundations/templates/transforms.js'
import { messageOf } from '../../foundations/util/errors.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Workspace } from '../../store/workspace.js'
import { isInUse } from './in-use.js'

const MISSING = '\u0000'

/** The IRI, or else the first numbered one that is free or is the record's own. */
export function unusedIri(graph: Graph, iri: string, current?: Term): Term {
  for (let count = 1; ; count++) {
    const candidate = namedNode(count > 1 ? `${iri}-${count}` : iri)
    if (sameTerm(candidate, current) || !isInUse(graph, candidate)) return candidate
  }
}

export function configuredTemplate({ store, labels }: Workspace, classes: Term[]): string | undefined {
  const { definitions } = store
  const entries = definitions.config.id_autogenerate
  const byClass = withSuperclasses(labels.knowledge, classes).map(type => definitions.entryFor(entries, type))
  const entry = byClass.find(Boolean) ?? entries?.default
  if (typeof entry !== 'object') return entry
  const { id_autogenerate_prefix: prefix = '', id_autogenerate_prepend: prepend = '' } = entry
  const start = expandCurie(`${prefix.replace(/:$/, '')}:`, definitions.prefixes) ?? prefix
  return `${(start + prepend).replace(/[{}\\]/g, '\\$&')}{uuid}`
}

/** Until the record has a value that the template needs, the UUID stands in. `base` goes before a relative IRI. */
export function fillIri(
  { store, graph, labels }: Workspace,
  template: string,
  { record, base, uuid }: { record?: Term; base: string; uuid: string },
): string | undefined {
  const { prefixes } = store.definitions
  const scope = store.definitions.scope!
  const label = record && labels.compute(graph, record, 'label', ['en'])
  const variables = { graph: base, uuid, label: label && slug(label) }
  try {
    const parts = scope.read(template.replace(/\{\+/g, '{').replaceAll('{_randomUUID}', '{uuid}'))
    const renderer = new TextRenderer({ scope, graph, variables, missing: () => MISSING })
    const rendered = renderer.render([[...parts, ...scope.read(`${MISSING}{uuid}`)]], record)!
    const text = rendered.split(MISSING).slice(0, -1).join(uuid)
    const iri = encodeForbidden(expandCurie(text, prefixes) ?? text)
    return isAbsoluteIri(iri) ? iri : base + iri
  } catch (error) {
    store.warn(`An IRI template is skipped. ${messageOf(error)}`)
    return undefined
  }
}

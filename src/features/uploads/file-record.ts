import { withoutKnown } from '../../foundations/graph/merging.js'
import { encodeForbidden, resolveResource } from '../../foundations/rdf/iris.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { defaultGraph, quad, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { renderTemplate } from '../../foundations/templates/render.js'
import { fillTurtle } from '../../foundations/templates/turtle.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Workspace } from '../../store/workspace.js'
import { newRecordIri } from '../editing/record-iri.js'
import type { UploadedFile } from './uploader.js'

const DEFAULT_TEMPLATE = `{pid} <http://purl.org/dc/terms/title> {file.name} ;
  <http://www.w3.org/ns/dcat#byteSize> "{file.size}"^^<http://www.w3.org/2001/XMLSchema#nonNegativeInteger> ;
  <http://www.w3.org/ns/dcat#downloadURL> <{file.downloadUrl}> .`

/** The record that stands for an uploaded file, by the templates of its class. */
export function fileRecord(
  workspace: Workspace,
  type: Term | undefined,
  file: UploadedFile,
  graph: Term = defaultGraph,
): { record: Term; quads: Quad[] } {
  const { definitions } = workspace.store
  const { knowledge } = workspace.labels
  const { prefixes, config } = definitions
  const { transforms } = definitions.parts
  const byClass = [config.editor_config?.InstancesUploadEditor, config.editor_config?.InstanceUploadEditor]
  const classes = type ? withSuperclasses(knowledge, [type]) : []
  const templates = [
    ...classes.flatMap(each => byClass.map(entries => definitions.entryFor(entries, each))),
    ...byClass.map(entries => entries?.default),
  ].find(Boolean)

  const facts = { ...file, file }
  const named =
    templates?.pid_template &&
    renderTemplate(definitions.content(templates.pid_template), { variables: facts, prefixes, transforms })
  const record = named ? resolveResource(encodeForbidden(named), prefixes) : newRecordIri(workspace, type, classes)
  const variables = { ...facts, pid: record, this: { pid: record, subject: record } }
  const filled = fillTurtle(definitions.content(templates?.ttl_template || DEFAULT_TEMPLATE), {
    variables,
    prefixes,
    transforms,
  })
  const isTyped = filled.some(each => each.subject.equals(record) && each.predicate.equals(rdf.type))
  const quads = [...(type && !isTyped ? [quad(record, rdf.type, type)] : []), ...filled]
  const inGraph = quads.map(each => quad(each.subject, each.predicate, each.object, graph))
  return { record, quads: withoutKnown(workspace.graph, inGraph) }
}

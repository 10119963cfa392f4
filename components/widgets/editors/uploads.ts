import { html } from 'lit'
import { namespace } from '../../../src/foundations/rdf/namespaces.js'
import { blankNode, quad } from '../../../src/foundations/rdf/terms.js'
import { termOfValue } from '../../../src/foundations/templates/variables.js'
import type { FileHandler } from '../../instance-upload/host.js'
import type { EditorContext } from '../widgets.js'
import { selectFor } from './selects.js'

const fileFact = namespace('urn:shacl-elements:file:')

export function recordUpload(context: EditorContext): unknown {
  const { row, rule, value, label, set } = context
  const { session } = row.field
  const onFile: FileHandler = async file => {
    const { fileRecord } = await import('../../../src/features/uploads/file-record.js')
    const { record, quads } = fileRecord(session, rule.classes[0], file, row.field.targetGraph)
    set(record, quads)
  }
  return html`${selectFor(context)}<instance-upload
      class="below"
      label=${label}
      ?compact=${!!value}
      .givenWorkspace=${session}
      .transfers=${session.transfers}
      .onFile=${onFile}
    ></instance-upload>`
}

/** A wizard's upload input. Its value is a node with the facts of the file, which become the template's variables. */
export function fileUpload({ row, value, id, label, set }: EditorContext): unknown {
  const { session } = row.field
  const onFile: FileHandler = file => {
    const node = blankNode()
    set(
      node,
      Object.entries(file).map(([name, fact]) => quad(node, fileFact[name], termOfValue(fact))),
    )
  }
  const name = value && session.graph.watched.object(value, fileFact.name)?.value
  return html`${name && html`<span class="plain-value">${name}</span>`}
    <instance-upload
      id=${id}
      class="below"
      label=${label}
      ?compact=${!!value}
      .givenWorkspace=${session}
      .transfers=${session.transfers}
      .onFile=${onFile}
    ></instance-upload>`
}

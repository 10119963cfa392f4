import { findOpening, type Opening } from '../../src/features/editing/opening.js'
import type { Session } from '../../src/features/editing/session.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Definitions } from '../../src/store/definitions/definitions.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { FormView } from '../form-body/form-view.js'

/** What the page and the user have asked a form to show. */
export interface FormRequest {
  shape?: string
  subject?: string
  create?: boolean
  copyOf?: string
  namespace?: string
  graph?: string
  shapeReference?: string
}

/** What was asked for, and of which state of the store. */
export interface Moment {
  key: string
  definitions: Definitions
  /** How often the store had loaded when this was opened. */
  loads: number
}

export interface OpenRecord extends Moment {
  opening: Opening
  view?: FormView
}

/** The shape and the record that a request means. With a draft, the record is that draft's. */
export function openingFor(workspace: Workspace, request: FormRequest, draft?: Session): Opening {
  const { definitions } = workspace.store
  const [shape, subject] = [request.shape, request.copyOf ?? request.subject].map(text =>
    text ? definitions.resolve(text) : undefined,
  )
  return findOpening(definitions, draft?.graph ?? workspace.graph, {
    shape,
    subject: draft?.subject ?? subject,
    // What happens to have been fetched says nothing of which records there are.
    create: request.create || !!fetcherOf(workspace.store),
  })
}

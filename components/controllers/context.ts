import { ContextRoot, createContext } from '@lit/context'
import type { Workspace } from '../../src/store/workspace.js'

export const workspaceContext = createContext<Workspace | undefined>('shacl-elements:workspace')

let root: ContextRoot | undefined

/** Lets a store that is defined or inserted after its children still reach them. */
export function replayRequestsToLateProviders(): void {
  if (root) return
  root = new ContextRoot()
  root.attach(document.documentElement)
}

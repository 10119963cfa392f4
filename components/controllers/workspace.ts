import { ContextConsumer, ContextRoot, createContext } from '@lit/context'
import type { ReactiveController } from 'lit'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from './host.js'

export const workspaceContext = createContext<Workspace | undefined>('shacl-elements:workspace')

let root: ContextRoot | undefined

/** Lets a store that is defined or inserted after its children still reach them. */
function replayRequestsToLateProviders(): void {
  if (root) return
  root = new ContextRoot()
  root.attach(document.documentElement)
}

/** Finds the store, or the draft of the form, that is around an element. */
export class WorkspaceController implements ReactiveController {
  provided?: Workspace
  private consumer?: unknown

  constructor(private readonly host: Host) {
    host.addController(this)
  }

  hostConnected(): void {
    replayRequestsToLateProviders()
    this.provided = undefined
    // An element that was given its workspace would only render again for nothing.
    if (this.host.givenWorkspace) return
    this.consumer ??= new ContextConsumer(this.host, {
      context: workspaceContext,
      subscribe: true,
      callback: value => (this.provided = value),
    })
  }
}

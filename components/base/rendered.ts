import type { LitElement } from 'lit'
import { partsArriving } from '../../src/foundations/util/lazy-part.js'

const RENDERING_TAGS =
  'shacl-form-body, shacl-form-node, shacl-form-field, shacl-form-chunk, shacl-form-outline, ' +
  'shacl-placed-body, shacl-bound-control, instance-select, instance-upload'

/** Resolves once no element under the root has an update waiting. */
export async function rendered(root: ParentNode): Promise<void> {
  for (;;) {
    await partsArriving()
    await Promise.resolve()
    const elements = [root, ...root.querySelectorAll(RENDERING_TAGS)] as Partial<LitElement>[]
    const waiting = elements.filter(element => element.isUpdatePending && element.isConnected)
    if (!waiting.length && !partsArriving()) return
    await Promise.allSettled(waiting.map(element => element.updateComplete))
  }
}

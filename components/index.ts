// The store comes first, so that it is there when the elements inside it are upgraded.
export { RdfStore } from './rdf-store/index.js'
export { ChangeReview } from './change-review/index.js'
export { InstanceSelect } from './instance-select/index.js'
export { InstanceUpload } from './instance-upload/index.js'
export { RdfLabel } from './rdf-label/index.js'
export { ShaclField } from './shacl-field/index.js'
export { ShaclFields } from './shacl-fields/index.js'
export { ShaclForm } from './shacl-form/index.js'
export { ShaclDesigner } from './shacl-designer/index.js'
export { WizardDialog } from './wizard-dialog/index.js'
export { SyncStatus } from './sync-status/index.js'
export { ShaclBrowser } from './shacl-browser/index.js'
export { RecordPage } from './record-page/index.js'
export { InstanceList } from './instance-list/index.js'
export { ClassTree } from './class-tree/index.js'
export { SparqlTable } from './sparql-table/index.js'
export { HydraCollection } from './hydra-collection/index.js'
export { HydraForm } from './hydra-form/index.js'
import './shacl-form/rehearsal.js'
export type {
  Backend,
  Changeset,
  Config,
  Conflict,
  FieldHandle,
  FieldProblem,
  Hints,
  Plugin,
  RecordHandle,
  RecordJson,
  SearchQuery,
  Source,
  Store,
  ValidationReport,
} from '../src/core.js'
export type { FormChangeDetail } from './shacl-form/shacl-form.js'
export type { Editor, EditorContext, Viewer, ViewerContext } from './widgets/widgets.js'
export type { Pipes } from '../src/features/sync/index.js'

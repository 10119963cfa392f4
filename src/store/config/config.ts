// The keys are shacl-vue's, so that its files work. config.schema.json describes each.

import type { Hints } from './hints.js'

type ByClass<T> = Record<string, T>
type Templates = string | string[]

export interface WizardInput {
  prop: string
  name?: string
  description?: string
  type?: 'text' | 'text-paragraph' | 'boolean' | 'int' | 'float' | 'date' | 'drop-down' | 'instance' | 'upload'
  placeholder?: string
  required?: boolean
  pattern?: string | null
  message?: string
  default?: unknown
  multi_valued?: boolean
  options?: (string | number | { value: string | number; label?: string })[]
  class?: string
  property?: string
  step?: string
}

export interface WizardConfig {
  name?: string
  description?: string
  tooltip?: string
  icon?: string
  inputs?: WizardInput[]
  steps?: { name: string; description?: string; inputs: WizardInput[] }[]
  shape?: string
  template: string
}

type WizardContexts = string[] | { _record?: string[]; _class?: string[] }

export interface UploadTemplates {
  pid_template?: string
  ttl_template?: string
}

export interface YearRange {
  yearStart?: number
  yearEnd?: number
}

/** Values by the CURIE or IRI of a predicate. */
export type ShapePatch = Record<string, unknown>

export interface PropertyGroup {
  title?: string
  order?: number | string
  description?: string
}

export interface EditorConfig {
  InstancesSelectEditor?: { autogenerate?: ByClass<{ label?: Templates; description?: Templates; note?: Templates }> }
  InstancesUploadEditor?: ByClass<UploadTemplates>
  InstanceUploadEditor?: ByClass<UploadTemplates>
  W3CISO8601YearEditor?: YearRange
  W3CISO8601YearMonthEditor?: YearRange
}

export interface PipeConfig {
  connector?: string
  url?: string
  graph?: string
  class?: string
  columns?: Record<string, string> | string[]
  fetch?: { backtrack_minutes?: number; limit?: number }
  verify?: Record<string, number | undefined>
  schedule?: string
  then?: string | string[]
  reference?: string
  tags?: string[]
  template?: string
  rows?: string
  dtypes?: Record<string, string>
  enforce?: boolean
  autotime?: boolean
  [own: string]: unknown
}

export interface Config {
  external_config_url?: string
  shapes_url?: string | string[]
  data_url?: string | string[]
  class_url?: string | string[]
  prefixes?: Record<string, string>
  content?: Record<string, { url?: string; value?: string }>
  display_name_autogenerate?: ByClass<Templates>
  display_name_autogenerate_placeholder?: Record<string, string>
  editor_selection?: Record<string, Record<string, string>>
  editor_config?: EditorConfig
  component_config?: EditorConfig
  id_iri?: string
  id_namespace?: string
  id_autogenerate?: ByClass<string | { id_autogenerate_prefix?: string; id_autogenerate_prepend?: string }>
  show_all_fields?: boolean
  known_terms?: boolean
  hints?: ByClass<Hints>
  update_shapes?: Record<string, ShapePatch>
  update_shapes_default?: { _all_node_shapes?: ShapePatch; _all_property_shapes?: Record<string, ShapePatch> }
  property_groups?: Record<string, PropertyGroup> | (PropertyGroup & { id: string; label?: string })[]
  wizard_editors?: Record<string, WizardConfig>
  wizard_editor_selection?: ByClass<WizardContexts & { _slots?: Record<string, WizardContexts> }>
  wizard_shapes_url?: string | string[]
  upload?: { uploader?: string; url?: string }
  use_gitannex_p2phttp?: boolean
  gitannex_p2phttp_config?: { base_url?: string; annex_uuid?: string; client_uuid?: string }
  endpoint?: string
  update_endpoint?: string
  endpoint_graph?: string
  protocol?: string
  use_service?: boolean
  use_token?: boolean
  token_info?: string | boolean
  service_base_url?: string | { url: string; type?: string }[]
  service_endpoints?: Record<string, string>
  service_fetch_before?: Record<string, string[]>
  service_constrained_search?: { min_characters?: number; typing_debounce?: number }
  show_classes?: string[]
  hide_classes?: string[]
  show_classes_with_prefix?: string[]
  hide_classes_with_prefix?: string[]
  no_edit_classes?: string[]
  allow_edit_instances?: boolean | string[]
  show_shapes_wo_id?: boolean
  class_name_display?: 'name' | 'reference' | 'curie'
  pipes?: Record<string, PipeConfig>
  limits?: { max_bytes?: number; max_depth?: number; import_timeout_ms?: number }
  [other: string]: unknown
}

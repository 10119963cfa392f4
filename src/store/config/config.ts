// The keys are shacl-vue's, so that its files work. config.schema.json describes each.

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

export interface EditorConfig {
  InstancesSelectEditor?: { autogenerate?: ByClass<{ label?: Templates; description?: Templates; note?: Templates }> }
  InstancesUploadEditor?: ByClass<UploadTemplates>
  InstanceUploadEditor?: ByClass<UploadTemplates>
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
  wizard_editors?: Record<string, WizardConfig>
  wizard_editor_selection?: ByClass<WizardContexts & { _slots?: Record<string, WizardContexts> }>
  wizard_shapes_url?: string | string[]
  upload?: { uploader?: string; url?: string }
  use_gitannex_p2phttp?: boolean
  gitannex_p2phttp_config?: { base_url?: string; annex_uuid?: string; client_uuid?: string }
  limits?: { max_bytes?: number; max_depth?: number; import_timeout_ms?: number }
  [other: string]: unknown
}

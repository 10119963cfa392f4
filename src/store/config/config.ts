// Generated from config.schema.json by `npm run generate`. The keys are shacl-vue's, so that its files work.

import type { Hints } from './hints.js'

export type Texts = string | string[]
/**
 * A key of shacl-vue that is accepted and has no effect.
 */
export type Ignored = unknown
/**
 * A text, or texts by language.
 */
export type HintText =
  | string
  | {
      [k: string]: string
    }
export type WizardContexts =
  | string[]
  | {
      /**
       * Offered on the form of a record, which is {pid}.
       */
      _record?: string[]
      /**
       * Offered where a record of the class can be created.
       */
      _class?: string[]
      /**
       * Offered beside the field of a property.
       */
      _slots?: {
        [k: string]: WizardContexts
      }
    }

/**
 * A store's settings, as a config file has them.
 *
 * @example
 * const config: Config = { shapes_url: 'https://example.org/shapes.ttl', id_namespace: 'https://example.org/id/' }
 * await store.load({ config })
 */
export interface Config {
  /**
   * The address of this schema, for an editor.
   */
  $schema?: string
  /**
   * A config that this one extends. They are merged deeply, and this one wins. A circle is refused.
   */
  external_config_url?: string
  /**
   * The shapes: a URL or a list. The element's own attribute wins.
   */
  shapes_url?: Texts
  /**
   * The data: a URL or a list. The element's own attribute wins.
   */
  data_url?: Texts
  /**
   * The ontology, with the class hierarchy: a URL or a list. The element's own attribute wins.
   */
  class_url?: Texts
  /**
   * Namespaces by prefix. Prefixes declared in the loaded files win.
   */
  prefixes?: {
    [k: string]: string
  }
  /**
   * Named texts. A template can then be given as content:Name.
   */
  content?: {
    [k: string]: {
      /**
       * Where the text is.
       */
      url?: string
      /**
       * The text itself.
       */
      value?: string
    }
  }
  /**
   * Label templates by class. They are tried after those under InstancesSelectEditor.
   */
  display_name_autogenerate?: {
    [k: string]: Texts
  }
  /**
   * What stands for a missing value in a label, by property or as default.
   */
  display_name_autogenerate_placeholder?: {
    [k: string]: string
  }
  /**
   * Editor names by a predicate of the property shape and its value, as in sh:datatype: { ex:Prose: TextAreaEditor }.
   */
  editor_selection?: {
    [k: string]: {
      [k: string]: string
    }
  }
  /**
   * Settings by editor.
   */
  editor_config?: EditorConfig
  /**
   * Another name for editor_config.
   */
  component_config?: EditorConfig
  /**
   * The property whose field edits the IRI of the record itself. It is not stored as a triple.
   */
  id_iri?: string
  /**
   * New records that nothing else names get this namespace and a UUID.
   */
  id_namespace?: string
  /**
   * By class: a text template for new IRIs, or a prefix and a text to put before a UUID.
   */
  id_autogenerate?: {
    [k: string]:
      | string
      | {
          /**
           * The prefix whose namespace starts the IRI.
           */
          id_autogenerate_prefix?: string
          /**
           * A text between that namespace and the UUID.
           */
          id_autogenerate_prepend?: string
        }
  }
  /**
   * Long forms start with every field shown.
   */
  show_all_fields?: boolean
  /**
   * False switches off the labels, help, sections and inputs that the library knows for common vocabularies.
   */
  known_terms?: boolean
  /**
   * What a form does with the triples that the shapes' rules derive. The default is to show them and not store them.
   */
  derived_values?: 'show' | 'store' | 'hide'
  /**
   * How fields are presented, by class, by shape or as default. Hints never change what is valid.
   */
  hints?: {
    [k: string]: Hints
  }
  /**
   * Services that find records, by the name that a hint uses. No other service is asked.
   */
  lookups?: {
    [k: string]: LookupConfig
  }
  /**
   * Changes to the shapes: by node shape, values by predicate. Under sh:property they are by path. Null removes a value.
   */
  update_shapes?: {
    [k: string]: ShapePatch | null
  }
  /**
   * Changes to all shapes. They are made before those in update_shapes.
   */
  update_shapes_default?: {
    /**
     * Values by predicate.
     */
    _all_node_shapes?: ShapePatch
    /**
     * By path, values by predicate.
     */
    _all_property_shapes?: {
      [k: string]: ShapePatch | null
    }
  }
  /**
   * Groups by the key that sh:group names them with, or a list of groups that each have an id and a label.
   */
  property_groups?:
    | {
        [k: string]: PropertyGroup
      }
    | (PropertyGroup & { id: string; label?: string })[]
  /**
   * Wizards by key.
   */
  wizard_editors?: {
    [k: string]: WizardConfig
  }
  /**
   * Wizard keys by class.
   */
  wizard_editor_selection?: {
    [k: string]: WizardContexts & { _slots?: Record<string, WizardContexts> }
  }
  /**
   * Shapes that only wizards use.
   */
  wizard_shapes_url?: Texts
  /**
   * Where files go.
   */
  upload?: {
    /**
     * The name of an uploader. The default is put.
     */
    uploader?: string
    /**
     * For put: a text template for the address of a file.
     */
    url?: string
  }
  /**
   * Files go to git-annex.
   */
  use_gitannex_p2phttp?: boolean
  /**
   * The git-annex server.
   */
  gitannex_p2phttp_config?: {
    /**
     * Its address, which ends in /git-annex.
     */
    base_url?: string
    /**
     * The UUID of the repository that takes the files.
     */
    annex_uuid?: string
    /**
     * The UUID that the page goes by.
     */
    client_uuid?: string
  }
  /**
   * Limits on what is read.
   */
  limits?: {
    /**
     * The most that one source may hold once unpacked.
     */
    max_bytes?: number
    /**
     * The deepest nesting in a source.
     */
    max_depth?: number
    /**
     * How long one owl:imports may take.
     */
    import_timeout_ms?: number
  }
  /**
   * False leaves out classes whose shape lacks the id_iri property.
   */
  show_shapes_wo_id?: boolean
  /**
   * How the class tree names a class.
   */
  class_name_display?: 'name' | 'reference' | 'curie'
  /**
   * The review of changes asks for the service's token.
   */
  use_token?: boolean
  /**
   * Help for that token.
   */
  token_info?: string | boolean
  /**
   * The only classes that the class tree shows.
   */
  show_classes?: string[]
  /**
   * Classes that it leaves out.
   */
  hide_classes?: string[]
  /**
   * Like show_classes, by prefix.
   */
  show_classes_with_prefix?: string[]
  /**
   * Like hide_classes, by prefix.
   */
  hide_classes_with_prefix?: string[]
  /**
   * Classes whose records the browser neither creates nor edits.
   */
  no_edit_classes?: string[]
  /**
   * Whether, or for which classes, the browser edits existing records.
   */
  allow_edit_instances?: boolean | string[]
  /**
   * The data is in a dump-things service.
   */
  use_service?: boolean
  /**
   * The service's collections. One may have the type write.
   */
  service_base_url?:
    | string
    | {
        /**
         * The collection's address.
         */
        url: string
        /**
         * Whether it is also written to.
         */
        type?: string
      }[]
  /**
   * Path templates by request.
   */
  service_endpoints?: {
    [k: string]: string
  }
  /**
   * What to fetch at the start.
   */
  service_fetch_before?: {
    /**
     * Records.
     */
    'get-record'?: string[]
    /**
     * Classes.
     */
    'get-records'?: string[]
    [k: string]: string[] | undefined
  }
  /**
   * When the service is asked to search.
   */
  service_constrained_search?: {
    /**
     * From how many typed characters.
     */
    min_characters?: number
    /**
     * After how many milliseconds without a key.
     */
    typing_debounce?: number
  }
  /**
   * The address of the server.
   */
  endpoint?: string
  /**
   * Where SPARQL updates go, if not to the endpoint.
   */
  update_endpoint?: string
  /**
   * The named graph with the data.
   */
  endpoint_graph?: string
  /**
   * The kind of full-text index that the SPARQL endpoint has, for searching large classes.
   */
  full_text?: 'virtuoso' | 'fuseki' | 'graphdb' | 'qlever' | 'stardog'
  /**
   * sparql, linked-data, rest, or the name of a plugin's back end.
   */
  protocol?: string
  /**
   * Pipes by name. Any value can be a reference to another pipe's: {{ Pipe('name').key }}.
   */
  pipes?: {
    [k: string]: PipeConfig
  }
  app_name?: Ignored
  page_title?: Ignored
  documentation_url?: Ignored
  source_code_url?: Ignored
  app_theme?: Ignored
  front_page_content?: Ignored
  footer_links?: Ignored
  use_default_shapes?: Ignored
  use_default_data?: Ignored
  use_default_classes?: Ignored
  id_autogenerate_override?: Ignored
  id_resolves_externally?: Ignored
  class_icons?: Ignored
  filter_records_by?: Ignored
  token_info_url?: Ignored
  priority_classes?: Ignored
  allow_copy_record_urls?: Ignored
  [k: string]: unknown
}
export interface EditorConfig {
  /**
   * How records are named in selects, and everywhere else.
   */
  InstancesSelectEditor?: {
    /**
     * Templates by class, or as default.
     */
    autogenerate?: {
      [k: string]: {
        /**
         * A text template for a record's label, or a list to try in turn.
         */
        label?: Texts
        /**
         * The same for the line below the label.
         */
        description?: Texts
        /**
         * The same for a further note.
         */
        note?: Texts
      }
    }
    fetchingsRecordsText?: Ignored
  }
  /**
   * The years that a field for a year takes.
   */
  W3CISO8601YearEditor?: Years
  /**
   * The same for a year with a month.
   */
  W3CISO8601YearMonthEditor?: Years
  /**
   * By class: how the record of an uploaded file is made.
   */
  InstancesUploadEditor?: Uploads
  /**
   * Another name for InstancesUploadEditor.
   */
  InstanceUploadEditor?: Uploads
}
export interface Years {
  /**
   * The first year that is offered.
   */
  yearStart?: number
  /**
   * The last year that is offered.
   */
  yearEnd?: number
}
export interface Uploads {
  [k: string]: {
    /**
     * A text template for the IRI of the new record.
     */
    pid_template?: string
    /**
     * A Turtle template, or content:Name.
     */
    ttl_template?: string
  }
}
export interface LookupConfig {
  /**
   * ror, orcid, wikidata, skosmos, reconciliation, sparql, or the name of a plugin's type.
   */
  type: string
  /**
   * The service's address.
   */
  url?: string
  /**
   * What messages call the service.
   */
  label?: string
  /**
   * A CURIE or IRI. A pick also stores the record's name under this property.
   */
  store_label_as?: string
  /**
   * How many names of stored addresses may be fetched in a minute.
   */
  labels_per_minute?: number
  /**
   * For ror: a filter in its own syntax, such as types:funder.
   */
  filter?: unknown
  /**
   * For ror: the client ID that raises its rate limit.
   */
  client_id?: unknown
  /**
   * For skosmos: the ID of the vocabulary to search, or a list of them.
   */
  vocabulary?: unknown
  /**
   * For skosmos, reconciliation and sparql: finds only records of this class.
   */
  class?: unknown
  /**
   * For wikidata and reconciliation: what stands before an ID in an address.
   */
  namespace?: unknown
  /**
   * For sparql: the property that holds names, or a list of them.
   */
  label_property?: unknown
  /**
   * For sparql: the property that tells records apart, or a list.
   */
  description_property?: unknown
  /**
   * For sparql: a SELECT of ?address, ?label and ?description that uses {{text}}.
   */
  query?: unknown
  [k: string]: unknown
}
export interface ShapePatch {
  [k: string]: unknown
}
export interface PropertyGroup {
  /**
   * The group's heading.
   */
  title?: string
  /**
   * Its place among the groups.
   */
  order?: number | string
  /**
   * Its help.
   */
  description?: string
}
export interface WizardConfig {
  /**
   * The text on its button, and the dialog's title.
   */
  name?: HintText
  /**
   * Shown on top of the dialog.
   */
  description?: HintText
  /**
   * Shown when the pointer rests on its button.
   */
  tooltip?: HintText
  /**
   * Up to four characters, an emoji, an image URL, or a name from a plugin's icons. Any other shows nothing.
   */
  icon?: string
  /**
   * The questions.
   */
  inputs?: WizardInput[]
  /**
   * Questions that are shown one step at a time.
   */
  steps?: {
    /**
     * The step's title.
     */
    name: HintText
    /**
     * Its help.
     */
    description?: HintText
    /**
     * Its questions, with the same keys as the wizard's inputs.
     */
    inputs: WizardInput[]
  }[]
  /**
   * A node shape in place of inputs, from wizard_shapes_url or the store. Each path's local name is a variable, nested ones with dots. If all its fields are in groups, those are the steps.
   */
  shape?: string
  /**
   * A Turtle template, or content:Name.
   */
  template: string
}
export interface WizardInput {
  /**
   * The name of the variable.
   */
  prop: string
  /**
   * The input's label.
   */
  name?: HintText
  /**
   * Its help.
   */
  description?: HintText
  /**
   * The kind of answer. A float is an xsd:decimal.
   */
  type?: 'text' | 'text-paragraph' | 'boolean' | 'int' | 'float' | 'date' | 'drop-down' | 'instance' | 'upload'
  /**
   * What the empty input shows.
   */
  placeholder?: HintText
  /**
   * It must be answered.
   */
  required?: boolean
  /**
   * A regex that must match somewhere in the answer.
   */
  pattern?: string | null
  /**
   * Shown when the pattern does not match.
   */
  message?: HintText
  /**
   * The answer that it starts with.
   */
  default?: unknown
  /**
   * It takes several answers.
   */
  multi_valued?: boolean
  /**
   * For drop-down: the values, or each with a label.
   */
  options?: (
    | string
    | number
    | {
        /**
         * What the template gets.
         */
        value: string | number
        /**
         * What the user sees.
         */
        label?: HintText
      }
  )[]
  /**
   * For instance: the class to pick from.
   */
  class?: string
  /**
   * In place of type: a property of the shapes, whose editor and constraints this input borrows. class says whose, where they differ.
   */
  property?: string
  /**
   * The name of the step that this input is on.
   */
  step?: string
}
export interface PipeConfig {
  /**
   * sparql, file, hydra, json, csv, or the name of a plugin's connector.
   */
  connector?: string
  /**
   * The source. For json and csv it may hold {begin}, {end}, {offset}, {page}, {cursor} and {limit}.
   */
  url?: string
  /**
   * Reads only this named graph.
   */
  graph?: string
  /**
   * Takes only the records of this class.
   */
  class?: string
  /**
   * Properties: datetime says when a record changed, and the others identify it.
   */
  columns?: Record<string, string> | string[]
  /**
   * What a sync asks for.
   */
  fetch?: {
    /**
     * How far before the last sync time it starts.
     */
    backtrack_minutes?: number
    /**
     * The number of records in a chunk.
     */
    limit?: number
  }
  /**
   * What a verification goes over.
   */
  verify?: {
    /**
     * The length of one window.
     */
    chunk_minutes?: number
    /**
     * How far back it goes.
     */
    bound_seconds?: number
    /**
     * How far back it goes.
     */
    bound_minutes?: number
    /**
     * How far back it goes.
     */
    bound_hours?: number
    /**
     * How far back it goes.
     */
    bound_days?: number
    /**
     * How far back it goes.
     */
    bound_weeks?: number
    /**
     * How far back it goes.
     */
    bound_years?: number
    [k: string]: number | undefined
  }
  /**
   * When it runs, such as: every 30 minutes.
   */
  schedule?: string
  /**
   * Pipes to sync after this one.
   */
  then?: Texts
  /**
   * A pipe whose parameters this one inherits.
   */
  reference?: string
  /**
   * For finding pipes.
   */
  tags?: string[]
  /**
   * A Turtle template for each row, or content:Name.
   */
  template?: string
  /**
   * The dotted path to the list of rows.
   */
  rows?: string
  /**
   * The dotted path to the link to the next page, or to the value for {cursor}.
   */
  next?: string
  /**
   * The number of the first {page}. Without it, 0 and 1 are tried.
   */
  first_page?: number
  /**
   * How the rows write numbers and dates, such as de or en-GB.
   */
  locale?: string
  /**
   * Datatypes by the name of a row's field.
   */
  dtypes?: {
    [k: string]: string
  }
  /**
   * Converts values to their dtypes, and refuses those that do not fit.
   */
  enforce?: boolean
  /**
   * Gives each record the time at which it came or changed.
   */
  autotime?: boolean
  [k: string]: unknown
}

// Generated from the manifest by `npm run generate`.
import type * as elements from '../index.js'
import type { FormChangeDetail } from '../index.js'
import type { Model, Props, Tag } from './types.js'

export interface TagProps {
  'change-review': Props<
    elements.ChangeReview,
    never,
    {
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSubmit: (event: CustomEvent) => void
    }
  >
  'class-tree': Props<
    elements.ClassTree,
    'publish' | 'value',
    {
      onChange: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
    }
  >
  'hydra-collection': Props<
    elements.HydraCollection,
    'fetch' | 'headers' | 'resource',
    {
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSelect: (event: CustomEvent) => void
    }
  >
  'hydra-form': Props<
    elements.HydraForm,
    'fetch' | 'headers' | 'operation' | 'resource',
    {
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSubmit: (event: CustomEvent) => void
    }
  >
  'instance-list': Props<
    elements.InstanceList,
    'filterBy' | 'ofClass' | 'pageSize' | 'publish' | 'query' | 'value',
    {
      onChange: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
    }
  >
  'instance-select': Props<
    elements.InstanceSelect,
    | 'classes'
    | 'config'
    | 'data'
    | 'disabled'
    | 'fetch'
    | 'headers'
    | 'hideLabel'
    | 'ignoreImports'
    | 'label'
    | 'multiple'
    | 'name'
    | 'noCreate'
    | 'ofClass'
    | 'placeholder'
    | 'publish'
    | 'query'
    | 'required'
    | 'shapes'
    | 'source'
    | 'timeout'
    | 'value',
    {
      onChange: (event: CustomEvent) => void
      onInput: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onRdfWarning: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
    }
  >
  'instance-upload': Props<
    elements.InstanceUpload,
    'accept' | 'label' | 'ofClass' | 'value',
    {
      onChange: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onUpload: (event: CustomEvent) => void
    }
  >
  'rdf-label': Props<
    elements.RdfLabel,
    'show' | 'subject' | 'template',
    { onRdfError: (event: CustomEvent) => void; onReady: (event: CustomEvent) => void }
  >
  'rdf-store': Props<
    elements.RdfStore,
    | 'allow'
    | 'backend'
    | 'classes'
    | 'config'
    | 'data'
    | 'endpoint'
    | 'fetch'
    | 'graph'
    | 'headers'
    | 'ignoreImports'
    | 'persist'
    | 'protocol'
    | 'shapes'
    | 'timeout'
    | 'token'
    | 'updateEndpoint',
    {
      onPendingChange: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onRdfWarning: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
    }
  >
  'record-page': Props<
    elements.RecordPage,
    'ofClass' | 'readonly' | 'subject',
    {
      onCancel: (event: CustomEvent) => void
      onDelete: (event: CustomEvent) => void
      onOpen: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSave: (event: CustomEvent) => void
    }
  >
  'shacl-browser': Props<
    elements.ShaclBrowser,
    'history' | 'ofClass' | 'readonly' | 'subject',
    {
      onNavigate: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
    }
  >
  'shacl-designer': Props<
    elements.ShaclDesigner,
    'classes' | 'config' | 'data' | 'hints' | 'ignoreImports' | 'namespace' | 'output' | 'shape' | 'shapes' | 'subject',
    {
      onChange: (event: CustomEvent) => void
      onPreview: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onRdfWarning: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
    }
  >
  'shacl-field': Props<
    elements.ShaclField,
    'path',
    { onRdfError: (event: CustomEvent) => void; onReady: (event: CustomEvent) => void }
  >
  'shacl-fields': Props<
    elements.ShaclFields,
    never,
    { onRdfError: (event: CustomEvent) => void; onReady: (event: CustomEvent) => void }
  >
  'shacl-form': Props<
    elements.ShaclForm,
    | 'allFields'
    | 'classes'
    | 'collapse'
    | 'config'
    | 'create'
    | 'data'
    | 'disabled'
    | 'fetch'
    | 'graph'
    | 'headers'
    | 'hints'
    | 'ignoreImports'
    | 'json'
    | 'layout'
    | 'mode'
    | 'name'
    | 'namespace'
    | 'noButtons'
    | 'shape'
    | 'shapes'
    | 'subject'
    | 'submitButton'
    | 'timeout'
    | 'value'
    | 'valueFormat',
    {
      onChange: (event: CustomEvent<FormChangeDetail>) => void
      onInput: (event: CustomEvent) => void
      onQuery: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onRdfWarning: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSave: (event: CustomEvent) => void
      onSubmit: (event: CustomEvent) => void
    }
  >
  'sparql-table': Props<
    elements.SparqlTable,
    'columns' | 'hideFooter' | 'hideHeader' | 'label' | 'pageSize' | 'publish' | 'query' | 'selectable' | 'variables',
    {
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSelect: (event: CustomEvent) => void
    }
  >
  'sync-status': Props<
    elements.SyncStatus,
    'pipe',
    { onRdfError: (event: CustomEvent) => void; onReady: (event: CustomEvent) => void }
  >
  'wizard-dialog': Props<
    elements.WizardDialog,
    'open' | 'subject' | 'wizard',
    {
      onClose: (event: CustomEvent) => void
      onRdfError: (event: CustomEvent) => void
      onReady: (event: CustomEvent) => void
      onSave: (event: CustomEvent) => void
    }
  >
}

declare module 'vue' {
  interface GlobalComponents {
    /** Lists the store's pending changes by record, and lets the user discard, download or submit them. Where someone else changed the same values, it shows both and lets the user choose. */
    'change-review': Tag<elements.ChangeReview, TagProps['change-review']>
    /** Shows the classes that have a shape or records as a tree, with the number of their records. */
    'class-tree': Tag<elements.ClassTree, TagProps['class-tree']>
    /** Lists the members of a Hydra collection, with its paging and its search form. */
    'hydra-collection': Tag<elements.HydraCollection, TagProps['hydra-collection']>
    /** Shows the form for an operation of a Hydra API, and sends its request. */
    'hydra-form': Tag<elements.HydraForm, TagProps['hydra-form']>
    /** Lists the records of a class, with search, sorting and paging. */
    'instance-list': Tag<elements.InstanceList, TagProps['instance-list']>
    /** Picks one or several records of a class, by searching their labels. It takes part in a native `<form>`. */
    'instance-select': Tag<elements.InstanceSelect, TagProps['instance-select'] & Model<string>>
    /** Uploads a file and makes a record of it, by the templates that the config gives its class. That record is then selected. */
    'instance-upload': Tag<elements.InstanceUpload, TagProps['instance-upload']>
    /** Shows the label, description or note of a resource, and follows its changes. */
    'rdf-label': Tag<elements.RdfLabel, TagProps['rdf-label']>
    /** Loads shapes, data and config, and provides one store to the elements inside it. */
    'rdf-store': Tag<elements.RdfStore, TagProps['rdf-store']>
    /** Shows one record with a tab for each of its shapes and the links to it, and lets the user edit, duplicate or delete it. */
    'record-page': Tag<elements.RecordPage, TagProps['record-page']>
    /** A whole data application: the classes, their records, one record, and the review of changes. */
    'shacl-browser': Tag<elements.ShaclBrowser, TagProps['shacl-browser']>
    /** Lets someone who knows no SHACL design a form. The shapes are its data, and each edit is a changeset on them. */
    'shacl-designer': Tag<elements.ShaclDesigner, TagProps['shacl-designer']>
    /** Shows one field of the `<shacl-form>` around it, where the page puts it. Once a field is placed, only placed ones show. */
    'shacl-field': Tag<elements.ShaclField, TagProps['shacl-field']>
    /** Shows the fields of the `<shacl-form>` around it that no `<shacl-field>` shows. It has the form's CSS parts for them. */
    'shacl-fields': Tag<elements.ShaclFields, TagProps['shacl-fields']>
    /** Creates, edits or shows one record, by its shapes. Alone, it loads its own sources. */
    'shacl-form': Tag<elements.ShaclForm, TagProps['shacl-form'] & Model<string>>
    /** Shows the results of a SPARQL SELECT, from the store's endpoint or its local data. */
    'sparql-table': Tag<elements.SparqlTable, TagProps['sparql-table']>
    /** Shows each pipe of the store with its progress, its last result, its next runs and its log, and lets the user control it. */
    'sync-status': Tag<elements.SyncStatus, TagProps['sync-status']>
    /** Asks a few questions and turns the answers into triples, as the config declares. Inside a `<shacl-form>` it writes into that form's draft, and otherwise into the store. */
    'wizard-dialog': Tag<elements.WizardDialog, TagProps['wizard-dialog']>
  }
}

// Generated from the manifest by `npm run generate`.
import { createComponent, type EventName } from '@lit/react'
import * as React from 'react'
import * as elements from '../index.js'
import type { FormChangeDetail } from '../index.js'

export { useField } from './use-field.js'

/** Lists the store's pending changes by record, and lets the user discard, download or submit them. Where someone else changed the same values, it shows both and lets the user choose. */
export const ChangeReview = createComponent({
  react: React,
  tagName: 'change-review',
  elementClass: elements.ChangeReview,
  events: {
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSubmit: 'submit' as EventName<CustomEvent>,
  },
})

/** Shows the classes that have a shape or records as a tree, with the number of their records. */
export const ClassTree = createComponent({
  react: React,
  tagName: 'class-tree',
  elementClass: elements.ClassTree,
  events: {
    onChange: 'change' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
  },
})

/** Lists the members of a Hydra collection, with its paging and its search form. */
export const HydraCollection = createComponent({
  react: React,
  tagName: 'hydra-collection',
  elementClass: elements.HydraCollection,
  events: {
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSelect: 'select' as EventName<CustomEvent>,
  },
})

/** Shows the form for an operation of a Hydra API, and sends its request. */
export const HydraForm = createComponent({
  react: React,
  tagName: 'hydra-form',
  elementClass: elements.HydraForm,
  events: {
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSubmit: 'submit' as EventName<CustomEvent>,
  },
})

/** Lists the records of a class, with search, sorting and paging. */
export const InstanceList = createComponent({
  react: React,
  tagName: 'instance-list',
  elementClass: elements.InstanceList,
  events: {
    onChange: 'change' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
  },
})

/** Picks one or several records of a class, by searching their labels. It takes part in a native `<form>`. */
export const InstanceSelect = createComponent({
  react: React,
  tagName: 'instance-select',
  elementClass: elements.InstanceSelect,
  events: {
    onChange: 'change' as EventName<CustomEvent>,
    onInput: 'input' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onRdfWarning: 'rdf-warning' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
  },
})

/** Uploads a file and makes a record of it, by the templates that the config gives its class. That record is then selected. */
export const InstanceUpload = createComponent({
  react: React,
  tagName: 'instance-upload',
  elementClass: elements.InstanceUpload,
  events: {
    onChange: 'change' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onUpload: 'upload' as EventName<CustomEvent>,
  },
})

/** Shows the label, description or note of a resource, and follows its changes. */
export const RdfLabel = createComponent({
  react: React,
  tagName: 'rdf-label',
  elementClass: elements.RdfLabel,
  events: { onRdfError: 'rdf-error' as EventName<CustomEvent>, onReady: 'ready' as EventName<CustomEvent> },
})

/** Loads shapes, data and config, and provides one store to the elements inside it. */
export const RdfStore = createComponent({
  react: React,
  tagName: 'rdf-store',
  elementClass: elements.RdfStore,
  events: {
    onPendingChange: 'pending-change' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onRdfWarning: 'rdf-warning' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
  },
})

/** Shows one record with a tab for each of its shapes and the links to it, and lets the user edit, duplicate or delete it. */
export const RecordPage = createComponent({
  react: React,
  tagName: 'record-page',
  elementClass: elements.RecordPage,
  events: {
    onCancel: 'cancel' as EventName<CustomEvent>,
    onDelete: 'delete' as EventName<CustomEvent>,
    onOpen: 'open' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSave: 'save' as EventName<CustomEvent>,
  },
})

/** A whole data application: the classes, their records, one record, and the review of changes. */
export const ShaclBrowser = createComponent({
  react: React,
  tagName: 'shacl-browser',
  elementClass: elements.ShaclBrowser,
  events: {
    onNavigate: 'navigate' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
  },
})

/** Lets someone who knows no SHACL design a form. The shapes are its data, and each edit is a changeset on them. */
export const ShaclDesigner = createComponent({
  react: React,
  tagName: 'shacl-designer',
  elementClass: elements.ShaclDesigner,
  events: {
    onChange: 'change' as EventName<CustomEvent>,
    onPreview: 'preview' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onRdfWarning: 'rdf-warning' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
  },
})

/** Shows one field of the `<shacl-form>` around it, where the page puts it. Once a field is placed, only placed ones show. */
export const ShaclField = createComponent({
  react: React,
  tagName: 'shacl-field',
  elementClass: elements.ShaclField,
  events: { onRdfError: 'rdf-error' as EventName<CustomEvent>, onReady: 'ready' as EventName<CustomEvent> },
})

/** Shows the fields of the `<shacl-form>` around it that no `<shacl-field>` shows. It has the form's CSS parts for them. */
export const ShaclFields = createComponent({
  react: React,
  tagName: 'shacl-fields',
  elementClass: elements.ShaclFields,
  events: { onRdfError: 'rdf-error' as EventName<CustomEvent>, onReady: 'ready' as EventName<CustomEvent> },
})

/** Creates, edits or shows one record, by its shapes. Alone, it loads its own sources. */
export const ShaclForm = createComponent({
  react: React,
  tagName: 'shacl-form',
  elementClass: elements.ShaclForm,
  events: {
    onChange: 'change' as EventName<CustomEvent<FormChangeDetail>>,
    onInput: 'input' as EventName<CustomEvent>,
    onQuery: 'query' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onRdfWarning: 'rdf-warning' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSave: 'save' as EventName<CustomEvent>,
    onSubmit: 'submit' as EventName<CustomEvent>,
  },
})

/** Shows the results of a SPARQL SELECT, from the store's endpoint or its local data. */
export const SparqlTable = createComponent({
  react: React,
  tagName: 'sparql-table',
  elementClass: elements.SparqlTable,
  events: {
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSelect: 'select' as EventName<CustomEvent>,
  },
})

/** Shows each pipe of the store with its progress, its last result, its next runs and its log, and lets the user control it. */
export const SyncStatus = createComponent({
  react: React,
  tagName: 'sync-status',
  elementClass: elements.SyncStatus,
  events: { onRdfError: 'rdf-error' as EventName<CustomEvent>, onReady: 'ready' as EventName<CustomEvent> },
})

/** Asks a few questions and turns the answers into triples, as the config declares. Inside a `<shacl-form>` it writes into that form's draft, and otherwise into the store. */
export const WizardDialog = createComponent({
  react: React,
  tagName: 'wizard-dialog',
  elementClass: elements.WizardDialog,
  events: {
    onClose: 'close' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSave: 'save' as EventName<CustomEvent>,
  },
})

type Tag<Element, Property extends keyof Element, More> = React.DetailedHTMLProps<
  React.HTMLAttributes<Element>,
  Element
> &
  Partial<Pick<Element, Property>> &
  Partial<More>

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX types live in a namespace
  namespace JSX {
    interface IntrinsicElements {
      'change-review': Tag<
        elements.ChangeReview,
        never,
        {
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onsubmit: (event: CustomEvent) => void
        }
      >
      'class-tree': Tag<
        elements.ClassTree,
        'publish' | 'value',
        {
          onchange: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
      >
      'hydra-collection': Tag<
        elements.HydraCollection,
        'fetch' | 'headers' | 'resource',
        {
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onselect: (event: CustomEvent) => void
        }
      >
      'hydra-form': Tag<
        elements.HydraForm,
        'fetch' | 'headers' | 'operation' | 'resource',
        {
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onsubmit: (event: CustomEvent) => void
        }
      >
      'instance-list': Tag<
        elements.InstanceList,
        'filterBy' | 'ofClass' | 'pageSize' | 'publish' | 'query' | 'value',
        {
          'filter-by': elements.InstanceList['filterBy']
          'of-class': elements.InstanceList['ofClass']
          'page-size': elements.InstanceList['pageSize']
          onchange: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
      >
      'instance-select': Tag<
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
          'hide-label': elements.InstanceSelect['hideLabel']
          'ignore-imports': elements.InstanceSelect['ignoreImports']
          'no-create': elements.InstanceSelect['noCreate']
          'of-class': elements.InstanceSelect['ofClass']
          onchange: (event: CustomEvent) => void
          oninput: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          'onrdf-warning': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
      >
      'instance-upload': Tag<
        elements.InstanceUpload,
        'accept' | 'label' | 'ofClass' | 'value',
        {
          'of-class': elements.InstanceUpload['ofClass']
          onchange: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onupload: (event: CustomEvent) => void
        }
      >
      'rdf-label': Tag<
        elements.RdfLabel,
        'show' | 'subject' | 'template',
        { 'onrdf-error': (event: CustomEvent) => void; onready: (event: CustomEvent) => void }
      >
      'rdf-store': Tag<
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
          'ignore-imports': elements.RdfStore['ignoreImports']
          'update-endpoint': elements.RdfStore['updateEndpoint']
          'onpending-change': (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          'onrdf-warning': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
      >
      'record-page': Tag<
        elements.RecordPage,
        'ofClass' | 'readonly' | 'subject',
        {
          'of-class': elements.RecordPage['ofClass']
          oncancel: (event: CustomEvent) => void
          ondelete: (event: CustomEvent) => void
          onopen: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onsave: (event: CustomEvent) => void
        }
      >
      'shacl-browser': Tag<
        elements.ShaclBrowser,
        'history' | 'ofClass' | 'readonly' | 'subject',
        {
          'of-class': elements.ShaclBrowser['ofClass']
          onnavigate: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
      >
      'shacl-designer': Tag<
        elements.ShaclDesigner,
        | 'classes'
        | 'config'
        | 'data'
        | 'hints'
        | 'ignoreImports'
        | 'namespace'
        | 'output'
        | 'shape'
        | 'shapes'
        | 'subject',
        {
          'ignore-imports': elements.ShaclDesigner['ignoreImports']
          onchange: (event: CustomEvent) => void
          onpreview: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          'onrdf-warning': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
      >
      'shacl-field': Tag<
        elements.ShaclField,
        'path',
        { 'onrdf-error': (event: CustomEvent) => void; onready: (event: CustomEvent) => void }
      >
      'shacl-fields': Tag<
        elements.ShaclFields,
        never,
        { 'onrdf-error': (event: CustomEvent) => void; onready: (event: CustomEvent) => void }
      >
      'shacl-form': Tag<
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
          'all-fields': elements.ShaclForm['allFields']
          'ignore-imports': elements.ShaclForm['ignoreImports']
          'no-buttons': elements.ShaclForm['noButtons']
          'submit-button': elements.ShaclForm['submitButton']
          'value-format': elements.ShaclForm['valueFormat']
          onchange: (event: CustomEvent<FormChangeDetail>) => void
          oninput: (event: CustomEvent) => void
          onquery: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          'onrdf-warning': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onsave: (event: CustomEvent) => void
          onsubmit: (event: CustomEvent) => void
        }
      >
      'sparql-table': Tag<
        elements.SparqlTable,
        | 'columns'
        | 'hideFooter'
        | 'hideHeader'
        | 'label'
        | 'pageSize'
        | 'publish'
        | 'query'
        | 'selectable'
        | 'variables',
        {
          'hide-footer': elements.SparqlTable['hideFooter']
          'hide-header': elements.SparqlTable['hideHeader']
          'page-size': elements.SparqlTable['pageSize']
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onselect: (event: CustomEvent) => void
        }
      >
      'sync-status': Tag<
        elements.SyncStatus,
        'pipe',
        { 'onrdf-error': (event: CustomEvent) => void; onready: (event: CustomEvent) => void }
      >
      'wizard-dialog': Tag<
        elements.WizardDialog,
        'open' | 'subject' | 'wizard',
        {
          onclose: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onsave: (event: CustomEvent) => void
        }
      >
    }
  }
}

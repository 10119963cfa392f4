// Generated from the manifest by `npm run generate`.
import { createComponent, type EventName } from '@lit/react'
import * as React from 'react'
import * as elements from '../index.js'
import type { FormChangeDetail } from '../index.js'

/** Lists the store's pending changes by record, and lets the user discard, download or submit them. */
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

/** Creates, edits or shows one record, by its shapes. Alone, it loads its own sources. */
export const ShaclForm = createComponent({
  react: React,
  tagName: 'shacl-form',
  elementClass: elements.ShaclForm,
  events: {
    onChange: 'change' as EventName<CustomEvent<FormChangeDetail>>,
    onInput: 'input' as EventName<CustomEvent>,
    onRdfError: 'rdf-error' as EventName<CustomEvent>,
    onRdfWarning: 'rdf-warning' as EventName<CustomEvent>,
    onReady: 'ready' as EventName<CustomEvent>,
    onSave: 'save' as EventName<CustomEvent>,
    onSubmit: 'submit' as EventName<CustomEvent>,
  },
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
        | 'required'
        | 'shapes'
        | 'source'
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
        'backend' | 'classes' | 'config' | 'data' | 'fetch' | 'headers' | 'ignoreImports' | 'persist' | 'shapes',
        {
          'ignore-imports': elements.RdfStore['ignoreImports']
          'onpending-change': (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          'onrdf-warning': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
        }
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
        | 'ignoreImports'
        | 'mode'
        | 'name'
        | 'namespace'
        | 'noButtons'
        | 'shape'
        | 'shapes'
        | 'subject'
        | 'submitButton'
        | 'value',
        {
          'all-fields': elements.ShaclForm['allFields']
          'ignore-imports': elements.ShaclForm['ignoreImports']
          'no-buttons': elements.ShaclForm['noButtons']
          'submit-button': elements.ShaclForm['submitButton']
          onchange: (event: CustomEvent<FormChangeDetail>) => void
          oninput: (event: CustomEvent) => void
          'onrdf-error': (event: CustomEvent) => void
          'onrdf-warning': (event: CustomEvent) => void
          onready: (event: CustomEvent) => void
          onsave: (event: CustomEvent) => void
          onsubmit: (event: CustomEvent) => void
        }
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

import { property } from 'lit/decorators.js'
import type { Hints } from '../../src/store/config/hints.js'
import type { StoreSources } from '../../src/store/loader.js'
import { SourceElement } from '../controllers/source-element.js'
import {
  DATA_ATTRIBUTES,
  settingsFromDataAttributes,
  sourcesFromDataAttributes,
  type Settings,
} from './data-attributes.js'

/** The attributes of `<shacl-form>`, under our names and under those of `@ulb-darmstadt/shacl-form`. */
export abstract class FormSettings extends SourceElement {
  /** The node shape, or its class. Without it the form goes by the subject's classes, or offers the choice. */
  @property() shape?: string
  /** The record to edit. If the data says nothing of it, it is created. */
  @property() subject?: string
  /** `view` shows the record as a page to read. `query` turns the shape into a search form. */
  @property() mode?: 'edit' | 'view' | 'query'
  /** Starts a new record even if the data holds one that fits. */
  @property({ type: Boolean }) create = false
  /** The name under which the record's Turtle is submitted with a native `<form>`. */
  @property({ reflect: true }) name?: string
  /** Goes before the UUID in the IRI of a new record. */
  @property() namespace?: string
  /** The named graph that new triples go into. */
  @property() graph?: string
  /** Shows the save button, with this label if there is one. Inside an `<rdf-store>` it is shown anyway. */
  @property({ attribute: 'submit-button' }) submitButton?: string
  /** Leaves out the buttons below the form. */
  @property({ type: Boolean, attribute: 'no-buttons' }) noButtons = false
  /** Lets groups and nested records be folded, and says how they start. */
  @property() collapse?: 'open' | 'closed'
  /** Starts a long form with every field shown. */
  @property({ type: Boolean, attribute: 'all-fields' }) allFields = false

  /** How this form's fields are presented: what stands under one class in the config's `hints`. Set a new object to change them. */
  @property({ attribute: false }) hints?: Hints

  private resolveImport?: StoreSources['resolveImport']
  private provideInstances?: StoreSources['provideInstances']

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...DATA_ATTRIBUTES]
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value)
    if (name.startsWith('data-')) this.requestUpdate()
  }

  /** Gives the text of each `owl:imports` in place of fetching it. */
  setRdfUrlResolver(resolver: (url: string) => string | undefined | Promise<string | undefined>): void {
    this.resolveImport = resolver
    this.requestUpdate()
  }

  /** Gives RDF text with instances of the classes that the shapes name, for the selects to offer. */
  setClassInstanceProvider(provider: (classes: Set<string>) => string | undefined | Promise<string | undefined>): void {
    this.provideInstances = provider
    this.requestUpdate()
  }

  protected get settings(): Settings {
    const given = settingsFromDataAttributes(this)
    return {
      ...given,
      shape: this.shape || given.shape,
      subject: this.subject || given.subject,
      namespace: this.namespace || given.namespace,
      graph: this.graph || given.graph,
      mode: this.mode || given.mode || 'edit',
      submitButton: this.submitButton ?? given.submitButton,
      collapse: this.collapse ?? given.collapse,
    }
  }

  protected override sources(): StoreSources {
    const { resolveImport, provideInstances } = this
    return { ...sourcesFromDataAttributes(this, super.sources()), resolveImport, provideInstances }
  }

  protected override languages(): string[] {
    const { language } = this.dataset
    return [...new Set([...(language ? [language] : []), ...super.languages()])]
  }
}

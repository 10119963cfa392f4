// The attributes of @ulb-darmstadt/shacl-form 3.x, so that its pages run after swapping the script.
import type { StoreSources } from '../../src/store/loader.js'
import type { SourceDescription } from '../../src/store/sources/source.js'

export const DATA_ATTRIBUTES =
  `shapes shapes-url shape-subject values values-url values-subject values-namespace values-graph language
  loading ignore-owl-imports view mode collapse submit-button show-node-ids show-root-shape-label proxy dense
  preserve-unmapped-values generate-node-shape-reference`
    .split(/\s+/)
    .map(name => `data-${name}`)

export interface Settings {
  shape?: string
  subject?: string
  namespace?: string
  graph?: string
  loadingText?: string
  mode: string
  collapse?: 'open' | 'closed'
  submitButton?: string
  showIds: boolean
  showTitle: boolean
  givesAllData: boolean
  shapeReference?: string
}

/** Its flags are on when present, unless they say "false". */
const isOn = (value: string | undefined): boolean => value !== undefined && value !== 'false'

/** An IRI there is never a CURIE. */
const asIri = (value: string | undefined): string | undefined =>
  value && !value.startsWith('_:') && value.includes(':') ? `<${value}>` : value

function sourceOf(text?: string, url?: string): SourceDescription[] {
  if (text) return [{ text }]
  return url ? [{ url }] : []
}

export function sourcesFromDataAttributes({ dataset }: HTMLElement, own: StoreSources): StoreSources {
  return {
    ...own,
    shapes: [own.shapes ?? [], sourceOf(dataset.shapes, dataset.shapesUrl)] as SourceDescription[],
    data: [own.data ?? [], sourceOf(dataset.values, dataset.valuesUrl)] as SourceDescription[],
    ignoreImports: own.ignoreImports || isOn(dataset.ignoreOwlImports),
    importProxy: dataset.proxy,
  }
}

function collapseFrom(value: string | undefined): Settings['collapse'] {
  if (!isOn(value)) return undefined
  return value === 'open' ? 'open' : 'closed'
}

/** Our own attributes come first. */
export function settingsOf(form: HTMLElement & Partial<Settings>): Settings {
  const { dataset } = form
  const peerMode = dataset.mode ?? (isOn(dataset.view) ? 'view' : undefined)
  return {
    shape: form.shape || asIri(dataset.shapeSubject),
    subject: form.subject || asIri(dataset.valuesSubject),
    namespace: form.namespace || dataset.valuesNamespace,
    graph: form.graph || asIri(dataset.valuesGraph),
    loadingText: dataset.loading,
    mode: form.mode || peerMode || 'edit',
    collapse: form.collapse ?? collapseFrom(dataset.collapse),
    submitButton: form.submitButton ?? dataset.submitButton,
    showIds: isOn(dataset.showNodeIds),
    showTitle: isOn(dataset.showRootShapeLabel),
    givesAllData: isOn(dataset.preserveUnmappedValues),
    shapeReference: asIri(dataset.generateNodeShapeReference),
  }
}

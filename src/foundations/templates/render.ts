// The way to a text template for whoever has no store.
import type { DatasetCore } from '@rdfjs/types'
import { GraphView } from '../graph/graph.js'
import type { Prefixes } from '../rdf/iris.js'
import type { Term } from '../rdf/terms.js'
import { TemplateScope } from './scope.js'
import { TextRenderer } from './text.js'
import type { Transform } from './transforms.js'
import type { Variables } from './variables.js'

/**
 * What a text template is rendered with. A path in it starts at `subject`, and is looked up in `dataset`.
 *
 * @example
 * const options: RenderOptions = { variables: { given: 'Ada' }, missing: '…' }
 * renderTemplate('{given} {family}', options) // 'Ada …'
 */
export interface RenderOptions {
  /** Where properties are read from. */
  dataset?: DatasetCore
  /** The record whose properties are read. */
  subject?: Term
  /** Namespaces by prefix, for the template's CURIEs. */
  prefixes?: Prefixes
  /** The preferred languages, best first. */
  languages?: readonly string[]
  /** The values for its variables. */
  variables?: Variables
  /** Transforms besides the built-in ones. */
  transforms?: readonly Transform[]
  /** Written for a missing value in the second pass. The default is `?`. */
  missing?: string
}

/**
 * Renders a text template, or the best of a list. Gives undefined where nothing was found.
 *
 * @example
 * renderTemplate('Hello, {name | upper}', { variables: { name: 'Ada' } }) // 'Hello, ADA'
 */
export function renderTemplate(template: string | readonly string[], options: RenderOptions = {}): string | undefined {
  const { dataset, subject, prefixes, languages, variables, transforms, missing } = options
  const scope = new TemplateScope(prefixes, transforms)
  const graph = dataset && new GraphView((...pattern) => [...dataset.match(...pattern)])
  const templates = [template].flat().map(each => scope.read(each))
  return new TextRenderer({ scope, graph, languages, variables, missing: () => missing }).render(templates, subject)
}

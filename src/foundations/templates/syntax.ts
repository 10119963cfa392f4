import type { NamedNode } from '../rdf/terms.js'

/** A CURIE or an IRI as written, resolved only once the prefixes are known. */
export interface Name {
  text: string
  isIri: boolean
  offset: number
}

export interface Step {
  inverse: boolean
  property: Name | NamedNode
  filters: Filter[]
}

export interface Filter {
  path: Step[]
  equals: Name | string
}

export interface Call {
  name: string
  args: string[]
  offset: number
}

export interface Placeholder {
  /** A variable's dotted name, or a path from the record. */
  source: string | Step[]
  calls: Call[]
  /** What stands in for a missing value. `?` is the empty template, and a default is one of plain text. */
  fallback?: Part[]
  offset: number
}

export type Part = string | Placeholder

export class TemplateError extends Error {
  constructor(cause: string, template: string, offset: number) {
    const lines = template.slice(0, offset).split('\n')
    const column = `column ${lines[lines.length - 1].length + 1}`
    const excerpt = template.length > 80 ? `${template.slice(0, 80)}…` : template
    super(
      template.includes('\n') ? `${cause} at line ${lines.length}, ${column}` : `${cause} at ${column} of “${excerpt}”`,
    )
    this.name = 'TemplateError'
  }
}

import { cleanText } from '../../../foundations/rdf/formats/decode.js'
import { TemplateParser } from '../../../foundations/templates/parser.js'
import { markPlaceholders } from '../../../foundations/templates/scanner.js'
import type { Part, Placeholder } from '../../../foundations/templates/syntax.js'
import type { Pipe } from '../pipe.js'

export type Row = Record<string, unknown>

export function templateOf({ parameters: { template }, store }: Pipe): string {
  if (!template) throw new Error('it gives rows, and has no template for them')
  return store.definitions.content(template)
}

function variablesIn(part: Part): string[] {
  if (typeof part === 'string') return []
  const own = typeof part.source === 'string' && part.source !== '_randomUUID' ? [part.source] : []
  return [...own, ...(part.fallback ?? []).flatMap(variablesIn)]
}

function placeholdersOf(pipe: Pipe): Placeholder[] {
  const placeholders: Placeholder[] = []
  markPlaceholders(new TemplateParser(cleanText(templateOf(pipe))), placeholder => {
    placeholders.push(placeholder)
    return ''
  })
  return placeholders
}

const fieldsIn = (placeholders: Placeholder[]): string[] => [...new Set(placeholders.flatMap(variablesIn))]

/** The fields of a row that the pipe's template reads. */
export const fieldsOf = (pipe: Pipe): string[] => fieldsIn(placeholdersOf(pipe))

export const fieldsWithoutFallback = (pipe: Pipe): string[] =>
  fieldsIn(placeholdersOf(pipe).filter(each => !each.fallback))

export const valueAt = (holder: unknown, path: string): unknown =>
  Object.hasOwn(Object(holder), path)
    ? (holder as Row)[path]
    : path.split('.').reduce((inner: unknown, key) => Object(inner)[key], holder)

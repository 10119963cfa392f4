import { cleanText } from '../../foundations/rdf/formats/decode.js'
import { extensionOf } from '../../foundations/rdf/formats/format.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { openSource, type LoadContext, type LoadedDocument } from '../sources/documents.js'
import type { SourceDescription } from '../sources/source.js'
import type { Config } from './config.js'

export type ConfigSource = string | URL | Blob | Config

/** A config as it was given, or the text that it stands for. */
export type OpenConfig = { value: Config } | { document: LoadedDocument }

function describeConfig(source: ConfigSource): SourceDescription {
  if (source instanceof Blob) return { file: source }
  const isText = typeof source === 'string' && /^\s*\{|\n|:\s/.test(source)
  return isText ? { text: cleanText(source), name: 'the config' } : { url: String(source) }
}

/** This is apart from reading a config, so that its text and the code that reads it are fetched side by side. */
export async function openConfig(source: ConfigSource, context: LoadContext): Promise<OpenConfig> {
  if (isRecord(source) && !(source instanceof URL || source instanceof Blob)) return { value: source }
  const described = describeConfig(source)
  // A failure is told when the parser is asked for.
  if (/^ya?ml$/.test(extensionOf(described.url ?? ''))) import('yaml').catch(() => undefined)
  const [document] = await openSource(described, context, 'application/json, application/yaml, */*;q=0.1')
  return { document }
}

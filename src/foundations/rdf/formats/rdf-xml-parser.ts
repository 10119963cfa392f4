import { RdfXmlParser, type IActiveTag } from 'rdfxml-streaming-parser'
import { isAbsoluteIri } from '../iris.js'
import type { NamedNode } from '../terms.js'

type Tag = Parameters<RdfXmlParser['onTag']>[0]

interface Internals {
  activeTagStack: { text?: string; childrenStringTags?: string[] }[]
  saxParser: { ENTITIES: Record<string, string> }
}

const LONGEST_ENTITY = 10_000
const ROOT = { uri: RdfXmlParser.RDF, prefix: 'rdf', local: 'RDF', name: 'rdf:RDF', attributes: {} } as Tag
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Mends the places where the library's parser changes data without a word. */
export class ExactRdfXmlParser extends RdfXmlParser {
  private get internals(): Internals {
    return this as unknown as Internals
  }

  /** It takes `.` and `..` out of an absolute IRI, which then names something else. */
  override valueToUri(value: string, tag: IActiveTag): NamedNode {
    return isAbsoluteIri(value) ? this.uriToNamedNode(value) : super.valueToUri(value, tag)
  }

  /** It ignores `rdf:about` on a root that is not `rdf:RDF`, and does not escape attributes in an XML literal. */
  protected override onTag(tag: Tag): void {
    const parent = this.internals.activeTagStack.at(-1)
    if (!parent && !(tag.uri === ROOT.uri && tag.local === ROOT.local)) super.onTag(ROOT)
    for (const attribute of parent?.childrenStringTags ? Object.values(tag.attributes) : [])
      attribute.value = attribute.value.replace(/[&<"]/g, char => ESCAPES[char])
    super.onTag(tag)
  }

  /** Of a text that comments or CDATA sections break up, it keeps only the last piece. */
  protected override onText(text: string): void {
    const tag = this.internals.activeTagStack.at(-1)
    super.onText(tag?.childrenStringTags ? text.replace(/[&<>]/g, char => ESCAPES[char]) : (tag?.text ?? '') + text)
  }

  /** It does not expand an entity inside another. */
  protected override onDoctype(doctype: string): void {
    super.onDoctype(doctype)
    const { ENTITIES: entities } = this.internals.saxParser
    for (const name of Object.keys(entities)) {
      let length = 0
      entities[name] = entities[name].replace(/&([^&;\s]+);/g, (all, inner: string) => {
        const text = entities[inner] ?? all
        length += text.length
        if (length > LONGEST_ENTITY) throw new Error(`the entity “${name}” is too long`)
        return text
      })
    }
  }
}

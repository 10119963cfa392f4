import LinkHeader from 'http-link-header'
import { Dataset } from '../../../foundations/graph/dataset.js'
import { describe } from '../../../foundations/graph/records.js'
import { ACCEPT_RDF, formatNamed } from '../../../foundations/rdf/formats/format.js'
import { namespace, rdf } from '../../../foundations/rdf/namespaces.js'
import { isNamed, namedNode, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import { isRefusedWith, type Client } from '../client.js'

export const ldp = namespace('http://www.w3.org/ns/ldp#')

export interface Document {
  dataset: Dataset
  /** Missing where the document does not exist, or is not RDF. */
  headers?: Headers
  /** Set for a picture, a film or a page. */
  isFile?: boolean
}

export const documentOf = (record: Term): string => record.value.split('#')[0]

const isRdf = (headers: Headers): boolean => !!formatNamed(headers.get('content-type') ?? '')

function linksIn(headers: Headers | undefined, relation: string): string[] {
  try {
    return LinkHeader.parse(headers?.get('link') ?? '')
      .rel(relation)
      .map(link => link.uri)
  } catch {
    return []
  }
}

/** A Solid server keeps what is said of a container in a document beside it. */
export function descriptionOfContainer(url: string, { dataset, headers }: Document): string | undefined {
  const types = [...linksIn(headers, 'type'), ...dataset.objects(namedNode(url), rdf.type).map(type => type.value)]
  const [description] = linksIn(headers, 'describedby')
  return description && types.some(type => /ldp#\w*Container$/.test(type)) ? absoluteUrl(description, url) : undefined
}

/** The documents below one base address, each as it was last read. */
export class Documents {
  readonly latest = new Map<string, Document>()

  constructor(
    readonly client: Client,
    readonly base: string,
  ) {}

  /** Links lead anywhere, and what a user looks at is no business of other hosts. */
  holds(url: string): boolean {
    return (
      URL.canParse(url) && new URL(url).origin === new URL(this.base).origin && new URL(url).href.startsWith(this.base)
    )
  }

  /** What a document says of its own resources. It has no say on those of others. */
  async read(url: string, signal?: AbortSignal, maxBytes?: number): Promise<Quad[]> {
    const request = { signal, maxBytes, headers: { accept: ACCEPT_RDF }, wantsBody: isRdf }
    const answer = await this.client.read(url, request).catch(error => {
      if (!isRefusedWith(error, 404, 406, 410)) throw error
    })
    // A record may well link to a picture or a page below the same address.
    const isFile = !!answer && !isRdf(answer.headers)
    if (isFile && this.latest.get(url)?.headers)
      throw new Error(`${url} no longer answers with RDF. You may have to log in again`)
    let document: Document = { dataset: new Dataset(), isFile }
    if (answer && !isFile) {
      // The answer's address is percent-encoded, which would give the records other IRIs.
      const { dataset } = await this.client.parse(
        answer.url === new URL(url).href ? { ...answer, url } : answer,
        signal,
      )
      document = { dataset, headers: answer.headers }
    }
    this.latest.set(url, document)
    const own = document.dataset.subjects(null, null).filter(node => isNamed(node) && documentOf(node) === url)
    return describe(document.dataset, own)
  }
}

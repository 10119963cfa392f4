import { xsd } from '../../../foundations/rdf/namespaces.js'
import { isNamed, literal, type Quad } from '../../../foundations/rdf/terms.js'
import { readPage, readPages, type CollectionPage } from '../../remote/hydra/collection.js'
import { expandTemplate, mappingFor } from '../../remote/hydra/iri-template.js'
import { readResource } from '../../remote/hydra/resource.js'
import type { Connector, FetchRequest } from '../connector.js'
import type { Pipe } from '../pipe.js'
import { isInteger } from '../time-axis.js'
import { describeWhole, urlOf } from './source.js'

/** Where the collection's search has a variable for the pipe's time, that is taken to mean “since”. */
async function firstUrl(pipe: Pipe, { begin, signal }: FetchRequest): Promise<string> {
  const { timeProperty } = pipe.holdings
  if (!begin || !timeProperty) return urlOf(pipe)
  const { dataset, search, url } = await readPage(pipe.client, urlOf(pipe), signal)
  if (!search || !mappingFor(dataset, search, timeProperty)) return url
  const since = [literal(begin, isInteger(begin) ? xsd.integer : xsd.dateTime)]
  return expandTemplate(dataset, search, url, property => (property?.equals(timeProperty) ? since : [])) || url
}

/** A member that the page only names is fetched. */
async function describeMembers(
  pipe: Pipe,
  { dataset }: CollectionPage,
  members: CollectionPage['members'],
  signal: AbortSignal,
): Promise<Quad[]> {
  const quads = describeWhole(dataset, members)
  for (const member of members.filter(each => isNamed(each) && !dataset.describes(each))) {
    quads.push(...describeWhole((await readResource(pipe.client, member.value, signal)).dataset, [member]))
  }
  return quads
}

export const hydraConnector: Connector = {
  name: 'hydra',
  isComplete: true,
  ignoresEnd: true,
  pagesShift: true,

  async *fetch(pipe, request) {
    const { cursor, offset = 0, limit = Infinity, signal } = request
    let passed = 0
    for await (const page of readPages(pipe.client, cursor ?? (await firstUrl(pipe, request)), signal)) {
      const members = page.members.slice(Math.max(0, offset - passed), offset + limit - passed)
      yield { records: await describeMembers(pipe, page, members, signal), cursor: page.links.next }
      passed += page.members.length
      if (passed >= offset + limit) return
    }
  },
}

// Sends an operation's request in the form that its server reads, and sees that the change was made.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { agreeAt } from '../../../foundations/graph/places.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { isReifying } from '../../../foundations/graph/reifiers.js'
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { formatNamed } from '../../../foundations/rdf/formats/format.js'
import { writeRdf } from '../../../foundations/rdf/formats/write.js'
import { readableName, type Prefixes } from '../../../foundations/rdf/iris.js'
import { hydra, sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { hasLostAnnotations } from '../../server/lost-annotations.js'
import { isRefusedWith, type Answer, type Client } from '../client.js'
import { unchangedSince } from '../record-changes.js'
import type { Operation } from './operation.js'
import { keyOf, typedByShapes } from './plain-api.js'
import { readResource, resourceIn } from './resource.js'

const JSON_LD = 'application/ld+json'
const MERGE_PATCH = 'application/merge-patch+json'

/** A record as its form was opened, and as it is now. */
export interface Edit {
  root: Term
  before: Quad[]
  after: Quad[]
  prefixes: Prefixes
}

const usualType = ({ resource }: Operation): string =>
  formatNamed(resource.headers.get('content-type') ?? '') === 'turtle' ? 'text/turtle' : JSON_LD

async function bodyFor(client: Client, operation: Operation, edit: Edit, type: string): Promise<string> {
  const { resource, subject, shapes, shape, isPlain } = operation
  const flat = (): string => writeRdf(edit.after, type, edit.prefixes)
  if (type !== 'text/turtle' && edit.after.some(isReifying))
    throw new Error('this API takes JSON, which cannot hold annotations. Remove them to send the record')
  if (type === 'text/turtle' || !resource.json) return flat()
  const { compacted, mergePatch, patched } = await import('./json-body.js')
  const after = await compacted(client, resource, edit.after, edit.root, isPlain)
  if (!after && type === MERGE_PATCH)
    throw new Error('the record does not fit into one JSON object, which a merge patch needs')
  if (!after) return flat()
  if (!isPlain && type === JSON_LD) return JSON.stringify(after)

  const original = subject ? resource.json : {}
  const repeatable = shapes.objects(shape!, sh.property).filter(each => isPlain && !shapes.object(each, sh.maxCount))
  const holdsArray = (key: string): boolean =>
    Array.isArray(original[key]) || repeatable.some(each => keyOf(shapes, each) === key)
  const before = subject && (await compacted(client, resource, edit.before, edit.root, isPlain))
  const patch = mergePatch(before ?? {}, after, holdsArray)
  return JSON.stringify(type === MERGE_PATCH ? patch : patched(original, patch))
}

/** Throws where the answer, or else a reading, still has a value as it was. */
async function checkShown(
  client: Client,
  operation: Operation,
  { root, before, after }: Edit,
  answer: Answer,
): Promise<void> {
  const { resource, shapes, isPlain } = operation
  const inAnswer = await resourceIn(client, { ...answer, url: resource.url }, root.value).catch(() => undefined)
  // An answer may be no more than a status, or a stub of the record.
  const isWhole = (inAnswer?.dataset.quads(root).length ?? 0) > 1
  const shown = isWhole ? inAnswer : await readResource(client, root.value).catch(() => undefined)
  if (!shown) return
  const [was, wanted] = [new Dataset(before), new Dataset(after)]
  const now = isPlain ? new Dataset(typedByShapes(shown.dataset.quads(), shapes)) : shown.dataset
  const isReadable = (predicate: Term): boolean =>
    pointer(shapes, predicate).in(hydra.property).out(hydra.readable).terms.every(isTrue)
  const dropped = distinct([...was.quads(root), ...wanted.quads(root)].map(each => each.predicate)).filter(
    predicate => {
      const place = { record: root, predicate }
      return isReadable(predicate) && agreeAt(now, was, place) && !agreeAt(now, wanted, place)
    },
  )
  if (!dropped.length && !hasLostAnnotations(wanted, now, root)) return
  resource.headers = shown.headers
  if (!dropped.length) throw new Error('the server accepted the request, but has not kept the annotations')
  throw new Error(
    `the server accepted the request, but has not changed “${dropped.map(each => readableName(each.value)).join('”, “')}”`,
  )
}

/** The body is JSON-LD, unless the resource itself came as Turtle. A PATCH is a merge patch where the API takes that. */
export async function invoke(client: Client, operation: Operation, edit?: Edit): Promise<Answer> {
  const { resource, method, subject, takesMergePatch } = operation
  const usual = usualType(operation)
  const sendAs = async (type: string): Promise<Answer> =>
    client.send(resource.url, {
      method,
      body: edit && (await bodyFor(client, operation, edit, type)),
      headers: {
        accept: `${usual}, application/problem+json`,
        ...(edit && { 'content-type': type }),
        ...(subject && unchangedSince(resource.headers)),
      },
    })
  const mayBeMerged = method === 'PATCH' && !!edit && !!resource.json
  const types = mayBeMerged ? [usual, MERGE_PATCH] : [usual]
  const [first, second] = takesMergePatch ? types.toReversed() : types
  const answer = await sendAs(first).catch(error =>
    second && isRefusedWith(error, 415) ? sendAs(second) : Promise.reject(error),
  )
  // With 202 the server says that it has yet to do it.
  if (edit && subject && answer.status !== 202) await checkShown(client, operation, edit, answer)
  return answer
}

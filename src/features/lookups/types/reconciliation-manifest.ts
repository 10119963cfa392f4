// What a reconciliation service says about itself.
import { encodeForbidden } from '../../../foundations/rdf/iris.js'
import type { LookupRequest, LookupSettings } from '../lookup.js'
import { isAddress } from '../results.js'
import { objectOf, textOf, textsOf, unexpected, type Json } from './json.js'
import { urlOf } from './settings.js'

export const API = 'a reconciliation service'

export interface Manifest {
  /** Whether it speaks only the draft of version 1.0, and neither 0.1 nor 0.2. */
  isDraft: boolean
  /** Where it completes a half-typed name. */
  suggestUrl?: string
  /** What stands before and after an ID in an address. */
  aroundId: [string, string]
}

const manifests = new WeakMap<LookupSettings, Manifest>()

function suggestUrlOf(answer: Json, settings: LookupSettings, isDraft: boolean): string | undefined {
  const { entity } = objectOf(answer.suggest)
  if (isDraft) return entity ? urlOf(settings, 'suggest/entity').href : undefined
  const url = textOf(objectOf(entity).service_url) + textOf(objectOf(entity).service_path)
  // What the user types goes to no host that the config does not name.
  return URL.canParse(url) && new URL(url).origin === urlOf(settings, '').origin ? url : undefined
}

function aroundIdOf(answer: Json, settings: LookupSettings): [string, string] {
  if (settings.namespace) return [textOf(settings.namespace), '']
  // Many services give a page or a placeholder here, which is no start of an address.
  const space = textOf(answer.identifierSpace)
  if (isAddress(space) && /[/#:=]$/.test(space)) return [space, '']
  const [before, after] = textOf(objectOf(answer.view).url).split(/\{\{id\}\}|\{id\}/)
  return after === undefined ? ['', ''] : [before, after]
}

/** The answer is kept and not its promise, as the next key may cancel the request. */
export async function manifestOf({ settings, getJson }: LookupRequest): Promise<Manifest> {
  const known = manifests.get(settings)
  if (known) return known
  const answer = objectOf(await getJson(urlOf(settings, '')))
  if (!textOf(answer.name)) throw unexpected(API)
  // Version 0.1 does not name itself.
  const versions = textsOf(answer.versions)
  const isDraft = versions.length > 0 && !versions.some(version => version.startsWith('0.'))
  const manifest = {
    isDraft,
    suggestUrl: suggestUrlOf(answer, settings, isDraft),
    aroundId: aroundIdOf(answer, settings),
  }
  manifests.set(settings, manifest)
  return manifest
}

export function addressOf(id: string, { aroundId: [before, after] }: Manifest): string {
  if (!id || isAddress(id)) return id
  if (!before) throw new Error('it does not say what address an ID has, so it needs a namespace')
  return before + encodeForbidden(id) + after
}

/** Some services have whole addresses as their IDs. */
export function idOf(address: string, { aroundId: [before, after] }: Manifest): string {
  const fits = address.startsWith(before) && address.endsWith(after)
  return fits ? address.slice(before.length, address.length - after.length) : address
}

import { renderTemplate } from '../../foundations/templates/render.js'
import type { Plugin } from '../../store/plugins.js'
import { absoluteUrl } from '../../store/sources/http.js'
import type { Uploader } from './uploader.js'

const NEWEST_VERSION = 4
const OLDEST_VERSION = 3

const put: Uploader = {
  name: 'put',
  async upload(_, { facts, config, send }) {
    const template = config.upload?.url
    if (!template) throw new Error('the config does not say where files go. Set upload.url, or gitannex_p2phttp_config')
    // A file's name is the user's text, so it must stay one segment of the path.
    const segment = (value: unknown): string => encodeURIComponent(String(value)).replace(/^\.+$/, '_')
    const file = Object.fromEntries(Object.entries(facts).map(([key, value]) => [key, segment(value)]))
    const withFile = template.includes('{') ? template : `${template.replace(/\/?$/, '/')}{annexKey}`
    const url = absoluteUrl(renderTemplate(withFile, { variables: { ...file, file } }) ?? '')
    const { location } = await send('PUT', url, { 'Content-Type': facts.mediaType })
    return location ? absoluteUrl(location, url) : url
  },
}

const gitAnnex: Uploader = {
  name: 'git-annex',
  async upload(_, { facts: { annexKey, size }, config, send }) {
    const { base_url, annex_uuid, client_uuid } = config.gitannex_p2phttp_config ?? {}
    if (!base_url || !annex_uuid || !client_uuid)
      throw new Error('gitannex_p2phttp_config needs base_url, annex_uuid and client_uuid')
    const repository = `${absoluteUrl(base_url).replace(/\/$/, '')}/${encodeURIComponent(annex_uuid)}`
    const query = new URLSearchParams({ key: annexKey, clientuuid: client_uuid })
    const headers = { 'Content-Type': 'application/octet-stream', 'X-git-annex-data-length': String(size) }
    // To a version that it does not know, git-annex answers 400 "bad version", and a proxy before it perhaps 404.
    const putAs = (version: number): ReturnType<typeof send> =>
      send('POST', `${repository}/v${version}/put?${query}`, headers).catch(error => {
        const isTooNew = error.status === 404 || (error.status === 400 && /version/i.test(error.text))
        if (isTooNew && version > OLDEST_VERSION) return putAs(version - 1)
        throw error.status === 0
          ? new Error(`${error.message}. git-annex allows none from another origin, so serve it behind the page's own`)
          : error
      })
    const { text } = await putAs(NEWEST_VERSION)
    // The server answers 200 even where it did not keep the content.
    if (!/"stored"\s*:\s*true/.test(text)) throw new Error('git-annex did not store the file')
    return `${repository}/key/${annexKey}`
  },
}

export const uploadersPlugin = { name: 'shacl-elements/uploaders', uploaders: [put, gitAnnex] } satisfies Plugin

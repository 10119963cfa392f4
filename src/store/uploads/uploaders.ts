import { renderTemplate } from '../../templates/text.js'
import { absoluteUrl } from '../http.js'
import type { Uploader } from './uploader.js'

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
    const { text } = await send(
      'POST',
      `${repository}/v4/put?${new URLSearchParams({ key: annexKey, clientuuid: client_uuid })}`,
      {
        'Content-Type': 'application/octet-stream',
        'X-git-annex-data-length': String(size),
      },
    )
    // The server answers 200 even where it did not keep the content.
    if (!/"stored"\s*:\s*true/.test(text)) throw new Error('git-annex did not store the file')
    return `${repository}/key/${annexKey}`
  },
}

export const BUILT_IN_UPLOADERS = [put, gitAnnex]

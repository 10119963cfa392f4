// IANA's media types, from mime-db, which adds their file extensions.
import { withFirst, words } from './order.js'
import { packageJson, packageText, withVersion } from './packages.js'

const COMMON = words(`
  text/csv application/json application/xml application/pdf text/html text/plain application/zip
  application/vnd.openxmlformats-officedocument.spreadsheetml.sheet application/vnd.ms-excel
  application/vnd.oasis.opendocument.spreadsheet text/tab-separated-values application/vnd.apache.parquet
  application/vnd.openxmlformats-officedocument.wordprocessingml.document application/vnd.oasis.opendocument.text
  application/geo+json application/geopackage+sqlite3 application/gml+xml application/vnd.google-earth.kml+xml
  application/vnd.shp text/turtle application/ld+json application/rdf+xml application/n-triples application/gzip
  application/vnd.sqlite3 text/markdown image/png image/jpeg image/tiff image/svg+xml audio/mpeg video/mp4`)

/** Most types without an extension are messages of a protocol or a product. Their addresses are named all the same. */
function isForFiles(type, { extensions }) {
  const isStandard = /^(application|text|image|model)\/(?!vnd\.|prs\.)/.test(type)
  return Boolean(extensions) || isStandard || COMMON.includes(type)
}

export function mediaTypes() {
  const registered = Object.entries(packageJson('mime-db/db.json')).filter(([, facts]) => facts.source === 'iana')
  const entries = registered
    .filter(([type, facts]) => isForFiles(type, facts))
    .map(([code, { extensions = [] }]) => ({ code, otherNames: extensions.map(each => `.${each}`) }))
  const source = {
    name: 'IANA Media Types',
    url: 'https://www.iana.org/assignments/media-types',
    version: /\d{4}-\d\d-\d\d/.exec(packageText('mime-db/HISTORY.md'))[0],
    with: [withVersion('mime-db')],
    licence: 'MIT',
  }
  return { source, entries: withFirst(COMMON, entries) }
}

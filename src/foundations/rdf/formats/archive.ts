import { Gunzip, unzipSync } from 'fflate'
import { joinBytes } from '../../util/bytes.js'

export interface PackedFile {
  name: string
  bytes: Uint8Array
}

const RDF_ENTRY = /\.(ttl|n3|nt|nq|trig|jsonld|json|rdf|owl|xml|shacl)(\.gz)?$/i
const SYSTEM_ENTRY = /(^|\/)(__MACOSX\/|\.)|\/$/
const GZIP_STEP = 1 << 14

/** Inflates in small steps, so that `spend` can stop a file that unpacks to far more than it seems. */
export function gunzip({ name, bytes }: PackedFile, spend: (bytes: number) => void): PackedFile {
  const chunks: Uint8Array[] = []
  const inflater = new Gunzip(chunk => {
    spend(chunk.length)
    chunks.push(chunk)
  })
  for (let start = 0; start < bytes.length; start += GZIP_STEP) {
    inflater.push(bytes.subarray(start, start + GZIP_STEP), start + GZIP_STEP >= bytes.length)
  }
  return { name: name.replace(/\.gz$/i, ''), bytes: joinBytes(chunks) }
}

/** The entries that match `entries`, or else those with the extension of an RDF format. */
export function unzip(
  { name, bytes }: PackedFile,
  entries: RegExp | undefined,
  spend: (bytes: number) => void,
): PackedFile[] {
  const seen: string[] = []
  const files = unzipSync(bytes, {
    filter(entry) {
      if (SYSTEM_ENTRY.test(entry.name)) return false
      seen.push(entry.name)
      const wanted = entry.name.search(entries ?? RDF_ENTRY) >= 0
      if (wanted) spend(entry.originalSize)
      return wanted
    },
  })
  if (!Object.keys(files).length) {
    const missing = entries ? `no entry matches ${entries}` : 'no entry is an RDF file'
    throw new Error(`${missing}. The archive holds: ${seen.slice(0, 10).join(', ') || 'nothing'}`)
  }
  return Object.entries(files).map(([entry, content]) => ({ name: `${name}/${entry}`, bytes: content }))
}

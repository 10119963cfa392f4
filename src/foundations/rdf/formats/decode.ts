import { lineAt, ParseError } from './parsing.js'

function utf16Variant(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/** Drops a byte-order mark, and undoes a conversion to CRLF or CR. Mixed line ends are content, so they stay. */
export function cleanText(text: string): string {
  const bare = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
  if (!bare.includes('\n')) return bare.replaceAll('\r', '\n')
  return bare.includes('\r\n') && !/(?<!\r)\n/.test(bare) ? bare.replaceAll('\r\n', '\n') : bare
}

/** Read as Windows-1252, a UTF-8 file with one stray byte would have every accent garbled. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes)
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  // Windows-1252 can look like some other UTF-8 character by chance, but hardly like a Latin letter or a
  // quotation mark.
  if (count(/[\u00a0-\u017f\u2010-\u20ac]/g) || count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)) {
    throw new ParseError(
      'it is UTF-8, except for a byte that is not. Retype the damaged character',
      lineAt(text, text.indexOf('\ufffd')),
    )
  }
}

/**
 * Reads UTF-8, UTF-16, and else Windows-1252 or what an XML file declares.
 * The bytes decide, because declared charsets are often wrong.
 */
export function decodeText(bytes: Uint8Array): string {
  try {
    return cleanText(new TextDecoder(utf16Variant(bytes) ?? 'utf-8', { fatal: true }).decode(bytes))
  } catch {
    if (utf16Variant(bytes)) throw new Error('the file is damaged: it is not valid UTF-16')
    const start = String.fromCharCode(...bytes.subarray(0, 100))
    const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1]
    if (!declared) refuseDamagedUtf8(bytes)
    return cleanText(new TextDecoder(declared ?? 'windows-1252').decode(bytes))
  }
}

function utf16Variant(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/** Drops a byte-order mark, and undoes a conversion to CRLF. Mixed line ends are content, so they stay. */
export function cleanText(text: string): string {
  const bare = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
  return bare.includes('\r\n') && !/(?<!\r)\n/.test(bare) ? bare.replaceAll('\r\n', '\n') : bare
}

/** Reads UTF-8, UTF-16 or Windows-1252. The bytes decide, because declared charsets are often wrong. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return cleanText(new TextDecoder(utf16Variant(bytes) ?? 'utf-8', { fatal: true }).decode(bytes))
  } catch {
    if (utf16Variant(bytes)) throw new Error('the file is damaged: it is not valid UTF-16')
    // Without `stream`, Node 20 decodes this as Latin-1 and loses the euro sign.
    return cleanText(new TextDecoder('windows-1252').decode(bytes, { stream: true }))
  }
}

/** What the usual spellings of an address share: no scheme, `www.`, query, fragment, last slash or capitals. */
export function addressKey(address: string): string | undefined {
  const path = /^https?:\/\/(?:www\.)?([^?#]+)/i.exec(address)?.[1]
  return path?.toLowerCase().replaceAll('%2b', '+').replace(/\/$/, '')
}

/** The address, and the same under the other of `http` and `https`. */
export function inBothSchemes(address: string): string[] {
  const isSecure = address.startsWith('https:')
  return [address, address.replace(/^https?/, isSecure ? 'http' : 'https')]
}

/** The rest of a key that starts with the key of one of the namespaces. */
export function keyWithin(namespaces: readonly string[], key: string): string | undefined {
  const start = namespaces.map(each => `${addressKey(each)}/`).find(each => key.startsWith(each))
  return start && key.slice(start.length)
}

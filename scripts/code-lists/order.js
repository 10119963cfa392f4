/** The entries with these codes in this order, then the others. A code that the source lacks is a mistake. */
export function withFirst(codes, entries) {
  const first = codes.map(code => {
    const entry = entries.find(each => each.code === code)
    if (!entry) throw new Error(`The source has no code ${code}`)
    return entry
  })
  const others = entries.filter(entry => !first.includes(entry))
  return [...first, ...others.sort((a, b) => a.code.localeCompare(b.code, 'en'))]
}

export const words = text => text.trim().split(/\s+/)

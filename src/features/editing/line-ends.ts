/** A text area turns every line end into LF. This gives the lines of an edited text the ends that they had. */
export function withLineEndsOf(original: string, typed: string): string {
  const ends = original.includes('\r') && original.match(/\r\n?|\n/g)
  if (!ends) return typed
  const oldLines = original.split(/\r\n?|\n/)
  const lines = typed.split('\n')
  const firstChanged = lines.findIndex((line, index) => line !== oldLines[index])
  const shift = oldLines.length - lines.length
  const endOf = (index: number): string =>
    ends[firstChanged < 0 || index < firstChanged ? index : index + shift] ?? ends[0]
  return lines.map((line, index) => (index ? endOf(index - 1) : '') + line).join('')
}

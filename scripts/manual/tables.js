export const oneLine = (text = '') => text.replace(/\s+/g, ' ')
export const code = text => `\`${text}\``

/** Gives nothing where there are no rows. */
export function table(header, rows) {
  const line = cells => `| ${cells.map(cell => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |\n`
  return rows.length ? `${[header, header.map(() => '---'), ...rows].map(line).join('')}\n` : ''
}

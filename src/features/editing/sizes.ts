// Sizes such as "12 MB". They stay BigInts, so no digit is lost.
import { decimalType } from '../../foundations/rdf/datatypes/numbers.js'

const PREFIXES = 'kMGTPE'

/** The number of bytes. A kB has 1000 of them and a KiB 1024. French writes "o" for "B". */
export function readSize(text: string, locale: string): string | undefined {
  const [, number, prefix, binary] =
    /^(.*?[\d.,])\s*(?:([kmgtpe])(i)?)?(?:bytes?|octets?|[bo])?$/i.exec(text.trim()) ?? []
  const parsed = number && decimalType.parse(number, locale)
  if (!parsed || parsed.lexical.startsWith('-')) return undefined
  const [whole, fraction = ''] = parsed.lexical.split('.')
  if (!prefix && /[1-9]/.test(fraction)) return undefined
  const power = prefix ? PREFIXES.toLowerCase().indexOf(prefix.toLowerCase()) + 1 : 0
  const scale = 10n ** BigInt(fraction.length)
  const scaled = BigInt(whole + fraction) * (binary ? 1024n : 1000n) ** BigInt(power)
  return String((scaled + scale / 2n) / scale)
}

/** In the largest unit that loses no digit, and needs at most two after the mark. */
export function writeSize(bytes: string, mark: string): string {
  if (!/^[1-9]\d*$/.test(bytes)) return bytes
  const power = Math.min(Math.floor((bytes.length - 1) / 3), PREFIXES.length)
  const split = bytes.length - power * 3
  const fraction = bytes.slice(split).replace(/0+$/, '')
  if (!power || fraction.length > 2) return bytes
  return `${bytes.slice(0, split)}${fraction && mark + fraction} ${PREFIXES[power - 1]}B`
}

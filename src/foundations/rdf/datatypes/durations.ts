import { asciiDigits, type Datatype } from './datatype.js'

const DURATION = /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/
const UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second']
const SYMBOLS = 'YMDHMS'

const unitText = (amount: number | bigint, unit: string, locale: string): string =>
  amount.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long', maximumFractionDigits: 9 })

/** The unit that a word starts to spell, in the locale or in English. "m" could be two, so it is none. */
function unitNamed(word: string, locale: string): number {
  const spells = (unit: string, language: string): boolean =>
    [1, 2].some(amount => unitText(amount, unit, language).replace(/\P{L}/gu, '').toLowerCase().startsWith(word))
  for (const language of [locale, 'en']) {
    const matches = UNITS.filter(unit => spells(unit, language))
    if (matches.length === 1) return UNITS.indexOf(matches[0])
  }
  return -1
}

/** Reads "1 year 6 months" and "2h 30min". */
function readWords(text: string, locale: string): string | undefined {
  const amounts = UNITS.map(() => '')
  const rest = text
    .toLowerCase()
    .replace(/(\d+(?:[.,]\d+)?)\s*(\p{L}+)[\s,]*/gu, (all, amount: string, word: string) => {
      const unit = unitNamed(word, locale)
      if (unit < 0 || amounts[unit]) return all
      amounts[unit] = amount.replace(',', '.') + SYMBOLS[unit]
      return ''
    })
  const time = amounts.slice(3).join('')
  return /^-?$/.test(rest) ? `${rest}P${amounts.slice(0, 3).join('')}${time && `T${time}`}` : undefined
}

export function durationType(example: string, allowed: RegExp = /^/): Datatype {
  const isValid = (lexical: string): boolean => DURATION.test(lexical) && allowed.test(lexical)
  return {
    kind: 'duration',
    example,
    isValid,
    parse(text, locale) {
      const typed = asciiDigits(text)
      const lexical = [typed.toUpperCase(), readWords(typed, locale) ?? ''].find(isValid)
      return lexical ? { lexical } : undefined
    },
    format(lexical, locale) {
      const [, sign, ...amounts] = DURATION.exec(lexical) ?? []
      const parts = amounts.flatMap((amount, unit) =>
        amount ? unitText(amount.includes('.') ? Number(amount) : BigInt(amount), UNITS[unit], locale) : [],
      )
      return parts.length ? sign + parts.join(' ') : lexical
    },
  }
}

/** Durations have an order where months and seconds do not disagree. */
export function compareDurations(left: string, right: string): number | undefined {
  const [a, b] = [left, right].map(lexical => {
    const [, sign, ...amounts] = DURATION.exec(lexical)!
    const [years, months, days, hours, minutes, seconds] = amounts.map(amount => Number(sign + (amount ?? 0)))
    return { months: years * 12 + months, seconds: ((days * 24 + hours) * 60 + minutes) * 60 + seconds }
  })
  const [shortest, longest] = [28, 31].map(days =>
    Math.sign((a.months - b.months) * days * 86_400 + a.seconds - b.seconds),
  )
  return shortest === longest ? shortest : undefined
}

/** How typed text was understood. `alternative` is set where it could also mean something else. */
export interface Parsed {
  lexical: string
  alternative?: string
}

export type DatatypeKind =
  | 'text'
  | 'code'
  | 'html'
  | 'markdown'
  | 'link'
  | 'integer'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'dateTime'
  | 'time'
  | 'datePart'
  | 'duration'
  | 'token'

export interface Datatype {
  kind: DatatypeKind
  /** A valid lexical form, shown in placeholders and messages. */
  example?: string
  /** The bounds of an integer type. */
  range?: readonly [min?: bigint, max?: bigint]
  isValid(lexical: string): boolean
  /** Understands what a person typed, by their locale. */
  parse(text: string, locale: string): Parsed | undefined
  /** A valid lexical form as people read it. */
  format(lexical: string, locale: string): string
}

interface TextRules {
  valid?: Pick<RegExp, 'test'>
  example?: string
  tidy?(text: string): string
}

/** A datatype whose text is stored as typed, once `tidy` has been over it. */
export function textType(kind: DatatypeKind, { valid, example, tidy = text => text }: TextRules = {}): Datatype {
  const isValid = (lexical: string): boolean => valid?.test(lexical) ?? true
  return {
    kind,
    example,
    isValid,
    parse: text => (isValid(tidy(text)) ? { lexical: tidy(text) } : undefined),
    format: lexical => lexical,
  }
}

/** Arabic, Persian and full-width digits as ASCII ones, and any dash as a minus. */
export function asciiDigits(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, digit => String(digit.charCodeAt(0) % 16))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/[\u200e\u200f\u061c]/g, '')
    .trim()
}

// JSON.parse rounds a number that a float cannot hold, so such a number passes it as a marked text.
import { freshLabel } from '../terms.js'

const MARK = `${freshLabel()}number`
const TOKEN = /"(?:\\.|[^"\\])*"|-?\d[\d.]*(?:[eE][+-]?\d+)?/g

/** `isLong` picks the numbers by their text. */
export const markNumbers = (json: string, isLong: RegExp): string =>
  json.replace(TOKEN, token => (isLong.test(token) ? `"${MARK}${token}"` : token))

/** The number's text, where the value is a marked one. */
export const markedNumber = (value: unknown): string | undefined =>
  typeof value === 'string' && value.startsWith(MARK) ? value.slice(MARK.length) : undefined

export const unmarkNumbers = (json: string): string => json.replace(new RegExp(`"${MARK}([^"]*)"`, 'g'), '$1')

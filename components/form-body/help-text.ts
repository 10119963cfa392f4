export const TAG =
  /<\/?(a|b|i|u|p|em|strong|code|pre|br|ul|ol|li|span|div|sub|sup|h\d|table|t[rdh]|img|script|style)\b[^<>]*>/gi
const MARKDOWN = /`.+`|\*\*.+\*\*|(^|\s)[*_]\w[^*_\n]*[*_](\W|$)|\]\(\S+\)|https?:\/\/\w|&#?\w+;|\n\s*([-*]|\d+\.) /

/** The words alone, for a place that shows no markup. */
export const withoutMarkup = (text: string): string =>
  text
    .replace(TAG, '')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/`|\*\*/g, '')

export const isMarkup = (text: string): boolean => text.search(TAG) >= 0 || MARKDOWN.test(text)

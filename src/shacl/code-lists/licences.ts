import { addressKey } from './address-key.js'

/** Each turns the ways in which a publisher shows one licence into one of them. They apply in turn. */
const SPELLINGS: [RegExp, string][] = [
  [/(\/index)?\.(html?|txt|md|php|json|rdf)$/, ''],
  [/^(creativecommons\.org\/.+)\/(deed|legalcode|rdf)(\.[\w-]+)?$/, '$1'],
  [/^opensource\.org\/licenses?\/(.+?)(-license)?$/, 'opensource.org/licenses/$1'],
  [/^gnu\.org\/licenses\/(?:old-licenses\/)?(.+?)(-standalone)?(\.[a-z]{2}(-[a-z]{2})?)?$/, 'gnu.org/licenses/$1'],
  // The pages without a version show version 3.
  [/^gnu\.org\/(?:licenses|copyleft)\/([al]?gpl)$/, 'gnu.org/licenses/$1-3.0'],
  // The path without a version has only ever shown 1.0.
  [/^(opendatacommons\.org\/licenses\/\w+)(\/1[.-]0)?(\/summary)?$/, '$1'],
  [/^mozilla\.org\/[a-z]{2}(-[a-z]{2})?\//, 'mozilla.org/'],
  // The Open Source Initiative has written versions both as `2.0` and as `2-0`.
  [/(?<=^opensource\.org\/.*\d)-(?=\d)/g, '.'],
]

/** The same text for a licence's deed, its legal code, their translations and their file formats. */
export function licenceKey(address: string): string | undefined {
  const key = addressKey(address)
  return key && SPELLINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), key)
}

/** The short form comes first, since many names differ only at their ends, which a narrow list cuts off. */
export function withShortForm(name: string, shortForm: string | undefined): string {
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[\s(),-]+/g, ' ')
      .trim()} `
  return !shortForm || words(name).includes(words(shortForm)) ? name : `${shortForm} (${name})`
}

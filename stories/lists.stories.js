import { oneField } from './examples.js'

export default { title: 'Examples/Picking from lists' }

const LISTS =
  'eu-language eu-country eu-frequency eu-access-right eu-data-theme eu-file-type eu-licence spdx-licence iana-media-type language-tag'
const link = name => `sh:path ex:link ; sh:name "${name}" ; sh:maxCount 1`
const hinted = (options, more) => ({ hints: { default: { fields: { link: { options } } } }, ...more })

/** A hint names one of the ten bundled lists. Its names follow the language. */
export const BundledList = {
  args: { options: 'eu-language' },
  argTypes: {
    options: { options: LISTS.split(' '), control: 'select' },
  },
  render: ({ options }) => oneField({ field: link('Value'), config: hinted(options) }),
}

/** A known property needs no hint. The licence is named, whichever form of its address the data has. */
export const KnownProperty = {
  args: {
    field: 'sh:path dcterms:license ; sh:nodeKind sh:IRI ; sh:maxCount 1',
    data: 'ex:r dcterms:license <https://creativecommons.org/licenses/by/4.0/deed.nl> .',
  },
  render: args => oneField(args),
}

/** A SKOS file of your own. Search for “swamp” or “4.1” to see a match in its place. */
export const OwnVocabulary = { render: () => oneField({ field: link('Habitat'), config: hinted('api/habitats.ttl') }) }

/**
 * Search for “lake”. The service here is a static file with made-up records. The look-ups were tested against mocks,
 * not against the live services.
 */
export const LookUp = {
  render() {
    const funders = { type: 'ror', url: 'api/organisations.json', label: 'ROR', store_label_as: 'schema:name' }
    return oneField({
      field: `${link('Funder')} ; sh:nodeKind sh:IRI`,
      config: hinted('funders', { lookups: { funders } }),
    })
  },
}

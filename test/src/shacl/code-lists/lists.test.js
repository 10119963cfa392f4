import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { describe, it } from 'node:test'

const FOLDER = new URL('../../../../src/shacl/code-lists/lists/', import.meta.url)
const EU = 'http://publications.europa.eu/resource/authority/'
const IANA = 'https://www.iana.org/assignments/media-types/'

const lists = {}
for (const file of readdirSync(FOLDER)) lists[file.replace('.ts', '')] = (await import(new URL(file, FOLDER))).list

const find = (list, text, languages = ['en']) => lists[list].find(text, languages)
const nameOf = (...query) => find(...query)?.name
const offered = (list, languages = ['en']) => lists[list].codes(languages).map(code => code.notation)

for (const [name, list] of Object.entries(lists)) {
  describe(`the list ${name}`, () => {
    it('finds each code by its notation and by each of its addresses', () => {
      for (const code of list.codes(['de'])) {
        for (const text of [code.notation, ...code.addresses]) assert.deepEqual(list.find(text, ['de']), code)
      }
    })

    it('gives no two codes the same name', () => {
      for (const language of ['en', 'de', 'fr', 'nl']) {
        const names = list.codes([language]).map(code => code.name)
        assert.deepEqual(
          names.filter((each, index) => names.indexOf(each) !== index),
          [],
        )
      }
    })

    it('makes its codes once for a language', () => {
      assert.equal(list.codes(['fr', 'en']), list.codes(['fr', 'en']))
    })

    it('speaks English to a user whose language is unknown or malformed', () => {
      for (const languages of [[], ['qaa'], ['en_US', '', 'constructor']]) {
        assert.deepEqual(list.codes(languages), list.codes(['en']))
      }
    })

    it('finds nothing for other text', () => {
      const others = [
        '',
        'no such code',
        'constructor',
        'https://',
        'https://example.org/MIT',
        `${EU}language/`,
        `${IANA}text`,
      ]
      for (const text of others) assert.equal(list.find(text, ['en']), undefined, text)
    })
  })
}

describe('an EU table', () => {
  it('has the names that a person expects', () => {
    assert.equal(nameOf('eu-access-right', `${EU}access-right/PUBLIC`), 'Public')
    assert.equal(nameOf('eu-frequency', `${EU}frequency/MONTHLY`), 'Monthly')
    assert.equal(nameOf('eu-data-theme', `${EU}data-theme/ENVI`), 'Environment')
    assert.equal(nameOf('eu-language', `${EU}language/DEU`), 'German')
    assert.equal(nameOf('eu-country', `${EU}country/AUT`), 'Austria')
    assert.equal(nameOf('eu-file-type', `${EU}file-type/CSV`), 'CSV')
    assert.match(nameOf('eu-licence', `${EU}licence/CC_BY_4_0`), /^CC BY 4.0 \(.*Attribution 4.0 International\)$/)
  })

  it("falls back through the user's languages, and says which it took", () => {
    const { name, language, otherNames } = find('eu-data-theme', 'ENVI', ['ja', 'de-CH', 'fr'])
    assert.deepEqual([name, language, otherNames], ['Umwelt', 'de', ['Environment']])
    assert.equal(nameOf('eu-country', 'AUT', ['qaa', 'fr']), 'Autriche')
  })

  it('stores the address as the table has it, however it was spelled', () => {
    const { addresses } = find('eu-country', ' HTTPS://publications.europa.eu/resource/authority/country/aut/ ')
    assert.equal(addresses[0], `${EU}country/AUT`)
  })

  it("does not take another table's address", () => {
    assert.equal(find('eu-language', `${EU}country/DEU`), undefined)
  })

  it('names a retired code, and does not offer it', () => {
    assert.equal(nameOf('eu-country', `${EU}country/YUG`), 'Yugoslavia')
    assert.ok(!offered('eu-country').includes('YUG'))
  })

  it('can be searched by English names, autonyms, other codes and extensions', () => {
    assert.deepEqual(find('eu-language', 'ger', ['fr']).otherNames, ['German', 'Deutsch', 'de', 'ger'])
    assert.deepEqual(find('eu-country', 'at', ['fr']).otherNames, ['Austria', 'Österreich', 'AT'])
    assert.ok(find('eu-file-type', 'XLSX').otherNames.includes('.xlsx'))
  })

  it("sorts countries as the user's language does", () => {
    const german = offered('eu-country', ['de'])
    assert.equal(german[german.indexOf('OMN') + 1], 'AUT')
  })

  it('takes the addresses that it says mean the same', () => {
    assert.equal(find('eu-frequency', 'http://purl.org/cld/freq/monthly').notation, 'MONTHLY')
    assert.equal(find('eu-licence', 'https://creativecommons.org/licenses/by/4.0/deed.nl').notation, 'CC_BY_4_0')
  })

  it('names a language that is too rare to offer', () => {
    assert.equal(nameOf('eu-language', `${EU}language/GOT`), 'Gothic')
    assert.ok(!offered('eu-language').includes('GOT'))
  })
})

describe('an SPDX licence', () => {
  const SPELLINGS = {
    'CC-BY-4.0': `spdx.org/licenses/CC-BY-4.0.html creativecommons.org/licenses/by/4.0 creativecommons.org/licenses/by/4.0/deed.nl
      creativecommons.org/licenses/by/4.0/legalcode creativecommons.org/licenses/by/4.0/legalcode.de
      creativecommons.org/licenses/by/4.0/deed.pt_BR creativecommons.org/licenses/by/4.0/legalcode.en.txt
      creativecommons.org/licenses/by/4.0/?ref=chooser-v1`,
    'CC-BY-3.0-DE': 'creativecommons.org/licenses/by/3.0/de/ creativecommons.org/licenses/by/3.0/de/deed.en',
    'CC0-1.0': 'creativecommons.org/publicdomain/zero/1.0/ creativecommons.org/publicdomain/zero/1.0/deed.de',
    MIT: 'opensource.org/licenses/MIT opensource.org/license/mit/ opensource.org/licenses/mit-license.php',
    'Apache-2.0':
      'www.apache.org/licenses/LICENSE-2.0.txt apache.org/licenses/LICENSE-2.0 opensource.org/license/apache-2-0',
    'GPL-3.0-only':
      'www.gnu.org/licenses/gpl-3.0.en.html www.gnu.org/licenses/gpl-3.0.txt www.gnu.org/licenses/gpl.html',
    'GPL-2.0-only': 'www.gnu.org/licenses/old-licenses/gpl-2.0.html www.gnu.org/licenses/gpl-2.0.html',
    'GPL-2.0+': 'spdx.org/licenses/GPL-2.0+.html spdx.org/licenses/GPL-2.0%2B',
    'AGPL-3.0-only': 'www.gnu.org/licenses/agpl-3.0.html',
    'GFDL-1.3-only': 'www.gnu.org/licenses/fdl-1.3.html',
    'ODbL-1.0':
      'opendatacommons.org/licenses/odbl/ opendatacommons.org/licenses/odbl/1-0/ opendatacommons.org/licenses/odbl/summary/',
    'MPL-2.0': 'www.mozilla.org/en-US/MPL/2.0/',
    'DL-DE-BY-2.0': 'www.govdata.de/dl-de/by-2-0',
  }

  for (const [code, addresses] of Object.entries(SPELLINGS)) {
    it(`${code} is found by the variants of its address`, () => {
      for (const address of addresses.split(/\s+/)) {
        for (const scheme of ['http', 'https'])
          assert.equal(find('spdx-licence', `${scheme}://${address}`)?.notation, code, address)
      }
    })
  }

  it('is not taken for another version or country', () => {
    assert.equal(find('spdx-licence', 'https://creativecommons.org/licenses/by/3.0/').notation, 'CC-BY-3.0')
    assert.equal(find('spdx-licence', 'https://creativecommons.org/licenses/by/3.0/pl/'), undefined)
  })

  it('has its short form in its name, once', () => {
    assert.match(nameOf('spdx-licence', 'cc by-sa 4.0'), /^CC BY-SA 4.0 \(/)
    assert.equal(nameOf('spdx-licence', 'MIT'), 'MIT License')
  })

  it('is offered early if it is common, and not at all if it is retired', () => {
    assert.deepEqual(offered('spdx-licence').slice(0, 2), ['CC-BY-4.0', 'CC0-1.0'])
    assert.ok(find('spdx-licence', 'GPL-3.0'))
    assert.ok(!offered('spdx-licence').includes('GPL-3.0'))
  })
})

describe('a media type', () => {
  it('is offered early if it is common, with its extensions', () => {
    const [{ addresses, notation, otherNames }] = lists['iana-media-type'].codes(['en'])
    assert.deepEqual([addresses[0], notation, otherNames], [`${IANA}text/csv`, 'text/csv', ['.csv']])
  })

  it('is named by its address where it is not bundled', () => {
    assert.equal(nameOf('iana-media-type', 'http://www.iana.org/assignments/media-types/audio/AMR-WB/'), 'audio/AMR-WB')
    assert.equal(find('iana-media-type', 'text/made-up'), undefined)
  })
})

describe('a language tag', () => {
  it('is found by its longer codes and their addresses', () => {
    const texts = ['DE', 'deu', 'ger', 'http://id.loc.gov/vocabulary/iso639-2/ger', 'http://lexvo.org/id/iso639-3/deu']
    for (const text of texts) assert.equal(find('language-tag', text).notation, 'de')
  })

  it('is named with its region', () => {
    const { name, notation } = find('language-tag', 'de_at')
    assert.deepEqual([name, notation], ['Austrian German', 'de-AT'])
  })

  it('keeps its own name where Intl takes it for another', () => {
    assert.equal(nameOf('language-tag', 'tl'), 'Tagalog')
  })
})

import type { Graph } from '../../foundations/graph/graph.js'
import { withNestedNodes } from '../../foundations/graph/records.js'
import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { isBlank, type Term } from '../../foundations/rdf/terms.js'
import type { BuiltInTerms } from './known-terms.js'
import type { Vocabulary } from './vocabulary.js'

const LANGUAGES = ['en', 'de', 'fr', 'nl']

/** By its folder: the terms that call for a vocabulary, and the others that its usual fields come from. */
const VOCABULARIES: Record<string, { usedBy: RegExp; needs?: string[] }> = {
  dcterms: { usedBy: /^http:\/\/purl\.org\/dc\// },
  dcat: {
    usedBy: /\.w3\.org\/ns\/dcat#|\.europa\.eu\/r5r\/|\/dc\/terms\/(temporal|spatial|PeriodOfTime|Location)$/,
    needs: ['dcterms', 'foaf', 'vcard'],
  },
  adms: { usedBy: /^http:\/\/www\.w3\.org\/ns\/adms#/, needs: ['skos', 'dcat'] },
  foaf: { usedBy: /\/xmlns\.com\/foaf\/|\/dc\/terms\/(creator|publisher|contributor|rightsHolder|Agent)$/ },
  vcard: { usedBy: /^http:\/\/www\.w3\.org\/2006\/vcard\// },
  skos: { usedBy: /^http:\/\/www\.w3\.org\/2004\/02\/skos\// },
  prov: { usedBy: /^http:\/\/www\.w3\.org\/ns\/prov#/, needs: ['dcat'] },
  org: { usedBy: /^http:\/\/www\.w3\.org\/ns\/org#/, needs: ['foaf', 'skos'] },
  spdx: { usedBy: /^http:\/\/spdx\.org\/rdf\/terms#/ },
  schema: { usedBy: /^https?:\/\/schema\.org\// },
}

/** The terms that a form shows. What the shapes say about themselves, such as their author, does not count. */
function termsAskedFor(shapes: Graph): Term[] {
  const named = [sh.path, sh.class, sh.targetClass].flatMap(predicate => shapes.objects(null, predicate))
  const inPathsAndLists = withNestedNodes(shapes, named.filter(isBlank)).flatMap(node => shapes.objects(node, null))
  return [...named, ...inPathsAndLists]
}

function vocabulariesUsedBy(shapes: Graph): string[] {
  const terms = termsAskedFor(shapes)
  const isUsed = (name: string): boolean => terms.some(({ value }) => VOCABULARIES[name].usedBy.test(value))
  const used = new Set(Object.keys(VOCABULARIES).filter(isUsed))
  for (const name of used) for (const other of VOCABULARIES[name].needs ?? []) used.add(other)
  return [...used]
}

/** Fetches what some shapes use, or without shapes all, at once. Each file holds its facts too, so none leads to another. */
export async function loadBuiltInTerms(shapes: Graph | undefined, tag: string = 'en'): Promise<BuiltInTerms> {
  const names = shapes ? vocabulariesUsedBy(shapes) : Object.keys(VOCABULARIES)
  const inLanguage = (wanted: string): Promise<Vocabulary[]> => {
    const language = LANGUAGES.includes(wanted) ? wanted : 'en'
    return Promise.all(
      names.map(async name => (await import(`./vocabularies/${name}/texts-${language}.ts`)).vocabulary),
    )
  }
  return { vocabularies: await inLanguage(primaryLanguage(tag)), inLanguage }
}

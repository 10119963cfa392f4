// Reads one file of an EU authority table, as its version and its concepts.
import { readRdf } from '../../src/foundations/rdf/formats/read.ts'
import { owl, skos } from '../../src/foundations/rdf/namespaces.ts'
import { groupBy } from '../../src/foundations/util/collections.ts'

const AUTHORITY = 'http://publications.europa.eu/ontology/authority/'
const DC_SOURCE = 'http://purl.org/dc/elements/1.1/source'

const valuesOf = terms => terms.map(term => term.value)

async function readSkos(text, name, scheme) {
  const quads = []
  await readRdf({ text, name }, { maxDepth: 100, onQuad: quad => quads.push(quad) })
  const bySubject = groupBy(quads, quad => quad.subject.value)
  const objects = (subject, predicate) =>
    (bySubject.get(subject) ?? []).filter(quad => quad.predicate.value === predicate).map(quad => quad.object)
  const values = (subject, predicate) => valuesOf(objects(subject, predicate))

  // Older files give a code of another system as a node, and newer ones as a notation.
  function otherCodes(iri) {
    const nodes = values(iri, `${AUTHORITY}op-mapped-code`)
    const wanted = nodes.filter(node => /^(file-extension|mime-type)/.test(values(node, DC_SOURCE)[0]))
    return [...wanted.flatMap(node => values(node, `${AUTHORITY}legacy-code`)), ...values(iri, skos.notation.value)]
  }

  function concept(iri) {
    const [deprecated] = [...values(iri, `${AUTHORITY}deprecated`), ...values(iri, owl.deprecated.value)]
    const labels = objects(iri, skos.prefLabel.value)
    return {
      code: iri.slice(scheme.length + 1),
      names: Object.fromEntries(labels.map(label => [label.language, label.value.trim()])),
      otherNames: valuesOf(objects(iri, skos.altLabel.value).filter(label => label.language === 'en')),
      otherCodes: otherCodes(iri),
      matches: values(iri, skos.exactMatch.value),
      retired: deprecated && deprecated === 'true',
    }
  }

  const members = [...bySubject.keys()].filter(iri => values(iri, skos.inScheme.value).includes(scheme))
  return { version: values(scheme, owl.versionInfo.value)[0], concepts: members.map(concept) }
}

/** The Publications Office also gives out the current codes of some tables as genericode. */
function readGenericode(text, scheme) {
  if (!text.includes(`>${scheme}<`)) return { concepts: [] }
  const concepts = text.match(/<Row>[^]*?<\/Row>/g).map(row => {
    const cells = [...row.matchAll(/ColumnRef="(\w+)">\s*<SimpleValue>([^<]*)/g)]
    const labels = cells.filter(([, column]) => column.endsWith('_label'))
    const names = labels.map(([, column, name]) => [new Intl.Locale(column.slice(0, 3)).language, name])
    const [, , code] = cells.find(([, column]) => column === 'code')
    return { code, names: Object.fromEntries(names), otherNames: [], otherCodes: [], matches: [], retired: false }
  })
  return { version: /<Version>([^<]+)/.exec(text)?.[1], concepts }
}

/** A concept's `retired` is undefined where the file does not say. */
export async function readTableFile(text, name, scheme) {
  const file = text.includes('/genericode/') ? readGenericode(text, scheme) : await readSkos(text, name, scheme)
  if (!file.version || !file.concepts.length) throw new Error(`${name} is not a version of ${scheme}`)
  return file
}

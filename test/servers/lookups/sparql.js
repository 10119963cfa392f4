// A real SPARQL engine that only reads.
import { createEndpoint } from '../../../scripts/sparql-server.js'
import { turtle } from '../../support/turtle.js'
import { samples } from './records.js'

const { store, load } = createEndpoint()
load(
  turtle(`ex:duck a ex:Group ; skos:prefLabel "Ducks"@en, "Enten"@de .
    ex:mallard a ex:Bird ; skos:prefLabel "Mallard"@en, "Stockente"@de ; skos:altLabel "Wild duck"@en ; skos:broader ex:duck .
    ex:eider a ex:Bird ; rdfs:label "Éider duck" ; rdfs:comment "Lives at sea"@en ; ex:ring 42 .
    ex:teal a ex:Bird ; skos:prefLabel "Tavi"@fi .
    [] a ex:Bird ; rdfs:label "Nameless duck" .
    ${samples((name, number) => `ex:sample${number} rdfs:label "${name}" .`).join(' ')}`),
)

export function sparql({ query, body }) {
  const type = 'application/sparql-results+json'
  try {
    const text = store.query(query.query ?? new URLSearchParams(body).get('query'), { results_format: type })
    return { text, headers: { 'content-type': type } }
  } catch (error) {
    return { status: 400, text: error.message }
  }
}

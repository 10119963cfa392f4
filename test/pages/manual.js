// Reads the code blocks of the manual, and serves the files and servers that they name.
import { blocksOf, PAGES } from '../../scripts/manual/pages.js'
import { PREFIXES, turtle } from '../support/turtle.js'

export const nameOf = path => /([\w-]+)\.md/.exec(path)[1]

/** By the page's name and the block's number on it, such as `forms 2`. The files of a whole example are not counted. */
export const EXAMPLES = new Map(
  PAGES.flatMap(path =>
    blocksOf(path)
      .filter(block => !block.file)
      .map(({ code }, index) => [`${nameOf(path)} ${index + 1}`, code]),
  ),
)

export const DATA = `ex:paper1 a ex:Paper, ex:Publication ; dcterms:title "On bogs" ; ex:author ex:ada ; ex:note "Draft" .
  ex:ada a ex:Person ; schema:givenName "Ada" ; schema:familyName "King" ; dcterms:modified "2024-01-01T00:00:00Z"^^xsd:dateTime .`

export const FILES = {
  '/shapes.ttl':
    turtle(`ex:PaperShape sh:targetClass ex:Paper ; sh:property [ sh:path dcterms:title ; sh:minCount 1 ], [ sh:path ex:author ; sh:class ex:Person ],
    [ sh:path ex:note ], [ sh:path ex:rating ; sh:datatype xsd:integer ; dash:editor ex:Slider ], [ sh:path ex:place ; sh:datatype <http://www.opengis.net/ont/geosparql#wktLiteral> ] .`),
  '/people.ttl': turtle(DATA),
  '/grants.ttl': '',
  '/ontology.ttl': turtle('ex:Person rdfs:label "Person" .'),
  '/papers.jsonld': JSON.stringify({ '@id': `${PREFIXES.ex}paper1`, [`${PREFIXES.ex}note`]: 'From JSON-LD' }),
  '/config.yaml': 'shapes_url: shapes.ttl\ndata_url: people.ttl',
  '/staff': JSON.stringify([{ name: 'Bo' }]),
  '/api/films': turtle(`@prefix hydra: <http://www.w3.org/ns/hydra/core#> . <films> hydra:member ex:clue ;
    hydra:operation [ hydra:method "POST" ; hydra:expects [ sh:property [ sh:path schema:name ] ] ] . ex:clue schema:name "Clue" .`),
}

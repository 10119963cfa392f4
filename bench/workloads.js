// Each workload is a form for ex:record, whose title is the field that gets retyped.
import { recordShape, turtle } from '../test/support/turtle.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const TITLE =
  'sh:path ex:title ; sh:name "Title" ; sh:order -1 ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1'

const workload = ({ fields = [], values = [], shapes = '', data = '' }) => ({
  shapes: turtle(recordShape(TITLE, ...fields) + shapes),
  data: turtle(`${['ex:record a ex:Record', 'ex:title "Old title"', ...values].join(' ; ')} .\n${data}`),
})

const KINDS = [
  ['sh:datatype xsd:string ; sh:maxLength 80', index => `"Text ${index}"`],
  ['sh:datatype xsd:integer ; sh:minInclusive 0', index => index],
  ['sh:datatype xsd:date', () => '"2024-05-01"^^xsd:date'],
  ['sh:datatype xsd:boolean', () => true],
  ['sh:in ( "red" "green" "blue" )', () => '"green"'],
]

export const fields = count =>
  workload({
    fields: times(
      count,
      n => `sh:path ex:p${n} ; sh:name "Field ${n}" ; sh:order ${n} ; sh:maxCount 1 ; ${KINDS[n % 5][0]}`,
    ),
    values: times(count, n => `ex:p${n} ${KINDS[n % 5][1](n)}`),
  })

export const nested = count =>
  workload({
    fields: ['sh:path ex:part ; sh:name "Part" ; sh:node ex:PartShape'],
    shapes: `ex:PartShape a sh:NodeShape ; sh:property
      [ sh:path ex:name ; sh:name "Name" ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1 ],
      [ sh:path ex:size ; sh:name "Size" ; sh:datatype xsd:integer ; sh:maxCount 1 ],
      [ sh:path ex:issued ; sh:name "Issued" ; sh:datatype xsd:date ; sh:maxCount 1 ] .`,
    values: times(count, n => `ex:part [ ex:name "Part ${n}" ; ex:size ${n} ; ex:issued "2024-05-01"^^xsd:date ]`),
  })

export const instances = count =>
  workload({
    fields: ['sh:path ex:author ; sh:name "Author" ; sh:class ex:Person ; sh:maxCount 1'],
    values: ['ex:author ex:person7'],
    data: times(count, n => `ex:person${n} a ex:Person ; rdfs:label "Person ${n}" .`).join('\n'),
  })

export const nodeShapes = count =>
  workload({
    shapes: times(
      count,
      n => `ex:Shape${n} a sh:NodeShape ; sh:targetClass ex:Class${n} ; sh:property
        ${times(5, kind => `[ sh:path ex:p${kind} ; sh:name "Field ${kind}" ; ${KINDS[kind][0]} ]`).join(', ')} .`,
    ).join('\n'),
  })

/** Five triples for each, as Turtle without prefixes. */
export const people = count =>
  times(
    count,
    n =>
      `ex:person${n} a ex:Person ; rdfs:label "Person ${n}" ; ex:born ${1900 + (n % 100)} ; ex:address [ ex:city "City ${n % 500}" ] .`,
  ).join('\n')

/** People with shapes of their own. One in a hundred was born too early. */
export const register = count =>
  workload({
    shapes: `ex:PersonShape sh:targetClass ex:Person ; sh:property
      [ sh:path rdfs:label ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1 ; sh:pattern "^P" ],
      [ sh:path ex:born ; sh:datatype xsd:integer ; sh:minInclusive 1901 ],
      [ sh:path ex:address ; sh:minCount 1 ; sh:node [ sh:property [ sh:path ex:city ; sh:minCount 1 ; sh:maxLength 40 ] ] ] .`,
    data: people(count),
  })

/** A SKOS file that a hint names, as a tree in which each concept has ten narrower ones. */
export const concepts = count => ({
  ...workload({ fields: ['sh:path ex:topic ; sh:name "Topic" ; sh:nodeKind sh:IRI ; sh:maxCount 1'] }),
  hints: { fields: { topic: { options: 'list.ttl' } } },
  list: turtle(
    times(
      count,
      n => `ex:topic${n} a skos:Concept ; skos:prefLabel "Topic ${n}"@en ; skos:altLabel "Subject ${n}"@en ;
        skos:notation "T${n}" ${n < 10 ? '' : `; skos:broader ex:topic${Math.floor(n / 10)}`} .`,
    ).join('\n'),
  ),
})

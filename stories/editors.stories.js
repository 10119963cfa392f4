import { oneField } from './examples.js'

export default {
  title: 'Editors',
  render: args => oneField(args),
  args: { mode: 'edit' },
  argTypes: {
    field: { description: 'The property shape, in Turtle', control: 'text' },
    data: { description: 'The data, in Turtle. The record is `ex:r`.', control: 'text' },
    mode: { options: ['edit', 'view'], control: 'inline-radio' },
  },
}

const example = (path, constraints, value, more = '') => ({
  args: {
    field: `sh:path ex:${path} ; sh:maxCount 1 ; ${constraints}`,
    data: `ex:r a ex:Record ${value ? `; ex:${path} ${value}` : ''} . ${more}`,
  },
})
const PEOPLE = 'ex:ada a ex:Person ; rdfs:label "Ada" . ex:grace a ex:Person ; rdfs:label "Grace" .'

export const TextFieldEditor = example('title', 'sh:datatype xsd:string ; sh:maxLength 40', '"Peat and water"')
export const TextAreaEditor = example('abstract', 'sh:datatype xsd:string ; sh:singleLine false', '"Two\\nlines"')
export const TextFieldWithLangEditor = example(
  'title',
  'sh:languageIn ( "en" "de" ) ; dash:editor dash:TextFieldWithLangEditor',
  '"Moore"@de',
)
export const TextAreaWithLangEditor = example(
  'abstract',
  'sh:datatype rdf:langString ; dash:editor dash:TextAreaWithLangEditor',
  '"Des tourbières"@fr',
)
export const RichTextEditor = example('notes', 'ecc:markdown true', '"Some **bold** text"')
export const NumberFieldEditor = example('amount', 'sh:datatype xsd:decimal ; sh:minInclusive 0', '3.10')
export const BooleanEditor = example('peerReviewed', 'sh:datatype xsd:boolean', 'true')
export const DatePickerEditor = example('published', 'sh:datatype xsd:date', '"2024-12-31"^^xsd:date')
export const DateTimePickerEditor = example(
  'submitted',
  'sh:datatype xsd:dateTime',
  '"2024-12-31T14:30:00+05:30"^^xsd:dateTime',
)
export const IRIEditor = example('website', 'sh:nodeKind sh:IRI', '<https://example.com/page>')
export const EmailEditor = example('email', 'sh:nodeKind sh:IRI ; sh:pattern "^mailto:"', '<mailto:desk@example.org>')
export const PhoneEditor = example('phone', 'sh:nodeKind sh:IRI ; sh:pattern "^tel:"', '<tel:+44-20-7946-0000>')
export const ByteSizeEditor = example('size', 'sh:datatype xsd:integer ; dash:editor dash:ByteSizeEditor', '12000000')
export const KeywordsEditor = {
  args: { field: 'sh:path dcat:keyword', data: 'ex:r a ex:Record ; dcat:keyword "peat", "water" .' },
}
export const W3CISO8601YearEditor = example('year', 'sh:datatype xsd:gYear', '"2024"^^xsd:gYear')
export const W3CISO8601YearMonthEditor = example('month', 'sh:datatype xsd:gYearMonth', '"2024-12"^^xsd:gYearMonth')
export const EnumSelectEditor = example('colour', 'sh:in ( "red" "green" "blue" )', '"green"')
export const InstancesSelectEditor = example('author', 'sh:class ex:Person', 'ex:ada', PEOPLE)
export const SubClassEditor = example(
  'genre',
  'sh:rootClass ex:Text',
  'ex:Poem',
  'ex:Poem rdfs:subClassOf ex:Text . ex:Sonnet rdfs:subClassOf ex:Poem .',
)
export const DetailsEditor = example(
  'address',
  'sh:property [ sh:path ex:city ; sh:maxCount 1 ]',
  '[ ex:city "Ghent" ]',
)
/** A record with one `dash:KeyInfoRole` field is that one input. */
export const KeyInfo = example(
  'identifier',
  'sh:property [ sh:path skos:notation ; sh:name "DOI" ; sh:maxCount 1 ; dash:propertyRole dash:KeyInfoRole ], [ sh:path ex:agency ]',
  '[ skos:notation "10.5555/12345678" ]',
)
export const InstancesUploadEditor = example(
  'proposal',
  'sh:class ex:Document ; <https://concepts.datalad.org/ns/shaclvue/gitAnnexUpload> true',
)
/** The input of the type `upload` in a wizard. */
export const FileEditor = example('scan', 'dash:editor dash:FileEditor')
export const NoSuitableEditor = example('checksum', 'dash:editor dash:NoSuitableEditor', '"9f86d081"')

// One field for each built-in editor, for Storybook and the manual's reference. The record is ex:r.
const example = (about, path, constraints, value, more = '') => ({
  about,
  field: `sh:path ex:${path} ; sh:maxCount 1 ; ${constraints}`,
  data: `ex:r a ex:Record ${value ? `; ex:${path} ${value}` : ''} . ${more}`,
})
const PEOPLE = 'ex:ada a ex:Person ; rdfs:label "Ada" . ex:grace a ex:Person ; rdfs:label "Grace" .'

export const EDITORS = {
  TextFieldEditor: example(
    'One line of text.',
    'title',
    'sh:datatype xsd:string ; sh:maxLength 40',
    '"Peat and water"',
  ),
  TextAreaEditor: example(
    'Several lines of text.',
    'abstract',
    'sh:datatype xsd:string ; sh:singleLine false',
    '"Two\\nlines"',
  ),
  TextFieldWithLangEditor: example(
    'One line of text, with its language.',
    'title',
    'sh:languageIn ( "en" "de" ) ; dash:editor dash:TextFieldWithLangEditor',
    '"Moore"@de',
  ),
  TextAreaWithLangEditor: example(
    'Several lines, with their language.',
    'abstract',
    'sh:datatype rdf:langString ; dash:editor dash:TextAreaWithLangEditor',
    '"Des tourbières"@fr',
  ),
  RichTextEditor: example(
    'Markdown or HTML, with a preview. `ecc:` is `https://vocab.eccenca.com/shui/`.',
    'notes',
    'ecc:markdown true',
    '"Some **bold** text"',
  ),
  NumberFieldEditor: example(
    'A number, typed as the user’s locale writes it. No digit is lost.',
    'amount',
    'sh:datatype xsd:decimal ; sh:minInclusive 0',
    '3.10',
  ),
  BooleanEditor: example('Yes or no.', 'peerReviewed', 'sh:datatype xsd:boolean', 'true'),
  DatePickerEditor: example(
    'A date, typed or picked from a calendar.',
    'published',
    'sh:datatype xsd:date',
    '"2024-12-31"^^xsd:date',
  ),
  DateTimePickerEditor: example(
    'A date with a time. Its time zone is kept.',
    'submitted',
    'sh:datatype xsd:dateTime',
    '"2024-12-31T14:30:00+05:30"^^xsd:dateTime',
  ),
  IRIEditor: example(
    'A web address. `https://` may be left out.',
    'website',
    'sh:nodeKind sh:IRI',
    '<https://example.com/page>',
  ),
  EmailEditor: example(
    'An email address, stored as a `mailto:` link.',
    'email',
    'sh:nodeKind sh:IRI ; sh:pattern "^mailto:"',
    '<mailto:desk@example.org>',
  ),
  PhoneEditor: example(
    'A phone number, stored as a `tel:` link.',
    'phone',
    'sh:nodeKind sh:IRI ; sh:pattern "^tel:"',
    '<tel:+44-20-7946-0000>',
  ),
  ByteSizeEditor: example(
    'A size such as 12 MB, stored as a number of bytes.',
    'size',
    'sh:datatype xsd:integer ; dash:editor dash:ByteSizeEditor',
    '12000000',
  ),
  KeywordsEditor: {
    about: 'Short texts side by side. A comma or Enter ends each.',
    field: 'sh:path dcat:keyword',
    data: 'ex:r a ex:Record ; dcat:keyword "peat", "water" .',
  },
  W3CISO8601YearEditor: example('A year.', 'year', 'sh:datatype xsd:gYear', '"2024"^^xsd:gYear'),
  W3CISO8601YearMonthEditor: example(
    'A year with a month.',
    'month',
    'sh:datatype xsd:gYearMonth',
    '"2024-12"^^xsd:gYearMonth',
  ),
  EnumSelectEditor: example(
    'One of the values that the shape lists.',
    'colour',
    'sh:in ( "red" "green" "blue" )',
    '"green"',
  ),
  InstancesSelectEditor: example(
    'A link to a record, which is searched for or created.',
    'author',
    'sh:class ex:Person',
    'ex:ada',
    PEOPLE,
  ),
  SubClassEditor: example(
    'A class, from a tree.',
    'genre',
    'sh:rootClass ex:Text',
    'ex:Poem',
    'ex:Poem rdfs:subClassOf ex:Text . ex:Sonnet rdfs:subClassOf ex:Poem .',
  ),
  DetailsEditor: example(
    'A nested record, as a form inside the form.',
    'address',
    'sh:property [ sh:path ex:city ; sh:maxCount 1 ]',
    '[ ex:city "Ghent" ]',
  ),
  KeyInfo: example(
    'A nested record with one `dash:KeyInfoRole` field is that one input. The rest is behind “More”.',
    'identifier',
    'sh:property [ sh:path skos:notation ; sh:name "DOI" ; sh:maxCount 1 ; dash:propertyRole dash:KeyInfoRole ], [ sh:path ex:agency ]',
    '[ skos:notation "10.5555/12345678" ]',
  ),
  InstancesUploadEditor: example(
    'A file, which is uploaded and becomes a record.',
    'proposal',
    'sh:class ex:Document ; <https://concepts.datalad.org/ns/shaclvue/gitAnnexUpload> true',
  ),
  FileEditor: example('The input of the type `upload` in a wizard.', 'scan', 'dash:editor dash:FileEditor'),
  NoSuitableEditor: example(
    'Shows a value that cannot be edited.',
    'checksum',
    'dash:editor dash:NoSuitableEditor',
    '"9f86d081"',
  ),
}

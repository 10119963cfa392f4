import {
  click,
  everything,
  expect,
  expectAccessible,
  fill,
  find,
  focused,
  mount,
  mountForm,
  nameOf,
  press,
  query,
  recordShape,
  sees,
  textOf,
  triplesOf,
  type,
  until,
} from '../page.js'

const TITLE = 'sh:path ex:title ; sh:maxCount 1 ; sh:datatype xsd:string ; sh:reifierShape ex:Evidence'
const EVIDENCE = `ex:Evidence sh:property [ sh:path ex:source ; sh:minCount 1 ; sh:maxCount 1 ; sh:datatype xsd:string ],
  [ sh:path ex:page ; sh:maxCount 1 ; sh:datatype xsd:integer ] .`

const hasFocus = name => until(() => nameOf(focused()) === name, `the focus in ${name}`)

describe('an annotation', () => {
  it('is added, follows its value, is removed, and comes back on undo', async () => {
    const form = await mountForm(recordShape(TITLE) + EVIDENCE, 'ex:r ex:title "Bogs" .')
    await click('Add a note on Title')
    await hasFocus('Source')
    await type('A letter')
    await fill('Title', 'Fens')
    expect(triplesOf(form).replace(/_:\w+/, '_:note')).to.equal(
      'ex:r ex:title "Fens" . _:note ex:source "A letter" ; rdf:reifies <<( ex:r ex:title "Fens" )>> .',
    )
    await expectAccessible()
    await click('Remove Note on Title')
    await hasFocus('Title')
    expect(triplesOf(form)).to.equal('ex:r ex:title "Fens" .')
    await press('Control+z')
    expect((await find('Source')).value).to.equal('A letter')
  })

  it('stays with a link that is picked anew, and goes into a duplicate', async () => {
    const shapes = recordShape('sh:path ex:author ; sh:maxCount 1 ; sh:class ex:Person ; sh:reifierShape ex:Evidence')
    const people = 'ex:ada a ex:Person ; rdfs:label "Ada" . ex:bo a ex:Person ; rdfs:label "Bo" .'
    const form = await mount('<rdf-store><shacl-form subject="ex:r" submit-button></shacl-form></rdf-store>', {
      shapes: shapes + EVIDENCE,
      data: `ex:r a ex:Record ; ex:author ex:ada {| ex:source "A letter" |} . ${people}`,
    })
    await fill('Author', 'Bo', null)
    await click('Bo', '[role=option]')
    await until(() => triplesOf(form).includes('<<( ex:r ex:author ex:bo )>>'))
    await click('Save')
    await click('Duplicate')
    await sees('This is a copy')
    expect(triplesOf(form))
      .to.match(/<<\( _:\w+ ex:author ex:bo \)>>/)
      .and.include('ex:source "A letter"')
  })

  it('that is required is reached by Tab, and has its problems at its inputs', async () => {
    const form = await mountForm(recordShape(`${TITLE} ; sh:reificationRequired true`) + EVIDENCE)
    expect(query('Source')).to.equal(undefined)
    await fill('Title', 'Bogs', null)
    await find('Source')
    await press('Tab')
    await hasFocus('Source')
    await fill('Page', '12')
    await click('Save')
    await click('Title › Note › Source: This is required.')
    await hasFocus('Source')
    expect(focused().ariaInvalid).to.equal('true')
    expect(textOf().match(/This is/g)).to.have.length(2)
    await type('A letter')
    expect((await form.validate()).valid).to.equal(true)
  })

  it('is shown to a reader, and beside a keyword although no shape describes it', async () => {
    const shapes = recordShape(TITLE, 'sh:path dcat:keyword') + EVIDENCE
    const data = 'ex:r ex:title "Bogs" {| ex:source "A letter" |} ; dcat:keyword "peat" {| ex:addedBy "Bo" |}, "moss" .'
    await mountForm(shapes, data, 'mode="view"')
    await sees('Bogs Note Source A letter')
    await sees('Note Added by Bo')
    await expectAccessible()
    await mountForm(shapes, data)
    await sees('Note Added by Bo')
    expect(query('Added by')).to.equal(undefined)
  })
})

describe('a text’s direction', () => {
  const named = datatype => recordShape(`sh:path ex:name ; sh:maxCount 1 ; sh:datatype ${datatype}`)

  it('is chosen with the keys, turns the input, and stays through edits', async () => {
    const form = await mountForm(named('( xsd:string rdf:langString rdf:dirLangString )'), 'ex:r ex:name "W3C"@ar .')
    ;(await find('Writing direction of Name')).focus()
    await press('End')
    await until(() => query('Name').dir === 'rtl')
    await fill('Name', 'RDF')
    await fill('Language of Name', 'fa')
    expect(triplesOf(form)).to.equal('ex:r ex:name "RDF"@fa--rtl .')
    await expectAccessible()
    ;(await find('Writing direction of Name')).focus()
    await press('Home')
    await until(() => query('Name').dir === 'auto')
    expect(triplesOf(form)).to.equal('ex:r ex:name "RDF"@fa .')
  })

  it('is offered elsewhere only for a value that has one, and turns the viewer', async () => {
    const [shapes, data] = [recordShape('sh:path ex:name'), 'ex:r ex:name "One"@en, "Two"@ar--rtl .']
    await mountForm(shapes, data)
    await find('Writing direction of Name 2')
    expect(query('Writing direction of Name 1')).to.equal(undefined)
    await mountForm(shapes, data, 'mode="view"')
    await sees('Two')
    const texts = everything().filter(each => each.matches('.text'))
    expect(texts.map(each => each.dir)).to.eql(['auto', 'rtl'])
  })
})

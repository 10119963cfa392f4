import {
  click,
  everything,
  expect,
  expectAccessible,
  fill,
  find,
  focused,
  listen,
  mount,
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

const PERSON = `ex:PersonShape sh:targetClass ex:Person ; sh:nodeKind sh:IRI ; sh:property [ sh:path rdfs:label ; sh:name "Name" ; sh:minCount 1 ; sh:maxCount 1 ] .
  ex:Student rdfs:subClassOf ex:Person .`
const data =
  'ex:ada a ex:Person ; rdfs:label "Ada" ; rdfs:comment "Wrote notes" ; skos:note "Countess" . ex:bo a ex:Student ; rdfs:label "Bö" .'
const options = () =>
  everything()
    .filter(each => each.matches('.option'))
    .map(nameOf)
const mountSelect = (attributes = '', properties = {}) =>
  mount(
    `<rdf-store><form><instance-select of-class="ex:Person" name="who" label="Who" ${attributes}></instance-select></form></rdf-store>`,
    { shapes: PERSON, data, ...properties },
  )
const sent = () => new FormData(document.querySelector('form')).getAll('who')

describe('<instance-select>', () => {
  it('is opened, searched and picked from by keyboard', async () => {
    const select = await mountSelect()
    const changes = listen(select, 'change')
    await press('Tab', 'ArrowDown')
    await find('Ada Wrote notes · Countess')
    await expectAccessible()
    await type('bo')
    await until(() => options().length === 1)
    expect(everything().find(each => each.localName === 'mark').textContent).to.equal('Bö')
    await press('Enter')
    await until(() => changes.length)
    expect([select.value, sent()]).to.eql(['http://example.org/bo', ['http://example.org/bo']])
    await press('Backspace')
    expect(select.value).to.equal('')
  })

  it('takes part in a native form: required, reset and disabled', async () => {
    const select = await mountSelect('required value="ex:ada"')
    const form = document.querySelector('form')
    await click('Clear Who')
    expect(form.checkValidity()).to.equal(false)
    form.reset()
    await until(() => form.checkValidity() && sent()[0] === 'http://example.org/ada')
    select.disabled = true
    await until(() => query('Who').disabled)
    expect(sent()).to.eql([])
  })

  it('takes several values, a pasted CURIE among them', async () => {
    await mountSelect('multiple')
    await click('Who')
    await click('Bö')
    await fill('Who', 'ex:stranger', 'Enter')
    await until(() => sent().length === 2)
    await expectAccessible()
    await click('Remove Bö')
    expect(sent()).to.eql(['http://example.org/stranger'])
  })

  it('shows a hierarchy as a tree', async () => {
    await mountSelect('', { data: `${data} ex:ada skos:broader ex:bo .` })
    await click('Who')
    expect((await find(/^Ada/, '[role=treeitem]')).ariaLevel).to.equal('2')
    await expectAccessible()
  })

  it('builds only the rows in sight of a long list, and reaches its end', async () => {
    const select = await mountSelect('', {
      data: Array.from({ length: 5000 }, (_, n) => `ex:p${n} a ex:Person ; rdfs:label "Person ${n}" .`).join('\n'),
    })
    await click('Who')
    await find('Person 0')
    await press('End')
    await find('Person 4999')
    expect(options().length).to.be.below(30)
    await press('Enter')
    expect(select.value).to.equal('http://example.org/p4999')
  })

  it('shows the loading, error and empty states of its source, and cancels what is outdated', async () => {
    const asked = []
    Object.assign(await mountSelect('no-create'), {
      source: query => new Promise((resolve, reject) => asked.push({ ...query, resolve, reject })),
    })
    await fill('Who', 'ab', null)
    await sees('Loading…')
    expect(asked.map(each => [each.text, each.signal.aborted])).to.eql([
      ['a', true],
      ['ab', false],
    ])
    asked[1].reject(new Error('The server is down'))
    await sees('The server is down')
    await expectAccessible()
    await press('Enter')
    asked[2].resolve({ options: [] })
    await sees('Nothing found')
  })
})

describe('a select in a form', () => {
  const link = (name, more = '') =>
    `sh:path ex:${name.toLowerCase()} ; sh:name "${name}" ; sh:class ex:Person ; sh:maxCount 1 ; ${more}`
  const mountForm = (...fields) =>
    mount(
      '<rdf-store><shacl-form shape="ex:RecordShape" subject="ex:r"></shacl-form><rdf-label subject="ex:ada"></rdf-label></rdf-store>',
      { shapes: recordShape(...fields) + PERSON, data },
    )

  it('creates a record of a subclass in a dialog, which another field can then pick', async () => {
    const form = await mountForm(link('Author'), link('Editor', 'ecc:denyNewResources true'))
    await click('Author')
    await click('Create new…')
    await fill('Name', 'Cleo')
    query(/^What kind is it/, 'select').focus()
    await press('ArrowDown')
    await sees('New Student')
    await expectAccessible()
    await click('Save')
    await until(() => nameOf(focused()) === 'Author')
    await fill('Editor', 'cle', null)
    await find('Cleo')
    expect(query('Create new…')).to.equal(undefined)
    await press('Enter')
    await until(() =>
      /ex:author (<urn:uuid:.*>) ; ex:editor \1 \. \1 a ex:Student ; rdfs:label "Cleo" \.$/.test(triplesOf(form)),
    )
    expect(form.store.pending.added).to.eql([])
    await click('Clear Author')
    await click('Clear Editor')
    expect(triplesOf(form)).to.equal('ex:r a ex:Record .')
  })

  it('takes an option whose whole label was typed, when the user moves on', async () => {
    const form = await mountForm(link('Author'))
    await fill('Author', 'ada', null)
    await sees('1 result')
    await press('Tab')
    await until(() => triplesOf(form).includes('ex:author ex:ada'))
  })

  it('edits the chosen record, asks before dropping edits, and relabels everywhere once saved', async () => {
    await mountForm(link('Author'))
    await fill('Author', 'ada', 'Enter')
    await click('Edit Ada')
    await fill('Name', 'Augusta', 'Escape')
    await sees('Discard your changes?')
    await click('Keep editing')
    await click('Save')
    await find('Edit Augusta')
    const label = document.querySelector('rdf-label')
    expect(textOf(label)).to.equal('Ada')
    await click('Save')
    await until(() => textOf(label) === 'Augusta')
  })
})

describe('<rdf-label>', () => {
  it('shows a description or a template, and falls back from a faulty one', async () => {
    await mount(
      `<rdf-store><rdf-label subject="ex:ada" show="description"></rdf-label>, <rdf-label subject="ex:ada" template="{ex:none{skos:note}}"></rdf-label>,
      <rdf-label subject="ex:ada" template="{oops"></rdf-label></rdf-store>`,
      { data },
    )
    expect(textOf()).to.match(/^Wrote notes, Countess, Ada ?Expected “}” but found the end at column 6/)
  })
})

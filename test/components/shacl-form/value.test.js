import {
  expect,
  fill,
  find,
  listen,
  loaded,
  mount,
  mountForm,
  recordShape,
  textOf,
  triplesOf,
  turtle,
  until,
} from '../page.js'

const SHAPES = recordShape('sh:path ex:title ; sh:maxCount 1')
const DATA = 'ex:r a ex:Record ; ex:title "Old" ; ex:note "Kept"@en-GB ; ex:part [ ex:size 1.50 ] .'
const FORMATS = ['turtle', 'trig', 'n-triples', 'n-quads', 'application/ld+json', 'application/rdf+xml']
const JSON_LD = { '@context': { '@vocab': 'http://example.org/' }, '@id': 'http://example.org/r', '@type': 'Record' }

const title = async () => (await find('Title', 'input, textarea')).value

async function give(form, value) {
  form.value = value
  await form.updateComplete
  await loaded()
}

describe('a form’s value', () => {
  for (const format of FORMATS) {
    it(`takes ${format}, as one step that can be undone`, async () => {
      const form = await mountForm(SHAPES, DATA)
      const before = triplesOf(form)
      await give(form, form.serialize(format))
      expect(form.dirty).to.equal(false)
      await give(form, form.serialize(format).replace('Old', 'New'))
      expect(await title()).to.equal('New')
      for (const kept of ['"Kept"@en-GB', 'ex:size 1.50']) expect(triplesOf(form)).to.contain(kept)
      form.undo()
      expect([triplesOf(form), form.dirty]).to.eql([before, false])
    })

    it(`leaves the triples in their graph when it is ${format}`, async () => {
      const form = await mountForm(SHAPES, 'ex:g { ex:r a ex:Record ; ex:title "Old" }')
      await give(form, form.serialize(format).replace('Old', 'New'))
      const { added, removed } = form.changes
      expect([...removed, ...added].map(each => `${each.object.value} ${each.graph.value}`)).to.eql([
        'Old http://example.org/g',
        'New http://example.org/g',
      ])
    })
  }

  it('changes nothing where it is set before loading, and says what is stored', async () => {
    const { value } = await mountForm(SHAPES, DATA)
    const form = await mount('<shacl-form subject="ex:r"></shacl-form>', { shapes: SHAPES, data: DATA, value })
    expect(form.dirty).to.equal(false)
  })

  for (const [what, act, expected] of [
    ['being set', form => give(form, form.value.replace('Typed', 'New')), 'New'],
    ['a reset', form => form.reset(), 'Old'],
  ]) {
    it(`loses the text that is being typed to ${what}`, async () => {
      const form = await mountForm(SHAPES, DATA)
      await fill('Title', 'Typed', null)
      await act(form)
      await until(async () => (await title()) === expected)
      expect(form.value).to.contain(`"${expected}"`)
    })
  }

  it('takes a JSON-LD object, and is saved only once that is read', async () => {
    const form = await mountForm(SHAPES, DATA)
    form.value = { ...JSON_LD, title: 'New' }
    expect(await form.save()).to.equal(true)
    expect(triplesOf(form.store)).to.equal('ex:r a ex:Record ; ex:title "New" .')
  })

  it('is the one that was set last, though an earlier one is read later', async () => {
    const form = await mountForm(SHAPES, DATA)
    form.value = { ...JSON_LD, title: 'First' }
    await form.updateComplete
    await give(form, turtle('ex:r ex:title "Second" .'))
    await new Promise(resolve => setTimeout(resolve, 200))
    await loaded()
    expect(await title()).to.equal('Second')
  })

  it('holds back a native submit until it is read', async () => {
    const form = await mount('<form><shacl-form name="record" subject="ex:r"></shacl-form></form>', {
      shapes: SHAPES,
      data: DATA,
    })
    const native = form.closest('form')
    let sent
    native.addEventListener('submit', event => {
      event.preventDefault()
      sent = new FormData(native).get('record')
    })
    form.value = { ...JSON_LD, title: 'New' }
    native.requestSubmit()
    expect(await until(() => sent)).to.contain('"New"')
  })

  const circular = { '@id': 'urn:a' }
  circular['urn:self'] = circular
  for (const [what, value, cause] of [
    ['broken Turtle', 'ex:r ex:title', /prefix “ex:” is not declared/],
    ['broken JSON-LD', '{ "@id": ', /JSON/],
    ['RDF/XML that ends early', '<?xml version="1.0"?><a xmlns="urn:x:">', /ends before/],
    ['a plain object', { title: 'New' }, /RDF text, or JSON-LD/],
    ['an object without a context', { '@id': 'http://example.org/r', title: 'New' }, /@context/],
    ['a circular object', circular, /circular/],
    ['a number', 42, /RDF text, or JSON-LD/],
  ]) {
    it(`refuses ${what}, and keeps the form with its edits`, async () => {
      const form = await mountForm(SHAPES, DATA)
      const errors = listen(form, 'rdf-error')
      await fill('Title', 'Mine')
      await give(form, value)
      await until(() => errors.length && cause.test(textOf()))
      expect(errors.map(event => event.detail.message)).to.have.length(1)
      expect(errors[0].detail.message)
        .to.match(/the value/)
        .and.match(cause)
      expect(await title()).to.equal('Mine')
      expect(form.value).to.contain('"Mine"')
      await fill('Title', 'Still mine')
      await until(() => !cause.test(textOf()))
    })
  }
})

describe('a form’s data', () => {
  const record = { ...JSON_LD, title: 'Given' }
  for (const [what, data] of [
    ['a JSON-LD object', record],
    ['expanded JSON-LD', [{ '@id': JSON_LD['@id'], 'http://example.org/title': [{ '@value': 'Given' }] }]],
    ['JSON-LD beside Turtle', [record, turtle('ex:other ex:title "Other" .')]],
    ['JSON-LD with keys that a source’s description has too', { ...record, url: 'nowhere', text: 'no RDF' }],
  ]) {
    it(`takes ${what}`, async () => {
      const form = await mountForm(SHAPES)
      form.data = data
      await until(async () => (await title()) === 'Given')
    })
  }

  it('says what a plain object lacks', async () => {
    const form = await mountForm(SHAPES)
    form.data = { title: 'Given' }
    await until(() => /JSON-LD with a @context/.test(textOf()))
  })
})

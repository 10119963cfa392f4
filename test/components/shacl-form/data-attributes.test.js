// Pages written for @ulb-darmstadt/shacl-form 3.x.
import {
  click,
  expect,
  fill,
  find,
  listen,
  loaded,
  query,
  recordShape,
  sees,
  textOf,
  triplesOf,
  turtle,
  until,
} from '../page.js'

const SHAPES =
  turtle(`${recordShape('sh:path ex:title ; sh:name "Title"@en, "Titel"@de ; sh:minCount 1 ; sh:maxCount 1', 'sh:path ex:part ; sh:node ex:Part', 'sh:path ex:by ; sh:class ex:Person')}
  ex:RecordShape rdfs:label "A record" . ex:Part sh:property [ sh:path ex:size ] .`)
const VALUES = turtle(
  'ex:r a ex:Record ; ex:title "Old" ; ex:part [ ex:size 1 ] . ex:s a ex:Record ; ex:title "Other" .',
)
const EXISTING = { values: VALUES, valuesSubject: 'http://example.org/r' }
const urlOf = text => URL.createObjectURL(new Blob([text]))
const importing = url => turtle(`[] owl:imports <${url}> . ${recordShape('sh:path ex:own')}`)
const IMPORTED = turtle(recordShape('sh:path ex:imported'))

function create(dataset, prepare) {
  const form = document.createElement('shacl-form')
  Object.assign(form.dataset, dataset)
  prepare?.(form)
  document.querySelector('main')?.remove()
  document.body.appendChild(document.createElement('main')).append(form)
  return form
}
const open = async (dataset, prepare) =>
  loaded(create({ shapes: SHAPES, ...dataset }, prepare)).then(() => document.querySelector('shacl-form'))

describe('the attribute', () => {
  it('data-shapes, data-values and data-values-subject open a record, and follow changes', async () => {
    const form = await open(EXISTING)
    expect(query('Title').value).to.equal('Old')
    form.dataset.valuesSubject = 'http://example.org/s'
    await until(() => query('Title')?.value === 'Other')
  })

  it('data-shapes-url and data-values-url fetch them, with data-loading shown meanwhile', async () => {
    const form = create({
      shapesUrl: urlOf(SHAPES),
      valuesUrl: urlOf(VALUES),
      valuesSubject: EXISTING.valuesSubject,
      loading: 'One moment',
    })
    await form.updateComplete
    expect(form.shadowRoot.textContent).to.contain('One moment')
    expect((await find('Title')).value).to.equal('Old')
  })

  it('data-shape-subject picks the shape', async () => {
    await open({ shapeSubject: 'http://example.org/Part' })
    expect([!!query('Size'), !!query('Title')]).to.eql([true, false])
  })

  it('data-values-namespace, data-values-graph and data-generate-node-shape-reference shape a new record', async () => {
    const form = await open({
      valuesNamespace: 'urn:new:',
      valuesGraph: 'http://example.org/g',
      generateNodeShapeReference: 'http://purl.org/dc/terms/conformsTo',
    })
    expect(triplesOf(form)).to.match(/^ex:g \{ <urn:new:[\w-]+> a ex:Record ; dcterms:conformsTo ex:RecordShape \. \}$/)
  })

  it('data-language picks the language', async () => {
    await open({ language: 'de' })
    expect(query('Titel').localName).to.equal('input')
  })

  for (const setting of [{ view: '' }, { mode: 'view' }]) {
    it(`data-${Object.keys(setting)} shows the record for reading`, async () => {
      await open({ ...EXISTING, ...setting })
      expect([textOf().includes('Old'), query('Title')]).to.eql([true, undefined])
    })
  }

  it('data-collapse folds nested records, unless it says open', async () => {
    await open({ ...EXISTING, collapse: '' })
    expect(query('Size')).to.equal(undefined)
    await open({ ...EXISTING, collapse: 'open' })
    expect(query('Size').value).to.equal('1')
  })

  it('data-submit-button fires submit only when valid', async () => {
    const submits = listen(await open({ submitButton: 'Send' }), 'submit')
    await click('Send')
    await sees('This is required.')
    await fill('Title', 'T')
    await click('Send')
    await until(() => submits.length)
    expect(submits).to.have.length(1)
  })

  it('data-show-node-ids and data-show-root-shape-label show them', async () => {
    await open({ ...EXISTING, showNodeIds: '', showRootShapeLabel: '' })
    expect(textOf()).to.match(/^A record http:\/\/example\.org\/r/)
  })

  it('data-dense takes less room', async () => {
    const roomy = (await open(EXISTING)).offsetHeight
    expect((await open({ ...EXISTING, dense: '' })).offsetHeight).to.be.below(roomy)
  })

  it('data-preserve-unmapped-values gives all the data', async () => {
    expect(triplesOf(await open(EXISTING))).not.to.contain('Other')
    expect(triplesOf(await open({ ...EXISTING, preserveUnmappedValues: '' }))).to.contain('Other')
  })

  it('data-proxy goes before each import, and data-ignore-owl-imports skips them', async () => {
    const dataset = { shapes: importing('https://example.org/more'), proxy: `${urlOf(IMPORTED)}#` }
    await open(dataset)
    expect(!!query('Imported')).to.equal(true)
    await open({ ...dataset, ignoreOwlImports: '' })
    expect(!!query('Imported')).to.equal(false)
  })
})

describe('the method', () => {
  it('toRDF adds to a given graph, and serialize writes a given one', async () => {
    const form = await open(EXISTING)
    const graph = form.toRDF().match(null, null, form.record)
    expect([graph.size, form.toRDF(graph) === graph, graph.size]).to.eql([0, true, 4])
    expect(form.serialize('application/n-triples', graph.match(form.record)).trim().split('\n')).to.have.length(3)
  })

  it('validate can ignore empty values', async () => {
    const form = await open()
    expect([(await form.validate()).conforms, (await form.validate(true)).conforms]).to.eql([false, true])
  })

  it('setRdfUrlResolver gives the text of imports', async () => {
    await open({ shapes: importing('urn:more') }, form =>
      form.setRdfUrlResolver(async url => url === 'urn:more' && IMPORTED),
    )
    expect(!!query('Imported')).to.equal(true)
  })

  it('setClassInstanceProvider gets a set of classes, and its instances are offered', async () => {
    const provide = classes => turtle(`ex:ada a <${[...classes.values()]}> ; rdfs:label "Ada" .`)
    const form = await open(EXISTING, each => each.setClassInstanceProvider(provide))
    await fill('By', 'ada', 'Enter')
    await until(() => triplesOf(form).includes('ex:by ex:ada'))
    expect((await form.validate()).conforms).to.equal(true)
  })
})

import { sendMouse, setViewport } from '@web/test-runner-commands'
import {
  centreOf,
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

const stores = (form, text) => until(() => triplesOf(form).includes(text), `${text} in ${triplesOf(form)}`)
const hasFocus = name => until(() => nameOf(focused()) === name, `the focus on ${name}`)
const boxOf = async name => (await find(name)).getBoundingClientRect()
const withConfig = (config, shapes, data) =>
  mount('<shacl-form shape="ex:RecordShape" subject="ex:r" submit-button></shacl-form>', { config, shapes, data })

describe('keywords', () => {
  const KEYWORDS = recordShape('sh:path dcat:keyword')

  it('are one value for each comma or Enter, and can be edited and removed', async () => {
    const form = await mountForm(KEYWORDS)
    await fill('Keywords', 'peat, watr', 'Enter')
    await click('Keywords 2')
    await until(() => focused().value === 'watr')
    await press('End', 'Backspace')
    await type('er')
    await press('Tab')
    await stores(form, 'dcat:keyword "peat", "water" .')
    await expectAccessible()
    await click('Remove peat')
    await stores(form, 'dcat:keyword "water" .')
  })

  it('take a pasted list line by line, as one undo step', async () => {
    const form = await mountForm(recordShape('sh:path dcat:keyword', 'sh:path dcterms:description'))
    await fill('Description', 'birds\nlakes, large', null)
    await press('Control+a', 'Control+x')
    await click('Keywords')
    await press('Control+v')
    await stores(form, 'dcat:keyword "birds", "lakes, large" .')
    await click('Undo')
    expect(triplesOf(form)).to.equal('ex:r a ex:Record .')
  })
})

describe('a text', () => {
  const TEXTS = recordShape('sh:path dcterms:title', 'sh:path dcterms:description')

  it('is one line for a name and several for a description, with nothing between them for Tab', async () => {
    await mountForm(TEXTS)
    await fill('Title', 'Bees')
    expect([query('Title').localName, nameOf(focused()), focused().localName]).to.eql([
      'input',
      'Description',
      'textarea',
    ])
    await until(() => !query('Add Title'))
  })

  it('gets a language on request, by its name', async () => {
    const form = await mountForm(TEXTS, 'ex:r dcterms:title "Baum" .')
    expect(query('Language of Title')).to.equal(undefined)
    await click('Title')
    await click(/language/i, 'button')
    await hasFocus('Language of Title')
    await fill('Language of Title', 'Nowhereish')
    expect([triplesOf(form), (await form.validate()).valid]).to.eql(['ex:r dcterms:title "Baum" .', false])
    await fill('Language of Title', 'German')
    await stores(form, '"Baum"@de')
  })
})

it('a year editor takes the years that the config gives it', async () => {
  const config = { editor_config: { W3CISO8601YearEditor: { yearStart: 1990, yearEnd: 2000 } } }
  const form = await withConfig(config, recordShape('sh:path ex:year ; sh:datatype xsd:gYear ; sh:maxCount 1'))
  expect((await find('Year')).list.options).to.have.length(11)
  await fill('Year', '1989')
  await sees('1990')
  await fill('Year', '1995')
  await stores(form, '"1995"^^xsd:gYear')
})

describe('a record with one key field', () => {
  const DOI = `${recordShape('sh:path ex:id ; sh:node ex:Doi ; sh:maxCount 1')}
    ex:Doi sh:property [ sh:path ex:doi ; sh:name "DOI" ; sh:maxCount 1 ; dash:propertyRole dash:KeyInfoRole ], [ sh:path ex:agency ] .`

  it('is made from that one input, and goes with it', async () => {
    const form = await mountForm(DOI)
    await fill(/DOI/, '10.1/x')
    await stores(form, 'ex:id [ ex:doi "10.1/x" ]')
    await fill(/DOI/, '')
    await until(() => triplesOf(form) === 'ex:r a ex:Record .')
  })

  it('is shown as that input, with the rest behind “More”', async () => {
    await mountForm(DOI, 'ex:r ex:id [ ex:doi "10.1/x" ; ex:agency "Crossref" ] .')
    expect([(await find(/DOI/, 'input')).value, query('Agency')]).to.eql(['10.1/x', undefined])
    await click('More')
    expect((await find('Agency')).value).to.equal('Crossref')
    await expectAccessible()
  })
})

describe('help', () => {
  const helping = text => mountForm(recordShape(`sh:path ex:a ; sh:description """${text}"""`))

  it('is Markdown or HTML, and runs no script', async () => {
    await helping('See <a href="https://example.org/">the guide</a> and `code`. <img src=x onerror="window.ran=1">.')
    await find('the guide')
    expect([/`|<a/.test(textOf()), window.ran]).to.eql([false, undefined])
  })

  it('keeps a word in angle brackets', async () => {
    await helping('Write **it** as <scheme>://<host>, not `<x>`.')
    await until(() => everything().some(each => each.localName === 'strong'))
    await sees('Write it as <scheme>://<host>, not <x>.')
  })

  it('is two lines until more is asked for', async () => {
    await helping('Many words. '.repeat(80))
    const more = await find(/More/)
    const cut = more.parentElement.offsetHeight
    expect(cut).to.be.below(45)
    await click(/More/)
    await until(() => more.parentElement.offsetHeight > cut * 2)
  })
})

describe('hints', () => {
  const FIELDS = recordShape('sh:path ex:a', 'sh:path ex:b', 'sh:path ex:c ; sh:minCount 1')

  it('put two halves side by side, unless the form is narrow', async () => {
    await withConfig({ hints: { default: { fields: { a: { width: 'half' }, b: { width: 'half' } } } } }, FIELDS)
    expect((await boxOf('A')).top).to.equal((await boxOf('B')).top)
    await setViewport({ width: 360, height: 700 })
    expect((await boxOf('A')).top).to.be.below((await boxOf('B')).top)
  })

  it('can change while the user types, and a problem leads to a hidden field', async () => {
    const form = await mountForm(FIELDS)
    await fill('A', 'typed', null)
    form.hints = { fields: { a: { label: 'Alpha' }, c: { hidden: true } } }
    expect((await find('Alpha')).value).to.equal('typed')
    expect(query('C')).to.equal(undefined)
    await click('Save')
    await click('C: This is required.')
    await hasFocus('C')
    await stores(form, 'ex:a "typed"')
  })

  it('on a form are checked too', async () => {
    const form = await mountForm(recordShape('sh:path ex:title'))
    form.hints = { fields: { titel: {}, title: { editor: 4 } } }
    await until(() => /titel.*Did you mean title/.test(form.store.warnings.join()))
  })
})

describe('a long form from bare shapes', () => {
  const OPTIONAL =
    'issued modified created creator publisher spatial temporal language license rights subject source relation type format'
  const LONG = recordShape(
    ...OPTIONAL.split(' ').map(name => `sh:path dcterms:${name}`),
    'sh:path dcat:version ; sh:minCount 1',
    'sh:path dcterms:title ; sh:minCount 1',
  )
  const inOutline = name => query(name, 'nav button')

  it('has an outline that names what is missing, and jumps there', async () => {
    await mountForm(LONG)
    await until(() => inOutline('Title'))
    await expectAccessible()
    await fill('Title', 'Bees')
    await until(() => !inOutline('Title'))
    await click('Version', 'nav button')
    await hasFocus('Version')
    await type('2')
    await press('Tab')
    await sees('Nothing is missing')
  })

  it('fits a phone', async () => {
    await setViewport({ width: 360, height: 700 })
    await mountForm(LONG, '', 'all-fields')
    await until(() => inOutline('Title'))
    expect(document.documentElement.scrollWidth).to.be.at.most(360)
  })
})

it('more than three nested records start as one line each, unless `collapse` says otherwise', async () => {
  const shapes = recordShape('sh:path ex:part ; sh:property [ sh:path rdfs:label ; sh:name "Name" ]')
  const parts = count =>
    `ex:r ex:part ${Array.from({ length: count }, (_, index) => `[ rdfs:label "Part ${index}" ]`)} .`
  const inputs = () => everything().filter(each => each.localName === 'input').length
  await mountForm(shapes, parts(3))
  expect(inputs()).to.equal(3)
  await mountForm(shapes, parts(4), 'collapse="open"')
  expect(inputs()).to.equal(4)
  await mountForm(shapes, parts(4))
  expect(inputs()).to.equal(0)
  await click('Part 2')
  expect((await find('Name')).value).to.equal('Part 2')
})

it('a message that appears during a slow click does not move a radio button from under it', async () => {
  const form = await mountForm(recordShape('sh:path ex:a ; sh:minCount 1', 'sh:path ex:on ; sh:datatype xsd:boolean'))
  await click('A')
  await sendMouse({ type: 'move', position: centreOf(await find('Yes')) })
  await sendMouse({ type: 'down' })
  await new Promise(resolve => setTimeout(resolve, 100))
  await sendMouse({ type: 'up' })
  await stores(form, 'ex:on true')
})

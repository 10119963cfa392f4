import {
  centreOf,
  click,
  expect,
  fill,
  find,
  mount,
  mountForm,
  nameOf,
  recordShape,
  sees,
  triplesOf,
  until,
} from '../page.js'

const NAME = name => `[ sh:path rdfs:label ; sh:name "${name}" ; sh:maxCount 1 ]`
const link = (name, to) => `sh:path ex:${name} ; sh:class ex:${to} ; sh:minCount 1 ; sh:maxCount 1`
const isValid = form => until(async () => (await form.validate()).valid, 'a valid record')

describe('a link', () => {
  it('that has nothing to pick from takes an address, and the record then conforms', async () => {
    const form = await mountForm(recordShape(link('place', 'Place')))
    await click('Place')
    await sees('You can paste its web address')
    await fill('Place', 'places.example/ghent', null)
    await click(/^Use/, '[role=option]')
    await isValid(form)
    expect(triplesOf(form)).to.include('<https://places.example/ghent> a ex:Place .')
  })

  it('that is only an address suggests those that are known to be of its class', async () => {
    await mountForm(
      recordShape('sh:path foaf:page ; sh:name "Guide" ; sh:class foaf:Document'),
      'ex:guide a foaf:Document .',
    )
    expect((await find('Guide')).list.options[0].value).to.equal('http://example.org/guide')
  })

  it('to an incomplete record lets the user complete it', async () => {
    const form = await mountForm(
      `${recordShape(`${link('author', 'Person')} ; sh:node ex:Author`)} ex:Author sh:property ${NAME('Name')}, [ sh:path ex:mail ; sh:minCount 1 ] .`,
      'ex:r ex:author ex:ada . ex:ada a ex:Person ; rdfs:label "Ada" .',
    )
    await click(/^Edit/)
    await fill('Mail', 'given')
    await click('Save')
    await isValid(form)
  })

  it('can be made between two new records that need each other', async () => {
    const form = await mountForm(`${recordShape(link('team', 'Team'))}
      ex:TeamShape sh:targetClass ex:Team ; sh:property ${NAME('Team name')}, [ ${link('leader', 'Person')} ] .
      ex:PersonShape sh:targetClass ex:Person ; sh:property ${NAME('Full name')}, [ ${link('memberOf', 'Team')} ] .`)
    for (const [field, input, name] of [
      ['Team', 'Team name', 'Blue'],
      ['Leader', 'Full name', 'Ada'],
    ]) {
      await click(field)
      await click('Create new…')
      await fill(input, name)
    }
    await click('Member of')
    await click(/Blue/, '[role=option]')
    await click('Save')
    await find('Team name')
    await click('Save')
    await isValid(form)
  })
})

it('kinds that constrain one property have names that differ', async () => {
  const kind = limit => `[ sh:property [ sh:path ex:size ; sh:minCount 1 ; ${limit} ], [ sh:path ex:unit ] ]`
  await mountForm(
    recordShape(
      `sh:path ex:box ; sh:minCount 1 ; sh:or ( ${kind('sh:maxInclusive 9')} ${kind('sh:minInclusive 10')} )`,
    ),
  )
  const names = Array.from((await find(/Box/, 'select')).options, nameOf)
  expect(new Set(names).size).to.equal(2)
  expect(names.join()).to.match(/≤ 9.*≥ 10/)
})

it('a list of options reaches out of a modal of the page', async () => {
  const style = 'transform: translate(0); overflow: hidden; height: 7em; margin-top: 0'
  await mount(`<dialog style="width: 30em; ${style}"><shacl-form shape="ex:RecordShape"></shacl-form></dialog>`, {
    shapes: recordShape('sh:path ex:colour ; sh:in ( "a" "b" "c" "d" "e" )'),
  })
  const dialog = document.querySelector('dialog')
  dialog.showModal()
  await click('Colour')
  const last = await find('e', '[role=option]')
  await until(() => centreOf(last)[1] > dialog.getBoundingClientRect().bottom)
  await click('e', '[role=option]')
  await until(() => triplesOf(dialog.firstElementChild).includes('"e"'))
})

it('a record made for a link is not asked for that link from the other side', async () => {
  const form = await mountForm(`${recordShape(link('top', 'Term'))}
    ex:TermShape sh:targetClass ex:Term ; sh:property ${NAME('Name')}, [ sh:path [ sh:inversePath ex:top ] ; sh:minCount 1 ] .`)
  await click('Top')
  await click('Create new…')
  await fill('Name', 'Birds')
  await click('Save')
  await isValid(form)
  await click('Undo')
  expect(triplesOf(form)).to.equal('ex:r a ex:Record .')
})

it('a record made for a link is asked for an address that the link accepts', async () => {
  const form = await mountForm(`${recordShape(`${link('by', 'Org')} ; sh:pattern "^https://"`)}
    ex:OrgShape sh:targetClass ex:Org ; sh:property ${NAME('Name')} .`)
  await click('By')
  await click('Create new…')
  await fill('Name', 'Fund')
  await click('Save')
  await click(/^Its own web address: Start it like this/)
  await fill('Its own web address', 'fund.example')
  await click('Save')
  await isValid(form)
  expect(triplesOf(form)).to.include('ex:by <https://fund.example>')
})

it('the button for a fixed value replaces a wrong one that leaves it no room', async () => {
  const form = await mountForm(
    recordShape('sh:path ex:pay ; sh:hasValue "card" ; sh:maxCount 1'),
    'ex:r ex:pay "cash" .',
  )
  await click('Add card')
  expect(triplesOf(form)).to.equal('ex:r ex:pay "card" .')
})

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
  listen,
  loaded,
  mount,
  mountForm,
  nameOf,
  press,
  query,
  recordShape,
  sees,
  textOf,
  triplesOf,
  turtle,
  type,
  until,
} from '../page.js'

const one = (name, rest = 'sh:datatype xsd:string') =>
  `sh:path ex:${name.toLowerCase()} ; sh:name "${name}" ; sh:maxCount 1 ; ${rest}`
const TITLE = one('Title', 'sh:datatype xsd:string ; sh:minCount 1')
const ADDRESS = 'ex:AddressShape sh:property [ sh:path ex:city ; sh:name "City" ; sh:minCount 1 ; sh:maxCount 1 ] .'

describe('an empty form', () => {
  it('is filled by keyboard alone, and gives exactly the expected triples', async () => {
    const fields = [
      TITLE,
      one('Label', 'sh:datatype rdf:langString'),
      one('Price', 'sh:datatype xsd:decimal'),
      one('Open', 'sh:datatype xsd:boolean'),
      one('Day', 'sh:datatype xsd:date'),
      one('Start', 'sh:datatype xsd:dateTime'),
      one('Page', 'sh:nodeKind sh:IRI'),
      one('Colour', 'sh:in ( "red" "green" )'),
      one('Author', 'sh:class ex:Person'),
      one('Address', 'sh:node ex:AddressShape ; sh:minCount 1'),
      one('Note', 'sh:singleLine false'),
      one('Unused'),
    ].map((field, order) => `${field} ; sh:order ${order}`)
    const form = await mountForm(recordShape(...fields) + ADDRESS, 'ex:ada a ex:Person ; rdfs:label "Ada" .')
    const reach = async name => {
      for (let presses = 0; presses < 6 && nameOf(focused()) !== name; presses++) await press('Tab')
      expect(nameOf(focused())).to.equal(name)
    }
    const enter = async (name, text) => {
      await reach(name)
      return type(text)
    }
    await enter('Title', 'A title')
    await enter('Label', 'Farbe')
    await enter('Language of Label', 'de')
    await enter('Price', '3,10')
    await reach('Not set')
    await press('ArrowLeft')
    await enter('Day', '31.12.2024')
    await enter('Start', '2024-05-01')
    await enter('Time of Start', '9:30')
    await enter('Time zone of Start', 'UTC+05:3')
    await enter('Page', '<https://example.com/a>')
    for (const [name, text] of [
      ['Colour', 'gr'],
      ['Author', 'ad'],
    ]) {
      await enter(name, text)
      await press('Enter')
      await until(() => focused().ariaExpanded === 'false' && !focused().value)
    }
    await enter('City', 'Ghent')
    await enter('Note', 'two\nlines')
    await reach('Save')
    const saves = listen(form, 'save')
    await press('Enter')
    await until(() => saves.length)
    expect(triplesOf(form)).to.equal(
      'ex:r a ex:Record ; ex:title "A title" ; ex:label "Farbe"@de ; ex:price 3.10 ; ex:open false ; ex:day "2024-12-31"^^xsd:date ; ' +
        'ex:start "2024-05-01T09:30:00+05:30"^^xsd:dateTime ; ex:page <https://example.com/a> ; ex:colour "green" ; ex:author ex:ada ; ' +
        'ex:address [ ex:city "Ghent" ] ; ex:note "two\\nlines" .',
    )
    expect(form.store.pending.added).to.have.length(13)
  })
})

describe('editing', () => {
  it('fires one change for each committed edit, after validation', async () => {
    const form = await mountForm(recordShape(TITLE), 'ex:r ex:title "Old" .')
    const changes = listen(form, 'change')
    await fill('Title', 'New')
    await fill('Title', '')
    await until(() => changes.length === 2)
    expect(
      changes.map(({ detail }) => [detail.valid, detail.report.results.length, detail.changes.added.length]),
    ).to.eql([
      [true, 0, 1],
      [false, 1, 0],
    ])
  })

  it('keeps text that does not parse on screen, and says how other text was read', async () => {
    const form = await mountForm(recordShape(one('Price', 'sh:datatype xsd:decimal')), 'ex:r ex:price 1.0 .')
    await fill('Price', 'a lot')
    await sees('Enter a number.')
    expect([
      query('Price').value,
      query('Price').ariaInvalid,
      (await form.validate()).conforms,
      await form.save(),
    ]).to.eql(['a lot', 'true', false, false])
    await fill('Price', '1,000')
    await sees('Read as 1000. It could also mean 1.000')
    expect(await form.save()).to.equal(true)
  })

  it('keeps the time zone of a value whose time is changed', async () => {
    const form = await mountForm(
      recordShape(one('Start', 'sh:datatype xsd:dateTime')),
      'ex:r ex:start "2024-03-10T02:30:15.5+05:30"^^xsd:dateTime .',
    )
    await fill('Start', '11.3.2024')
    expect(triplesOf(form)).to.contain('"2024-03-11T02:30:15.5+05:30"')
  })

  it('shows and flags a value that its editor cannot hold', async () => {
    await mountForm(
      recordShape(one('Open', 'sh:datatype xsd:boolean'), one('Colour', 'sh:in ( "red" )')),
      'ex:r ex:open "perhaps" ; ex:colour "mauve" .',
    )
    expect(query('Open').value).to.equal('perhaps')
    expect(textOf()).to.match(/Choose yes or no\..*mauve.*Choose one of the offered values: red\./)
  })

  it('shows what a closed shape forbids, and offers to remove it', async () => {
    const form = await mountForm(
      `${recordShape(TITLE)} ex:RecordShape sh:closed true .`,
      'ex:r ex:title "A" ; ex:extra "Stray" .',
    )
    await sees('Stray')
    await click('Remove Extra')
    expect(triplesOf(form)).to.equal('ex:r ex:title "A" .')
  })

  it('previews HTML without fetching its images', async () => {
    // The browser stops listing requests once its buffer is full.
    performance.clearResourceTimings()
    await mountForm(
      recordShape(one('Text', 'sh:datatype rdf:HTML')),
      `ex:r ex:text "<img src='/pixel.png' alt='A chart'>"^^rdf:HTML .`,
    )
    await sees('[A chart]')

    // A request is listed only once it is answered, so a later image is awaited to give an earlier one its time.
    const requestsFor = path => performance.getEntriesByName(new URL(path, location.href).href)
    new Image().src = '/later.png'
    await until(() => requestsFor('/later.png').length)
    expect(requestsFor('/pixel.png'), 'requests for the image').to.have.length(0)
  })

  it('opens a calendar at the date, and keeps the time zone when another is picked', async () => {
    const form = await mountForm(
      recordShape(one('Day', 'sh:datatype xsd:date')),
      'ex:r ex:day "2024-05-01Z"^^xsd:date .',
    )
    await click('Pick a date for Day')
    const calendar = await until(() => everything().find(each => each.type === 'date'))
    expect(calendar.value).to.equal('2024-05-01')
    // The browser's own calendar takes no keys from a test.
    calendar.value = '2024-06-02'
    calendar.dispatchEvent(new Event('change'))
    expect(triplesOf(form)).to.include('2024-06-02Z')
  })

  it('undoes and redoes by keys and by button', async () => {
    const form = await mountForm(recordShape(TITLE), 'ex:r ex:title "Old" .')
    await fill('Title', 'New', 'Enter')
    await press('Control+z')
    await until(() => query('Title').value === 'Old')
    await press('Control+Shift+z')
    await until(() => query('Title').value === 'New')
    await click('Undo')
    expect(form.changes).to.eql({ added: [], removed: [] })
  })

  it('moves the focus to the new row on adding, and to a neighbour on removing', async () => {
    const form = await mountForm(recordShape('sh:path ex:tag ; sh:name "Tag"'), 'ex:r ex:tag "a", "b" .')
    await click('Add Tag')
    await until(() => nameOf(focused()) === 'Tag 3')
    await type('c')
    await click('Remove Tag 1')
    await until(() => focused().value === 'b')
    expect(triplesOf(form)).to.equal('ex:r ex:tag "b", "c" .')
  })

  it('reorders a list by keyboard and by drag', async () => {
    const form = await mountForm(
      recordShape('sh:path ex:steps ; sh:name "Step" ; sh:node dash:ListShape'),
      'ex:r ex:steps ( "a" "b" "c" ) .',
    )
    query(/^Move Step 1/).focus()
    await press('ArrowDown', 'ArrowDown')
    await sees('Moved to place 3 of 3')
    expect(triplesOf(form)).to.contain('( "b" "c" "a" )')
    await sendMouse({ type: 'move', position: centreOf(query(/^Move Step 2/)) })
    await sendMouse({ type: 'down' })
    await sendMouse({ type: 'move', position: centreOf(query(/^Move Step 1/)) })
    await sendMouse({ type: 'up' })
    await until(() => triplesOf(form).includes('( "c" "b" "a" )'))
  })

  it('keeps the focus in a list when an item is emptied', async () => {
    const form = await mountForm(
      recordShape('sh:path ex:steps ; sh:name "Step" ; sh:node dash:ListShape'),
      'ex:r ex:steps ( "a" "b" "c" ) .',
    )
    await fill('Step 2', '')
    await until(() => triplesOf(form).includes('( "a" "c" )'))
    expect([nameOf(focused()).split(':')[0], query('Step 3').value]).to.eql(['Move Step 2', 'c'])
  })

  it('duplicates a record once its edits are saved, and says that this is a copy', async () => {
    await mount('<rdf-store><shacl-form subject="ex:r"></shacl-form></rdf-store>', {
      shapes: recordShape(TITLE),
      data: 'ex:r a ex:Record ; ex:title "Old" .',
    })
    await fill('Title', 'New')
    await click('Duplicate')
    await sees('Save or reset your changes first.')
    await click('Save')
    await sees('Saved')
    await click('Duplicate')
    await sees('This is a copy.')
    await until(() => focused().value === 'New')
  })

  it('switches the kind of a value', async () => {
    const form = await mountForm(
      recordShape(
        one('When', 'sh:or ( [ sh:name "Text" ; sh:datatype xsd:string ] [ sh:name "Year" ; sh:datatype xsd:gYear ] )'),
      ),
      'ex:r ex:when "1987" .',
    )
    query('Kind of When').focus()
    await press('ArrowDown')
    expect(triplesOf(form)).to.equal('ex:r ex:when "1987"^^xsd:gYear .')
  })

  it('keeps unsaved edits when it is moved, or shows another record for a while', async () => {
    const form = await mountForm(recordShape(TITLE), 'ex:r ex:title "Old" . ex:s ex:title "Other" .')
    await fill('Title', 'New')
    form.parentElement.append(form)
    form.subject = 'ex:s'
    await until(() => query('Title')?.value === 'Other')
    form.subject = 'ex:r'
    await until(() => query('Title')?.value === 'New')
    form.reset()
    await until(() => query('Title')?.value === 'Old')
  })

  it('uses an editor that the page registers, for that store only', async () => {
    const shapes = recordShape(one('Stars', 'sh:datatype xsd:integer ; dash:editor ex:StarEditor'))
    const form = await mountForm(shapes)
    const render = ({ html, set, label }) => html`<button type="button" @click=${() => set('5')}>Five ${label}</button>`
    form.store.use({ name: 'stars', editors: [{ name: 'http://example.org/StarEditor', rank: () => 0, render }] })
    await click('Five Stars')
    expect(triplesOf(form)).to.contain('ex:stars 5')
    await mountForm(shapes)
    expect(query('Stars').localName).to.equal('input')
  })
})

describe('problems', () => {
  const shapes =
    recordShape(
      TITLE,
      one('Code', 'sh:minCount 1 ; sh:severity sh:Warning'),
      one('Address', 'sh:node ex:AddressShape'),
    ) + ADDRESS

  it('are shown once a field was touched', async () => {
    await mountForm(shapes)
    expect(textOf()).not.to.contain('This is required.')
    query('Title').focus()
    await press('Tab')
    await sees('This is required.')
  })

  it('are summed up on saving, each with a link to its field, and warnings do not block', async () => {
    const form = await mountForm(shapes, 'ex:r a ex:Record ; ex:address [ ex:zip 1 ] .', 'collapse="closed"')
    await click('Save')
    await until(() => /2 things need/.test(focused().textContent))
    await expectAccessible()
    await click('Address › City: This is required.')
    await until(() => nameOf(focused()) === 'City')
    await type('Ghent')
    await fill('Title', 'T')
    await sees('This is recommended.')
    expect(await form.save()).to.equal(true)
  })

  it('that the record came with need not stop saving', async () => {
    const form = await mountForm(shapes, 'ex:r a ex:Record .')
    await fill('Code', 'c')
    await click('Save')
    await click('Save anyway')
    await until(() => form.store.pending.added.length === 1)
  })

  it('of a SPARQL constraint come with the change event', async () => {
    const rule =
      'ex:RecordShape sh:sparql [ sh:message "No drafts." ; sh:select "SELECT $this { $this ?p \\"draft\\" }" ] .'
    const changes = listen(await mountForm(recordShape(TITLE) + rule), 'change')
    await fill('Title', 'draft')
    expect((await until(() => changes[0])).detail.report.results.map(each => each.message)).to.eql(['No drafts.'])
  })
})

describe('a long form', () => {
  const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index))
  const fields = count => numbered(count, n => one(`F${n}`, `sh:order ${n} ; sh:datatype xsd:integer`))
  const filled = count => `ex:r ${numbered(count, n => `ex:f${n} ${n}`).join(' ; ')}`
  const inputs = () =>
    everything()
      .filter(each => each.matches('input.control'))
      .map(nameOf)

  it('shows what matters, and the rest by search or by a switch', async () => {
    await mountForm(
      recordShape(...fields(20), TITLE, one('Always', 'ecc:showAlways true'), one('Hidden', 'dash:hidden true')),
      'ex:r ex:f7 7 .',
    )
    expect(inputs()).to.eql(['Title', 'F7', 'Always'])
    await fill('Add field', 'f12', 'Enter')
    await until(() => nameOf(focused()) === 'F12')
    await expectAccessible()
    await click('All fields')
    await until(() => inputs().includes('F0'))
    expect(query('Hidden')).to.equal(undefined)
  })

  it('builds only what is near the screen, yet validates, prints and links to the rest', async () => {
    const form = await mountForm(recordShape(...fields(300)), `${filled(299)} ; ex:f299 "wrong" .`)
    expect(inputs().length).to.be.within(12, 60)
    expect(await form.save()).to.equal(false)
    await click('F299: Enter a whole number.')
    await until(() => nameOf(focused()) === 'F299')
    dispatchEvent(new Event('beforeprint'))
    expect(inputs()).to.have.length(300)
  })

  it('lets Tab reach a field that is not built yet', async () => {
    await setViewport({ width: 1000, height: 100 })
    await mountForm(recordShape(...fields(100)), `${filled(100)} .`)
    query('Save').focus({ preventScroll: true })
    expect(query('F99')).to.equal(undefined)
    await press('Shift+Tab')
    await until(() => nameOf(focused()) === 'F99')
  })

  it('has a tab for each named shape', async () => {
    const tab = name => `[] sh:targetClass ex:Record ; ecc:tabName "${name} tab" ; sh:property [ ${one(name)} ] .`
    await mount('<shacl-form subject="ex:r"></shacl-form>', {
      shapes: tab('First') + tab('Second'),
      data: 'ex:r a ex:Record .',
    })
    query('First tab').focus()
    await press('ArrowRight')
    await find('Second')
    expect(query('First')).to.equal(undefined)
    await expectAccessible()
  })
})

describe('view mode', () => {
  it('reads like a page, in the user’s locale, and runs nothing from the data', async () => {
    const shapes =
      recordShape(
        TITLE,
        one('Price', ''),
        one('Day', ''),
        one('Page', ''),
        one('Trap', ''),
        one('Body', 'ecc:markdown true'),
        one('Empty'),
        one('Address', 'sh:node ex:AddressShape'),
      ) + ADDRESS
    await mountForm(
      shapes,
      `ex:r ex:title "<b>T</b>" ; ex:price 12345.60 ; ex:day "2024-12-31"^^xsd:date ; ex:page ex:ada ; ex:trap <javascript:window.hit=1> ;
      ex:body "**bold** <img src=x onerror='window.hit=1'> [a](javascript:window.hit=1)" ; ex:address [ ex:city "Gent" ] . ex:ada rdfs:label "Ada" .`,
      'mode="view" lang="de"',
    )
    await until(() => everything().some(each => each.localName === 'strong'))
    expect(textOf())
      .to.match(/<b>T<\/b>.*12\.345,60.*31\. Dezember 2024.*Ada.*Gent/)
      .and.not.contain('Empty')
    expect(
      everything()
        .filter(each => each.matches('a[href], input, [onerror]'))
        .map(each => each.href),
    ).to.eql(['http://example.org/ada'])
    await expectAccessible()
  })
})

describe('languages', () => {
  it('switch live, for the shapes’ texts and the interface', async () => {
    const form = await mountForm(recordShape('sh:path ex:t ; sh:name "Title"@en, "Titel"@de'))
    form.parentElement.lang = 'de'
    await Promise.all([find('Titel'), find('Speichern')])
    form.store.use({ name: 'arabic', translations: { ar: { save: 'حفظ' } } })
    Object.assign(form, { lang: 'ar', dir: 'rtl' })
    const save = await find('حفظ')
    expect(save.getBoundingClientRect().left).to.be.above(query('Reset').getBoundingClientRect().left)
  })
})

describe('a phone', () => {
  it('needs no sideways scrolling', async () => {
    await setViewport({ width: 360, height: 700 })
    await mountForm(
      recordShape(
        one('Start', 'sh:datatype xsd:dateTime'),
        one('Label', 'sh:datatype rdf:langString'),
        one('Address', 'sh:node ex:AddressShape'),
      ) + ADDRESS,
      `ex:r ex:address <http://example.org/${'long'.repeat(30)}> .`,
    )
    expect(document.documentElement.scrollWidth).to.be.at.most(360)
  })
})

describe('loading', () => {
  it('takes inline scripts, and offers the choice of shape', async () => {
    const shapes = turtle(
      `${recordShape(TITLE)} ex:OtherShape sh:targetClass ex:Other ; sh:property [ ${one('Code')} ] .`,
    )
    const form = await mount(`<shacl-form><script type="text/turtle">${shapes}</script></shacl-form>`)
    await fill('What would you like to describe?', 'oth', 'Enter')
    await fill('Code', 'c')
    expect(triplesOf(form)).to.match(/^_:\w+ a ex:Other ; ex:code "c" \.$/)
  })

  it('shows a failure in place with its file, line and cause, and recovers', async () => {
    const failures = listen(document, 'rdf-error')
    const form = await mount('<shacl-form></shacl-form>', {
      classes: new File(['\nex:a ex:b ex:c .'], 'classes.ttl'),
      shapes: recordShape(TITLE),
    })
    expect(textOf()).to.match(/classes\.ttl, line 2: the prefix “ex:” is not declared/)
    expect(failures.map(event => event.detail.message)).to.eql([textOf()])
    await expectAccessible()
    const ready = listen(form, 'ready')
    form.classes = null
    await until(() => ready.length === 1 && query('Title'))
  })

  it('works with a store that comes later, and keeps two stores apart', async () => {
    const form = await mount('<rdf-store><shacl-form subject="ex:r"></shacl-form></rdf-store><rdf-store></rdf-store>', {
      shapes: recordShape(TITLE),
      data: 'ex:r ex:title "First" .',
    })
    const [first, second] = document.querySelectorAll('rdf-store')
    second.append(form)
    Object.assign(second, { shapes: first.shapes, data: turtle('ex:r ex:title "Second" .') })
    await until(() => query('Title')?.value === 'Second')
    await fill('Title', 'Edited')
    await click('Save')
    await loaded()
    expect([first, second].map(store => store.pending.added.length)).to.eql([0, 1])
  })
})

describe('in a native form', () => {
  it('submits its Turtle, blocks while invalid, and resets', async () => {
    await mount(
      '<form><shacl-form name="record" subject="ex:r"></shacl-form><button>Send</button><button type="reset">Clear</button></form>',
      { shapes: recordShape(TITLE) },
    )
    const sent = []
    document.querySelector('form').addEventListener('submit', event => {
      event.preventDefault()
      sent.push(new FormData(event.target).get('record'))
    })
    await click('Send')
    await sees('1 thing needs your attention')
    await fill('Title', 'T')
    await click('Send')
    await until(() => sent.length)
    expect(sent).to.have.length(1)
    expect(sent[0]).to.contain('ex:title "T"')
    await click('Clear')
    await until(() => query('Title').value === '')
  })
})

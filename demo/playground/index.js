import '../../dist/shacl-elements.js'
import { coloured } from './colours.js'
import { EXAMPLES } from './examples.js'
import { linkTo, stateInLink } from './link.js'
import { pageHtml } from './page-html.js'

const TYPING_PAUSE_MS = 400
const STATUS_MS = 6000

const $ = selector => document.querySelector(selector)
let designer = $('shacl-designer')
/** The state that the designer was opened with. */
let opened = {}
/** The form in the preview, once there is one. */
let form
/** Until then, and where the shapes cannot be read, the designer has none to give. */
let hasOpened = false
let rememberTimer
let statusTimer

function say(message) {
  $('#status').textContent = message
  clearTimeout(statusTimer)
  statusTimer = setTimeout(() => ($('#status').textContent = ''), STATUS_MS)
}

function currentState() {
  const choices = {
    output: $('#output').value,
    language: $('#language').value,
    format: $('[name=format]:checked').value,
  }
  if (!hasOpened) return { ...opened, ...choices }
  const { shape, subject, hints } = designer
  const record = form?.isConnected && form.dirty ? form.serialize() : undefined
  return { ...opened, ...choices, shapes: designer.serialize(), shape, subject, hints, record }
}

/** A config can name servers, so it stays on this machine. */
const shareable = state => ({ ...state, config: undefined, isForeign: undefined })

/** Keeps the work in the browser's history, so that neither a reload nor another example loses it. */
async function remember() {
  clearTimeout(rememberTimer)
  const [state, remembered] = [currentState(), opened]
  const link = await linkTo(shareable(state))
  if (remembered === opened) history.replaceState(state, '', link)
  return link
}

function rememberSoon() {
  clearTimeout(rememberTimer)
  rememberTimer = setTimeout(remember, TYPING_PAUSE_MS)
}

function showRecord() {
  const isJson = $('[name=format]:checked').value === 'json'
  const write = () => (isJson ? JSON.stringify(form.json, null, 2) : form.serialize().replace(/^@prefix.*\n+/gm, ''))
  $('#record-text').replaceChildren(...coloured(form?.isConnected ? write() : ''))
}

/** Each state gets a designer of its own, so that nothing of the last one is left in it. */
function show(state) {
  clearTimeout(rememberTimer)
  const { title, ...example } = Object.hasOwn(EXAMPLES, state.example) ? EXAMPLES[state.example] : {}
  const { shapes, data, config, hints, isForeign, output = example.output, language = $('#language').value } = state
  const { shape, subject } = shapes === undefined ? example : state
  const next = Object.assign(document.createElement('shacl-designer'), example, { shape, subject, hints })
  if (shapes !== undefined) next.shapes = { text: shapes, name: state.name ?? 'the shapes' }
  if (data) next.data = data
  if (config) next.config = new File([config.text], config.name)
  // A stranger's shapes must not send the browser to other hosts just by being opened.
  next.ignoreImports = !!isForeign
  $('#output').value = output === 'hints' ? 'hints' : 'shapes'
  $('#language').value = ['de', 'fr', 'nl'].includes(language) ? language : 'en'
  Object.assign(next, { output: $('#output').value, lang: $('#language').value })
  $(`[name=format][value=${state.format === 'json' ? 'json' : 'turtle'}]`).checked = true
  document.title = `${title ?? 'Playground'} · shacl-elements`
  follow(next, state.record)
  next.append(...designer.children)
  designer.replaceWith(next)
  designer = next
  opened = state
  form = undefined
  hasOpened = false
  showRecord()
}

function follow(element, record) {
  // The controls in its bar and beside its preview say so through it too.
  element.addEventListener('change', rememberSoon)
  element.addEventListener('ready', () => (hasOpened = true))
  element.addEventListener('preview', async ({ detail }) => {
    const isFirst = !form
    form = detail.form
    if (isFirst && record) form.value = record
    await form.updateComplete
    showRecord()
    if (!isFirst) rememberSoon()
  })
}

/** "Back" leads to what was there before. */
async function goTo(state) {
  await remember()
  history.pushState(state, '', await linkTo(shareable(state)))
  show(state)
}

async function showAddress() {
  try {
    const linked = history.state ? undefined : await stateInLink(location.hash)
    show(history.state ?? (linked ? { ...linked, isForeign: true } : { example: 'paper' }))
  } catch {
    show({ example: 'paper' })
    say('This link is damaged, perhaps cut short. The first example is shown in its place.')
  }
}

/** Windows saves text as UTF-16 or in its own code page, which `file.text()` would garble. */
function decoded(buffer) {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[new Uint8Array(buffer).slice(0, 2)] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(buffer)
  } catch {
    return new TextDecoder('windows-1252').decode(buffer)
  }
}

/** A file that mentions node shapes is taken for shapes, a YAML file for a config, and any other for data. */
async function openFiles(files) {
  const all = await Promise.all(
    [...files].map(async file => ({ name: file.name, text: decoded(await file.arrayBuffer()) })),
  )
  const isConfig = ({ name, text }) => /\.ya?ml$/i.test(name) || (/\.json$/i.test(name) && !text.includes('"@'))
  const config = all.find(isConfig)
  const shapes = all.filter(each => each !== config && /NodeShape|targetClass|sh:property/.test(each.text))
  const data = all.filter(each => each !== config && !shapes.includes(each))
  const ofShapes = { shapes: shapes.map(each => each.text).join('\n'), name: shapes[0]?.name }
  const kept = shapes.length ? ofShapes : { ...currentState(), record: undefined }
  await goTo({ ...kept, ...(data.length && { data }), ...(config && { config, hints: undefined }) })
  say(`Opened ${all.map(each => each.name).join(', ')}. The browser’s Back button returns to what you had.`)
}

async function copy(text, message) {
  try {
    await navigator.clipboard.writeText(await text)
    say(message)
  } catch (error) {
    say(`Nothing was copied: ${error.message}`)
  }
}

$('#examples').append(...Object.entries(EXAMPLES).map(([name, { title }]) => new Option(title, name)))
$('#examples').addEventListener('change', ({ target }) => {
  goTo({ example: target.value })
  target.value = ''
})
$('#output').addEventListener('change', ({ target }) => (designer.output = target.value))
$('#language').addEventListener('change', ({ target }) => (designer.lang = target.value))
$('#record').addEventListener('change', showRecord)
$('#files').addEventListener('change', async ({ target }) => {
  if (target.files.length) await openFiles(target.files)
  target.value = ''
})
$('#copy-link').addEventListener('click', () =>
  copy(remember(), `The link was copied. It holds all that you see${opened.config ? ', but not your config' : ''}.`),
)
$('#copy-html').addEventListener('click', () => {
  const { shapes = '', hints, output } = currentState()
  const shape = designer.shape ?? (form?.shape?.startsWith('_:') ? undefined : form?.shape)
  copy(pageHtml({ shapes, shape, hints: output === 'hints' ? hints : undefined }), 'A page with this form was copied.')
})

const carriesFiles = event => event.dataTransfer.types.includes('Files')
document.addEventListener('dragover', event => {
  if (!carriesFiles(event)) return
  // An upload field in the preview has already said that it takes the file.
  document.body.classList.toggle('dropping', !event.defaultPrevented)
  event.preventDefault()
})
document.addEventListener('dragleave', event => event.relatedTarget || document.body.classList.remove('dropping'))
document.addEventListener('drop', event => {
  document.body.classList.remove('dropping')
  if (!carriesFiles(event) || event.defaultPrevented) return
  event.preventDefault()
  openFiles(event.dataTransfer.files)
})
addEventListener('popstate', showAddress)
await showAddress()

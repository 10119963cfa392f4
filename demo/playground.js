import '../dist/shacl-elements.js'

const $ = selector => document.querySelector(selector)
const [store, form, picker] = [$('rdf-store'), $('shacl-form'), $('#record')]
const TYPING_PAUSE_MS = 500

function showOutput() {
  const body = text => text.replace(/^@prefix.*\n+/gm, '')
  const lines = (sign, quads) =>
    quads.length ? body(form.serialize('trig', quads)).replace(/^(?=.)/gm, `${sign} `) : ''
  const { added, removed } = form.changes
  $('#turtle').textContent = form.serialize()
  $('#changeset').textContent = lines('-', removed) + lines('+', added) || 'No changes.'
}

/** A file that mentions node shapes is taken for shapes, a YAML file for a config, and any other for data. */
async function openFiles(files) {
  const opened = await Promise.all([...files].map(async file => ({ file, text: await file.text() })))
  const config = opened.find(
    ({ file, text }) => /\.ya?ml$/i.test(file.name) || (/\.json$/i.test(file.name) && !text.includes('"@')),
  )
  const shapes = opened.filter(each => each !== config && /NodeShape|targetClass|sh:property/.test(each.text))
  const data = opened.filter(each => each !== config && !shapes.includes(each))
  if (shapes.length) {
    Object.assign(store, { config: null, shapes: shapes.map(each => each.file), data: null, persist: undefined })
    store.store.discard()
    $('#shapes').value = shapes.map(each => each.text).join('\n')
  }
  if (config) store.config = config.file
  if (data.length) store.data = data.map(each => each.file)
  Object.assign(picker, { ofClass: undefined, value: '' })
  Object.assign(form, { subject: undefined, create: false })
}

for (const type of ['ready', 'change', 'save']) form.addEventListener(type, showOutput)
picker.addEventListener('change', () => Object.assign(form, { subject: picker.value, create: !picker.value }))
$('#mode').addEventListener('change', ({ target }) => (form.mode = target.value))
$('#language').addEventListener('change', ({ target }) => (store.lang = target.value))
$('#files').addEventListener('change', ({ target }) => openFiles(target.files))
document.addEventListener('dragover', event => event.preventDefault())
document.addEventListener('drop', event => {
  event.preventDefault()
  if (event.dataTransfer.files.length) openFiles(event.dataTransfer.files)
})

let timer
$('#shapes').addEventListener('input', ({ target }) => {
  clearTimeout(timer)
  timer = setTimeout(() => (store.shapes = { text: target.value, name: 'the shapes' }), TYPING_PAUSE_MS)
})
$('#shapes').value = await (await fetch('catalogue/shapes.ttl')).text()

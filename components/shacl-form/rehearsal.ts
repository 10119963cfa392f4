// A first form costs twice as much as a second, since the browser has yet to compile its code, styles and templates.
// That is done here on an unseen form while the page is idle, which is mostly while the real shapes are on their way.
import { hasOpenedAForm } from './open-records.js'

const FIELDS = [
  'datatype x:string;s:maxLength 9',
  'datatype x:integer;s:minInclusive 0',
  'datatype x:date',
  'datatype x:boolean',
  'in("a")',
]
const SHAPES = `PREFIX s:<http://www.w3.org/ns/shacl#>PREFIX x:<http://www.w3.org/2001/XMLSchema#>x:S s:targetNode x:r;s:property
${FIELDS.map((field, place) => `[s:path x:p${place};s:name "A ${place}";s:order ${place};s:minCount 1;s:maxCount 1;s:${field}]`)}.`
const DATA =
  'PREFIX x:<http://www.w3.org/2001/XMLSchema#>\nx:r x:p0 "a";x:p1 1;x:p2 "2000-01-01"^^x:date;x:p3 true;x:p4 "a".'

function rehearse(): void {
  if (hasOpenedAForm()) return
  const stage = document.createElement('div')
  stage.style.cssText = 'position:fixed;visibility:hidden'
  const form = Object.assign(document.createElement('shacl-form'), { shapes: SHAPES, data: DATA, lang: 'en' })
  form.addEventListener('ready', () => {
    stage.getBoundingClientRect()
    stage.remove()
  })
  stage.attachShadow({ mode: 'closed' }).append(form)
  document.documentElement.append(stage)
}

globalThis.requestIdleCallback?.(rehearse)

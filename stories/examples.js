import { html } from 'lit'
import manifest from '../custom-elements.json'
import { recordShape, turtle } from '../test/support/turtle.js'

export const inCatalogue = content => html`<rdf-store config="catalogue/config.yaml">${content}</rdf-store>`

/** An element with a story's controls applied: attributes, CSS properties and parts, as the manifest lists them. */
export function elementWith(tag, args) {
  const [{ attributes }] = manifest.modules.find(module => module.declarations[0].tagName === tag).declarations
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(args)) {
    if (name.startsWith('--')) element.style.setProperty(name, value)
    else if (!attributes.some(each => each.name === name)) element[name] = value
    else if (value) element.setAttribute(name, value === true ? '' : value)
  }
  return element
}

/** A form with one field, and below it the Turtle that it gives. */
export function oneField({ field, data, mode, config }, plugin) {
  const form = Object.assign(document.createElement('shacl-form'), { shape: 'ex:RecordShape', subject: 'ex:r', mode })
  Object.assign(form, { shapes: turtle(recordShape(field)), data: turtle(data ?? ''), config })
  if (plugin) form.store.use(plugin)
  const output = Object.assign(document.createElement('pre'), { style: 'white-space: pre-wrap' })
  for (const type of ['ready', 'change'])
    form.addEventListener(type, () => (output.textContent = form.value.replace(/^@prefix.*\n+/gm, '')))
  return html`${form}${output}`
}

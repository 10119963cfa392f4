import { html } from 'lit'
import { inCatalogue, oneField } from './examples.js'
import { mapPlugin } from '../dist/modules/map.js'

export default { title: 'Examples/Recipes' }

/** Change the template, and see each record's label follow. A fault is shown with its column. */
export const TemplatePlayground = {
  render() {
    const template = '{dcterms:title{{schema:givenName?} {schema:familyName{schema:name}}}}'
    const onInput = ({ target }) => {
      for (const label of target.closest('rdf-store').querySelectorAll('rdf-label')) label.template = target.value
    }
    return inCatalogue(
      html`<label>Template <input size="70" .value=${template} @input=${onInput} /></label>
        <ul>
          ${['id:rewetting', 'id:okafor', 'id:peat-grant'].map(id => html`<li><code>${id}</code>: <rdf-label subject=${id} template=${template}></rdf-label></li>`)}
        </ul>`,
    )
  },
}

/** The config gives publications two wizards. They appear as buttons on top of the form. */
export const Wizard = { render: () => inCatalogue(html`<shacl-form subject="id:dragonflies"></shacl-form>`) }

/** `lang` switches the interface, the shapes' names and the labels of linked records. */
export const MultilingualRecord = {
  args: { lang: 'de' },
  argTypes: { lang: { options: ['en', 'de', 'fr', 'nl'], control: 'inline-radio' } },
  render: ({ lang }) => inCatalogue(html`<shacl-form subject="id:rewetting" lang=${lang}></shacl-form>`),
}

const slider = {
  name: 'http://example.org/Slider',
  rank: () => 0,
  render: ({ html, value, label, set }) =>
    html`<input
      type="range"
      max="5"
      aria-label=${label}
      .value=${value?.value ?? '0'}
      @change=${event => set(event.target.value)}
    />`,
}

/** An editor is a name, a rank and a view, registered with `store.use()`. */
export const CustomEditor = {
  args: {
    field: 'sh:path ex:rating ; sh:datatype xsd:integer ; sh:maxCount 1 ; dash:editor ex:Slider',
    data: 'ex:r ex:rating 3 .',
  },
  render: args => oneField(args, { name: 'slider', editors: [slider] }),
}

/** Custom properties reach every element below the one they are set on. */
export const Theming = {
  args: { accent: '#0b6b4b', radius: '1em', scheme: 'light' },
  argTypes: { accent: { control: 'color' }, scheme: { options: ['light', 'dark'], control: 'inline-radio' } },
  render: ({ accent, radius, scheme }) =>
    html`<div
      style="--shacl-accent: ${accent}; --shacl-radius: ${radius}; --shacl-font: Georgia, serif; color-scheme: ${scheme}; background: Canvas; padding: 1em"
    >
      ${inCatalogue(html`<shacl-form subject="id:okafor"></shacl-form>`)}
    </div>`,
}

/** A select and a table publish variables, and the queries that use them run again. */
export const MasterAndDetail = {
  render: () =>
    inCatalogue(
      html`<instance-select
          label="Funder"
          of-class="cat:Funder"
          value="id:science-fund"
          publish="funder"
        ></instance-select>
        <sparql-table
          label="Grants"
          publish="grant"
          query="SELECT ?grant { ?grant schema:funder {{funder}} }"
        ></sparql-table>
        <sparql-table
          label="Publications"
          query="SELECT ?publication { ?publication schema:funding {{grant}} }"
        ></sparql-table>`,
    ),
}

/** The map plugin, here without tiles. Click to set the point. */
export const AMap = {
  render: () =>
    oneField(
      { field: 'sh:path ex:place ; sh:maxCount 1 ; sh:datatype <http://www.opengis.net/ont/geosparql#wktLiteral>' },
      mapPlugin(),
    ),
}

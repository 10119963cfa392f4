import type { Term } from '../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Plugin } from '../../src/store/plugins.js'
import type { Editor, Viewer } from '../widgets/widgets.js'

export interface MapOptions {
  /** A tile URL such as `https://tiles.example.org/{z}/{x}/{y}.png`. Without it the map is a bare grid, and asks no host for anything. */
  tiles?: string
  /** Shown as text in the map's corner. */
  attribution?: string
}

const WKT = 'http://www.opengis.net/ont/geosparql#wktLiteral'

const isWkt = (rule: ValueRule, value?: Term): boolean =>
  value ? value.termType === 'Literal' && value.datatype.value === WKT : rule.datatypes[0]?.value === WKT

/** An editor and a viewer for `geo:wktLiteral`. It uses only what any plugin can. Leaflet is fetched with the first map. */
export function mapPlugin(options: MapOptions = {}): Plugin {
  // Without it the text is still there, and so is its input.
  const loadMap = (): void => void import('./wkt-map.js').catch(() => undefined)
  const editor: Editor = {
    name: 'MapEditor',
    rank: (rule, value) => (isWkt(rule, value) ? 50 : -1),
    render({ html, id, label, describedBy, required, invalid, value, set }) {
      loadMap()
      const onPick = (event: CustomEvent<string>): void => set(event.detail)
      return html`<input
          id=${id}
          class="control"
          part="control"
          autocomplete="off"
          spellcheck="false"
          placeholder="POINT(13.4 52.5)"
          aria-label=${label}
          aria-describedby=${describedBy}
          aria-required=${required}
          aria-invalid=${invalid}
          .value=${value?.value ?? ''}
          @change=${(event: Event) => set((event.target as HTMLInputElement).value)}
        />
        <shacl-wkt-map
          class="below"
          editable
          label=${label}
          wkt=${value?.value ?? ''}
          tiles=${options.tiles ?? ''}
          attribution=${options.attribution ?? ''}
          @pick=${onPick}
        ></shacl-wkt-map>`
    },
  }
  const viewer: Viewer = {
    name: 'MapViewer',
    rank: (rule, value) => (isWkt(rule, value) ? 50 : -1),
    render({ html, value, text }) {
      loadMap()
      return html`<shacl-wkt-map
        label=${text.slice(0, 100)}
        wkt=${value.value}
        tiles=${options.tiles ?? ''}
        attribution=${options.attribution ?? ''}
        >${text}</shacl-wkt-map
      >`
    },
  }
  return { name: 'shacl-elements/map', version: '1', editors: [editor], viewers: [viewer] }
}

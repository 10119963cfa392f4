import type { Term } from '../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Plugin } from '../../src/store/plugins.js'
import type { Editor, Viewer } from '../widgets/widgets.js'

/**
 * Where the map gets its pictures.
 *
 * @example
 * const options: MapOptions = { tiles: 'https://tiles.example.org/{z}/{x}/{y}.png', attribution: 'Example Maps' }
 */
export interface MapOptions {
  /** A tile URL such as `https://tiles.example.org/{z}/{x}/{y}.png`. Without it the map is a bare grid, and asks no host for anything. */
  tiles?: string
  /** Shown as text in the map's corner. */
  attribution?: string
}

const WKT = 'http://www.opengis.net/ont/geosparql#wktLiteral'

function rank(rule: ValueRule, value?: Term): number {
  const isWkt = value ? value.termType === 'Literal' && value.datatype.value === WKT : rule.datatypes[0]?.value === WKT
  return isWkt ? 50 : -1
}

function loadMap(): void {
  // Without it the text is still there, and so is its input.
  import('./wkt-map.js').catch(() => undefined)
}

/**
 * An editor and a viewer for `geo:wktLiteral`. It uses only what any plugin can. Leaflet is fetched with the first map.
 *
 * @example
 * form.store.use(mapPlugin({ tiles: '/tiles/{z}/{x}/{y}.png', attribution: '© Our survey' }))
 */
export function mapPlugin(options: MapOptions = {}): Plugin {
  const editor: Editor = {
    name: 'MapEditor',
    rank,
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
    rank,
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

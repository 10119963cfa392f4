import * as Leaflet from 'leaflet/dist/leaflet-src.esm.js'
import leafletCss from 'leaflet/dist/leaflet.css'
import { define } from '../ui/tags.js'
import { readWkt, withPoint } from './wkt.js'

const CLOSEST_ZOOM = 13

const sheet = new CSSStyleSheet()
sheet.replaceSync(`${leafletCss.replace(/[\w-]+: url\([^)]*\);/g, '')}
  :host { display: block; isolation: isolate; }
  .leaflet-container {
    height: 16em; border: 1px solid var(--_line); border-radius: var(--_radius); font: inherit;
    background: conic-gradient(from 90deg at 1px 1px, transparent 25%, var(--_line) 0) 0 0 / 2em 2em, var(--_tint);
  }
  :host([editable]) .leaflet-grab { cursor: crosshair; }
  .leaflet-container .leaflet-control-attribution { background: #fff; font-size: 0.75em; }
  path.leaflet-interactive, .shape { stroke: var(--_accent); fill: var(--_accent); }
  .leaflet-bar a, .leaflet-bar a:is(:hover, :focus) {
    border-color: var(--_line); background: var(--_surface); color: inherit;
  }
  .shape[fill='none'] { fill: none; }`)

function asHtml(text: string | null): string {
  const span = document.createElement('span')
  span.textContent = text
  return span.innerHTML
}

/** Shows a geometry. Where it is `editable`, a click, or Enter at the centre, fires `pick` with the new text. */
class WktMap extends HTMLElement {
  static observedAttributes = ['wkt']
  private readonly frame = document.createElement('div')
  private readonly fallback = document.createElement('slot')
  private readonly sizes = new ResizeObserver(() => this.resize())
  private map?: Leaflet.Map
  private shape?: Leaflet.GeoJSON

  constructor() {
    super()
    const root = this.attachShadow({ mode: 'open' })
    root.adoptedStyleSheets = [sheet]
    root.append(this.frame, this.fallback)
  }

  connectedCallback(): void {
    const map = Leaflet.map(this.frame, { scrollWheelZoom: false, doubleClickZoom: false }).setView([20, 0], 1)
    this.map = map
    const tiles = this.getAttribute('tiles')
    // Leaflet takes the attribution as HTML.
    const attribution = asHtml(this.getAttribute('attribution'))
    map.attributionControl.setPrefix(false)
    if (tiles) Leaflet.tileLayer(tiles, { attribution }).addTo(map)
    map.on('click', ({ latlng }) => this.pick(latlng))
    map.on('keydown', ({ originalEvent }) => {
      if (originalEvent.key === 'Enter' && originalEvent.target === this.frame) this.pick(map.getCenter())
    })
    this.frame.role = 'application'
    this.frame.ariaLabel = this.getAttribute('label')
    this.sizes.observe(this.frame)
    this.draw()
  }

  disconnectedCallback(): void {
    this.sizes.disconnect()
    this.map?.remove()
    this.map = undefined
    this.shape = undefined
  }

  attributeChangedCallback(): void {
    this.draw()
  }

  private resize(): void {
    if (!this.map) return
    this.map.invalidateSize()
    this.draw()
  }

  private draw(): void {
    const { map } = this
    const place = readWkt(this.getAttribute('wkt') ?? '')
    const style = { className: 'shape', interactive: false }
    this.shape?.remove()
    // On a bare grid, only the text says where the shape is.
    this.fallback.hidden = !!place && !!this.getAttribute('tiles')
    this.frame.hidden = !place && !this.hasAttribute('editable')
    if (!map || !place) return
    const isFirst = !this.shape
    this.shape = Leaflet.geoJSON(place.geometry, {
      style,
      coordsToLatLng: ([x, y]) => (place.isLatitudeFirst ? Leaflet.latLng(x, y) : Leaflet.latLng(y, x)),
      pointToLayer: (_, at) => Leaflet.circleMarker(at, { ...style, radius: 7, fillOpacity: 0.5 }),
    }).addTo(map)
    const bounds = this.shape.getBounds()
    if (!bounds.isValid()) return
    // The map stays where it is while the user clicks on it.
    const needsFitting = (isFirst && !this.matches(':focus-within')) || !map.getBounds().contains(bounds)
    if (needsFitting) map.fitBounds(bounds, { maxZoom: CLOSEST_ZOOM, padding: [20, 20], animate: false })
  }

  private pick(at: Leaflet.LatLng): void {
    if (!this.hasAttribute('editable')) return
    const { lng, lat } = at.wrap()
    this.dispatchEvent(new CustomEvent('pick', { detail: withPoint(this.getAttribute('wkt') ?? '', lng, lat) }))
  }
}

define('shacl-wkt-map', WktMap)

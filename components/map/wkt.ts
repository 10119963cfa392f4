import { wktToGeoJSON } from '@terraformer/wkt'

type Geometry = ReturnType<typeof wktToGeoJSON>

export interface Place {
  geometry: Geometry
  /** What stands before the geometry: nothing, or the IRI of its reference system. */
  prefix: string
  /** EPSG 4326 gives the latitude first. */
  isLatitudeFirst: boolean
}

/** Undefined where the text is not WKT, or not in degrees on WGS 84. */
export function readWkt(text: string): Place | undefined {
  const [start, prefix = '', system = 'CRS84'] = /^\s*(<([^>]*)>\s*)?/.exec(text) ?? ['']
  const isLatitudeFirst = system.endsWith('EPSG/0/4326')
  if (!isLatitudeFirst && !system.endsWith('CRS84')) return undefined
  try {
    return { geometry: wktToGeoJSON(text.slice(start.length).toUpperCase()), prefix, isLatitudeFirst }
  } catch {
    return undefined
  }
}

/** The text after a click: a line or an area gets one more corner, and a point moves. Other geometries stay as they are. */
export function withPoint(text: string, longitude: number, latitude: number): string {
  const place = readWkt(text)
  const pair = (place?.isLatitudeFirst ? [latitude, longitude] : [longitude, latitude])
    .map(each => Number(each.toFixed(6)))
    .join(' ')
  if (!text.trim() || place?.geometry.type === 'Point') return `${place?.prefix ?? ''}POINT(${pair})`
  if (!place || /\b(Z|M|ZM|EMPTY)\b/i.test(text)) return text
  if (place.geometry.type === 'LineString') return text.replace(/\s*\)\s*$/, `, ${pair})`)
  return place.geometry.type === 'Polygon' ? text.replace(/,(?=[^,)]*\))/, `, ${pair},`) : text
}

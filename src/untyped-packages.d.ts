// The parts we use of packages that ship no types.

declare module 'rdf-ext/DataFactory.js' {
  import type { DataFactory } from '@rdfjs/types'
  const Factory: new () => DataFactory & { init(): void }
  export default Factory
}

declare module 'grapoi' {
  import type { Term } from '@rdfjs/types'
  export interface Pointer extends Iterable<Pointer> {
    term: Term
    terms: Term[]
    value: string | undefined
    values: string[]
    out(predicates?: Term | Term[]): Pointer
    in(predicates?: Term | Term[]): Pointer
    hasOut(predicates: Term | Term[], objects?: Term | Term[]): Pointer
    node(terms: Term | Term[]): Pointer
  }
  export default function grapoi(options: { dataset: object; factory: unknown; terms: (Term | null)[] }): Pointer
}

declare module 'jsonld' {
  const jsonld: Record<'expand' | 'toRDF', (document: unknown, options: object) => Promise<unknown>> & {
    compact(document: unknown, context: unknown, options: object): Promise<Record<string, unknown>>
  }
  export default jsonld
}

declare module 'leaflet/dist/leaflet-src.esm.js' {
  export * from 'leaflet'
}

declare module 'leaflet/dist/leaflet.css' {
  const text: string
  export default text
}

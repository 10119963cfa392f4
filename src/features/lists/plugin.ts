import { owl, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import type { Plugin } from '../../store/plugins.js'

const lists = new LazyPart(() => import('./index.js'))

// Only a first sieve, which spares a plain form the catalogue.
const MAY_BE_LISTED = /licen[cs]|europa|iana\.|commons\.|opensource|freq|iso639|\/mpl\/|dl-de|nlod/i
const MAY_CALL_FOR_LIST = /lang|lingu|format|mediaT|period|theme|rights|spatial|location|country|inScheme/i

/** Offers code lists, vocabularies and look-ups in fields, and calls their values by name. */
export const listsPlugin: Plugin = {
  name: 'shacl-elements/lists',
  async onShapes(shapes) {
    const signs = [sh.path, sh.class, sh.pattern].flatMap(each => shapes.objects(null, each))
    const isCalledFor = signs.some(({ value }) => MAY_BE_LISTED.test(value) || MAY_CALL_FOR_LIST.test(value))
    const options = shapes.objects(null, rdf.first).filter(({ value }) => MAY_BE_LISTED.test(value))
    if (isCalledFor || options.length || shapes.quads(null, owl.imports).length)
      (await lists.load()).prefetchNames(options)
  },
  async onLoad(_store, { next: { config } }) {
    if (config.lookups || config.hints) await lists.load()
    return undefined
  },
  listsOf(field, rule) {
    const part = field.hints.options || rule.likely.options ? lists.current : lists.ifLoaded
    return part?.listsOf(field, rule)
  },
  listedName(store, address, languages, isShown, label) {
    const part = MAY_BE_LISTED.test(address.value) ? lists.current : lists.ifLoaded
    return part?.listedName(store, address, languages, isShown, label)
  },
  optionSource(workspace, criteria, locale) {
    return criteria.lists && import('./source.js').then(module => module.listSource(workspace, criteria, locale))
  },
}

// What DASH, W3C SHACL UI, eccenca and shacl-vue say about a shape, under one set of names.
import type { Graph } from '../../foundations/graph/graph.js'
import { isTrue } from '../../foundations/rdf/datatypes/index.js'
import { localName } from '../../foundations/rdf/iris.js'
import { dash, eccenca, hashi, hydra, namespace, sh } from '../../foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { Shape } from '../shapes/shape.js'

// The specification uses the first, and many implementations the second.
const SHACL_UI = ['http://www.w3.org/ns/shacl-ui/', 'http://www.w3.org/ns/shacl-ui#'].map(namespace)
const shaclVue = namespace('https://concepts.datalad.org/ns/shaclvue/')

const shaclUi = (name: string): Term[] => SHACL_UI.map(each => each[name])

export const UI = {
  editor: [...shaclUi('editor'), dash.editor],
  viewer: [...shaclUi('viewer'), dash.viewer],
  role: [...shaclUi('propertyRole'), dash.propertyRole],
  hidden: [...shaclUi('hidden'), dash.hidden],
  readOnly: [...shaclUi('readOnly'), dash.readOnly, eccenca.readOnly],
  singleLine: [sh.singleLine, dash.singleLine],
  rootClass: [sh.rootClass, dash.rootClass],
  languages: [sh.languageIn, eccenca.languageIn],
  denyNew: [eccenca.denyNewResources, ...shaclUi('denyNewResources')],
  uriTemplate: [eccenca.uriTemplate, ...shaclUi('uriTemplate')],
  collection: [hydra.collection, hashi.collection],
  upload: [shaclVue.gitAnnexUpload, shaclVue.GitAnnexUpload],
}

/** Loops, since this runs dozens of times for each field before the engine has warmed up. */
export function valuesOf(shapes: readonly Shape[], ...predicates: Term[]): Term[] {
  const values: Term[] = []
  for (let at = 0; at < shapes.length; at++) {
    for (let index = 0; index < predicates.length; index++) {
      const own = shapes[at].parameters.get(predicates[index].value)
      if (own) values.push(...own)
    }
  }
  return values
}

export const saysTrue = (shapes: readonly Shape[], ...predicates: Term[]): boolean =>
  valuesOf(shapes, ...predicates).some(isTrue)

const WIDGET_ALIASES = new Map(
  Object.entries({
    AutoCompleteEditor: 'InstancesSelectEditor',
    PropertyAutoCompleteEditor: 'InstancesSelectEditor',
    BlankNodeEditor: 'DetailsEditor',
    BooleanSelectEditor: 'BooleanEditor',
    URIEditor: 'IRIEditor',
    InstanceUploadEditor: 'InstancesUploadEditor',
    BlankNodeViewer: 'DetailsViewer',
    InlineViewer: 'LabelViewer',
    PropertyLabelViewer: 'LabelViewer',
    UntrustedHTMLViewer: 'HTMLViewer',
    URIViewer: 'IRIViewer',
  }),
)

/** The name that editors and viewers register under: SHACL UI's local name for standard ones, else the IRI. */
export function widgetName(iri: string): string {
  const isStandard = [dash, ...SHACL_UI].some(each => iri.startsWith(each[''].value))
  const name = isStandard ? localName(iri) : iri
  return WIDGET_ALIASES.get(name) ?? name
}

/** eccenca keeps templates and queries in resources of their own. A plain literal is accepted too. */
export function textsBehind(shapes: readonly Shape[], predicates: Term[], textPredicate: Term): string[] {
  return shapes.flatMap(shape =>
    valuesOf([shape], ...predicates).flatMap(value =>
      isLiteral(value) ? value.value : shape.shapes.background.objects(value, textPredicate).map(text => text.value),
    ),
  )
}

export const queriesBehind = (shapes: readonly Shape[], predicate: Term): string[] =>
  textsBehind(shapes, [predicate], eccenca.queryText)

/** The roles of a property shape, such as `LabelRole`, each with its rank. Ranked roles beat direct ones. */
export function rolesOf(shape: Shape): { role: string; rank: number }[] {
  return valuesOf([shape], ...UI.role).map(value => {
    const ranked = shape.shapes.shape(value)
    const [role] = valuesOf([ranked], ...UI.role)
    return {
      role: localName((role ?? value).value),
      rank: (role && ranked.number(sh.order)) ?? Number.MAX_SAFE_INTEGER,
    }
  })
}

export const defaultNamespace = (graph: Graph): string | undefined =>
  shaclUi('defaultNamespace').flatMap(predicate => graph.objects(null, predicate))[0]?.value

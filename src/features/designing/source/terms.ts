// The terms that the source view completes.
import { dash, rdf, rdfs, sh, xsd, type Namespace } from '../../../foundations/rdf/namespaces.js'
import { isNamed } from '../../../foundations/rdf/terms.js'
import { BY_PREDICATE } from '../../../shacl/validation/constraints/index.js'
import type { Workbench } from '../workbench.js'

const USUAL: [Namespace, string][] = [
  [
    sh,
    `${Array.from(BY_PREDICATE.values(), ([name]) => name).join(' ')} NodeShape PropertyShape PropertyGroup path property name description order group
    defaultValue message severity Violation Warning Info deactivated flags ignoredProperties qualifiedValueShape
    targetClass targetNode targetSubjectsOf targetObjectsOf inversePath alternativePath zeroOrMorePath oneOrMorePath
    zeroOrOnePath IRI BlankNode Literal BlankNodeOrIRI BlankNodeOrLiteral IRIOrLiteral sparql select values rule`,
  ],
  [xsd, 'string boolean integer decimal double nonNegativeInteger date dateTime time gYear gYearMonth duration anyURI'],
  [rdf, 'type langString HTML first rest nil'],
  [rdfs, 'label comment subClassOf Class'],
  [dash, 'editor viewer singleLine hidden readOnly propertyRole LabelRole DescriptionRole KeyInfoRole ListShape'],
]

/** By IRI, each with what it means where that is known: those of SHACL, of the design, and of the vocabularies. */
export function completableTerms({ design, properties, classes }: Workbench): Map<string, string | undefined> {
  const usual = USUAL.flatMap(([terms, names]) => names.split(/\s+/).map(name => terms[name]))
  const used = design.graph.quads().flatMap(({ subject, predicate, object }) => [subject, predicate, object])
  const terms = new Map<string, string | undefined>(
    [...usual, ...used].filter(isNamed).map(term => [term.value, undefined]),
  )
  for (const { term, help, label } of [...properties, ...classes]) terms.set(term.value, help ?? label)
  return terms
}

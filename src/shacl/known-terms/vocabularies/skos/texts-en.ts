// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    en: {
      'skos:prefLabel': ['Preferred label', 'The name it is shown by, one per language.'],
      'skos:altLabel': ['Alternative label', 'Another name for it, such as a synonym or an abbreviation.'],
      'skos:hiddenLabel': ['Hidden label', 'A name for searching that is not shown, such as a misspelling.'],
      'skos:definition': ['Definition', 'What it means, in a sentence or two.'],
      'skos:notation': ['Notation', 'A short code that stands for it, such as 12.3.'],
      'skos:inScheme': ['In scheme', 'The vocabulary or list of terms that it belongs to.'],
      'skos:historyNote': ['History note', 'Where it came from, and how it was used in the past.'],
      'skos:changeNote': ['Change note', 'What was changed in this record, and why.'],
      'skos:scopeNote': ['Scope note', 'When to use it, and when not to use it.'],
      'skos:example': ['Example', 'A typical case that shows how it is used.'],
      'skos:note': ['Note', 'Anything else that is worth knowing about it.'],
      'skos:editorialNote': ['Editorial note', 'For those who maintain it, such as work still to do.'],
      'skos:broader': ['Broader concept', 'A more general concept, such as fruit for apple.'],
      'skos:narrower': ['Narrower concept', 'A more specific concept, such as apple for fruit.'],
      'skos:related': ['Related concept', 'A concept that goes with it, such as orchard for apple.'],
      'skos:hasTopConcept': ['Top concept', 'A concept at the top level of this vocabulary.'],
      'skos:topConceptOf': ['Top concept of', 'The vocabulary that has it at the top level.'],
      'skos:member': ['Member', 'A concept or a collection that belongs to it.'],
      'skos:memberList': ['Member list', 'The concepts that belong to it, in their order.'],
      'skos:exactMatch': ['Exact match', 'A concept in another vocabulary that means the same.'],
      'skos:closeMatch': ['Close match', 'A concept in another vocabulary that means nearly the same.'],
      'skos:broadMatch': ['Broader match', 'A more general concept in another vocabulary.'],
      'skos:narrowMatch': ['Narrower match', 'A more specific concept in another vocabulary.'],
      'skos:relatedMatch': ['Related match', 'A concept in another vocabulary that goes with it.'],
      'skos:mappingRelation': ['Other match', 'A concept in another vocabulary that is linked to it in any way.'],
      'skos:broaderTransitive': ['Broader at any level', 'A more general concept, one or more levels up.'],
      'skos:narrowerTransitive': ['Narrower at any level', 'A more specific concept, one or more levels down.'],
      'skos:semanticRelation': ['Linked concept', 'A concept that is linked to it in any way.'],
      'vann:preferredNamespaceUri': [
        'Preferred namespace',
        'The web address that the addresses of its terms start with.',
      ],
      'vann:preferredNamespacePrefix': [
        'Preferred namespace prefix',
        'A short name that stands for its namespace, such as geo.',
      ],
      'skos:Concept': ['Concept'],
      'skos:ConceptScheme': ['Concept scheme'],
      'skos:Collection': ['Collection'],
      'skos:OrderedCollection': ['Ordered collection'],
    },
  },
}

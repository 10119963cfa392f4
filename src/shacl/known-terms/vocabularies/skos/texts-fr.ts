// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    fr: {
      'skos:prefLabel': ['Libellé préféré', 'Le nom à afficher, un seul par langue.'],
      'skos:altLabel': ['Libellé alternatif', 'Un autre nom, comme un synonyme ou une abréviation.'],
      'skos:hiddenLabel': ['Libellé caché', 'Un nom réservé à la recherche, comme une graphie fautive.'],
      'skos:definition': ['Définition', 'Sa signification, en une ou deux phrases.'],
      'skos:notation': ['Notation', 'Un code court qui le désigne, comme 12.3.'],
      'skos:inScheme': ['Dans le schéma', 'Le vocabulaire dont il fait partie.'],
      'skos:historyNote': ['Note historique', 'Son origine et son usage dans le passé.'],
      'skos:changeNote': ['Note de modification', 'Ce qui a changé dans cette fiche, et pourquoi.'],
      'skos:scopeNote': ['Note d’application', 'Quand l’utiliser, et quand ne pas l’utiliser.'],
      'skos:example': ['Exemple', 'Un cas typique qui montre son usage.'],
      'skos:note': ['Note', 'Toute autre information utile à son sujet.'],
      'skos:editorialNote': ['Note éditoriale', 'Pour ceux qui le gèrent, comme une tâche à faire.'],
      'skos:broader': ['Concept plus large', 'Un concept plus général, comme fruit pour pomme.'],
      'skos:narrower': ['Concept plus étroit', 'Un concept plus précis, comme pomme pour fruit.'],
      'skos:related': ['Concept associé', 'Un concept qui lui est lié, comme verger pour pomme.'],
      'skos:hasTopConcept': ['Concept de tête', 'Un concept au premier niveau de ce vocabulaire.'],
      'skos:topConceptOf': ['Concept de tête de', 'Le vocabulaire où il figure au premier niveau.'],
      'skos:member': ['Membre', 'Un concept ou une collection qui en fait partie.'],
      'skos:memberList': ['Liste des membres', 'Les concepts qui en font partie, dans l’ordre.'],
      'skos:exactMatch': ['Correspondance exacte', 'Un concept de même sens dans un autre vocabulaire.'],
      'skos:closeMatch': ['Correspondance proche', 'Un concept de sens proche dans un autre vocabulaire.'],
      'skos:broadMatch': ['Correspondance plus large', 'Un concept plus général dans un autre vocabulaire.'],
      'skos:narrowMatch': ['Correspondance plus étroite', 'Un concept plus précis dans un autre vocabulaire.'],
      'skos:relatedMatch': ['Correspondance associée', 'Un concept qui lui est lié dans un autre vocabulaire.'],
      'skos:mappingRelation': ['Autre correspondance', 'Un concept d’un autre vocabulaire, quel que soit le lien.'],
      'skos:broaderTransitive': [
        'Plus large à tout niveau',
        'Un concept plus général, un ou plusieurs niveaux plus haut.',
      ],
      'skos:narrowerTransitive': [
        'Plus étroit à tout niveau',
        'Un concept plus précis, un ou plusieurs niveaux plus bas.',
      ],
      'skos:semanticRelation': ['Concept lié', 'Un concept qui lui est lié, quel que soit le lien.'],
      'vann:preferredNamespaceUri': ['Espace de noms préféré', 'Le début commun aux adresses web de ses termes.'],
      'vann:preferredNamespacePrefix': ['Préfixe préféré', 'Un nom court qui désigne son espace de noms, comme geo.'],
      'skos:Concept': ['Concept'],
      'skos:ConceptScheme': ['Schéma de concepts'],
      'skos:Collection': ['Collection'],
      'skos:OrderedCollection': ['Collection ordonnée'],
    },
  },
}

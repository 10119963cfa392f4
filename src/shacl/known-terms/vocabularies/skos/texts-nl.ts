// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    nl: {
      'skos:prefLabel': ['Voorkeursterm', 'De naam waaronder het wordt getoond, één per taal.'],
      'skos:altLabel': ['Alternatieve term', 'Een andere naam, zoals een synoniem of een afkorting.'],
      'skos:hiddenLabel': ['Verborgen term', 'Een naam alleen voor het zoeken, zoals een verkeerde spelling.'],
      'skos:definition': ['Definitie', 'Wat het betekent, in een of twee zinnen.'],
      'skos:notation': ['Notatie', 'Een korte code die ervoor staat, zoals 12.3.'],
      'skos:inScheme': ['In begrippenkader', 'De begrippenlijst waar het bij hoort.'],
      'skos:historyNote': ['Historische notitie', 'Waar het vandaan komt en hoe het vroeger werd gebruikt.'],
      'skos:changeNote': ['Wijzigingsnotitie', 'Wat er in dit record is gewijzigd, en waarom.'],
      'skos:scopeNote': ['Gebruiksnotitie', 'Wanneer het wel en niet wordt gebruikt.'],
      'skos:example': ['Voorbeeld', 'Een typisch geval dat het gebruik toont.'],
      'skos:note': ['Notitie', 'Wat er verder nog over te weten is.'],
      'skos:editorialNote': ['Redactionele notitie', 'Voor wie het beheert, zoals werk dat nog openstaat.'],
      'skos:broader': ['Breder begrip', 'Een algemener begrip, zoals fruit bij appel.'],
      'skos:narrower': ['Smaller begrip', 'Een specifieker begrip, zoals appel bij fruit.'],
      'skos:related': ['Verwant begrip', 'Een begrip dat erbij hoort, zoals boomgaard bij appel.'],
      'skos:hasTopConcept': ['Topbegrip', 'Een begrip op het hoogste niveau van deze begrippenlijst.'],
      'skos:topConceptOf': ['Topbegrip van', 'De begrippenlijst waarin het op het hoogste niveau staat.'],
      'skos:member': ['Element', 'Een begrip of een collectie die erbij hoort.'],
      'skos:memberList': ['Lijst van elementen', 'De begrippen die erbij horen, op volgorde.'],
      'skos:exactMatch': ['Exacte overeenkomst', 'Een begrip met dezelfde betekenis in een andere begrippenlijst.'],
      'skos:closeMatch': [
        'Nauwe overeenkomst',
        'Een begrip met bijna dezelfde betekenis in een andere begrippenlijst.',
      ],
      'skos:broadMatch': ['Bredere overeenkomst', 'Een algemener begrip in een andere begrippenlijst.'],
      'skos:narrowMatch': ['Smallere overeenkomst', 'Een specifieker begrip in een andere begrippenlijst.'],
      'skos:relatedMatch': ['Verwante overeenkomst', 'Een begrip in een andere begrippenlijst dat erbij hoort.'],
      'skos:mappingRelation': ['Andere overeenkomst', 'Een begrip in een andere begrippenlijst, ongeacht het verband.'],
      'skos:broaderTransitive': ['Breder op elk niveau', 'Een algemener begrip, een of meer niveaus hoger.'],
      'skos:narrowerTransitive': ['Smaller op elk niveau', 'Een specifieker begrip, een of meer niveaus lager.'],
      'skos:semanticRelation': ['Gekoppeld begrip', 'Een begrip dat ermee samenhangt, ongeacht het verband.'],
      'vann:preferredNamespaceUri': [
        'Voorkeursnaamruimte',
        'Het webadres waarmee de adressen van de begrippen beginnen.',
      ],
      'vann:preferredNamespacePrefix': ['Voorkeursprefix', 'Een korte naam die voor de naamruimte staat, zoals geo.'],
      'skos:Concept': ['Begrip'],
      'skos:ConceptScheme': ['Begrippenkader'],
      'skos:Collection': ['Collectie'],
      'skos:OrderedCollection': ['Geordende collectie'],
    },
  },
}

// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    de: {
      'skos:prefLabel': ['Bevorzugte Bezeichnung', 'Der Name für die Anzeige, einer je Sprache.'],
      'skos:altLabel': ['Alternative Bezeichnung', 'Ein anderer Name, etwa ein Synonym oder eine Abkürzung.'],
      'skos:hiddenLabel': ['Verborgene Bezeichnung', 'Ein Name nur für die Suche, etwa ein Tippfehler.'],
      'skos:definition': ['Definition', 'Was es bedeutet, in ein oder zwei Sätzen.'],
      'skos:notation': ['Notation', 'Ein kurzer Code, der dafür steht, etwa 12.3.'],
      'skos:inScheme': ['Im Begriffsschema', 'Das Vokabular, zu dem es gehört.'],
      'skos:historyNote': ['Anmerkung zur Geschichte', 'Wie es früher verwendet wurde und warum.'],
      'skos:changeNote': ['Anmerkung zur Änderung', 'Was daran geändert wurde und warum.'],
      'skos:scopeNote': ['Anmerkung zur Verwendung', 'Wann es verwendet wird und wann nicht.'],
      'skos:example': ['Beispiel', 'Ein typischer Fall für die Verwendung.'],
      'skos:note': ['Anmerkung', 'Was sonst noch dazu zu sagen ist.'],
      'skos:editorialNote': ['Interne Anmerkung', 'Für die Redaktion, etwa was noch zu tun ist.'],
      'skos:broader': ['Oberbegriff', 'Ein allgemeinerer Begriff, etwa Obst für Apfel.'],
      'skos:narrower': ['Unterbegriff', 'Ein speziellerer Begriff, etwa Apfel für Obst.'],
      'skos:related': ['Verwandter Begriff', 'Ein Begriff, der dazu passt, etwa Garten für Apfel.'],
      'skos:hasTopConcept': ['Oberster Begriff', 'Ein Begriff auf der obersten Ebene dieses Vokabulars.'],
      'skos:topConceptOf': ['Oberster Begriff von', 'Das Vokabular, in dem es auf der obersten Ebene steht.'],
      'skos:member': ['Element', 'Ein Begriff oder eine Sammlung, die dazu gehört.'],
      'skos:memberList': ['Liste der Elemente', 'Die Begriffe, die dazu gehören, in ihrer Reihenfolge.'],
      'skos:exactMatch': ['Genaue Entsprechung', 'Ein gleichbedeutender Begriff in einem anderen Vokabular.'],
      'skos:closeMatch': ['Nahe Entsprechung', 'Ein fast gleichbedeutender Begriff in einem anderen Vokabular.'],
      'skos:broadMatch': ['Allgemeinere Entsprechung', 'Ein allgemeinerer Begriff in einem anderen Vokabular.'],
      'skos:narrowMatch': ['Engere Entsprechung', 'Ein speziellerer Begriff in einem anderen Vokabular.'],
      'skos:relatedMatch': ['Verwandte Entsprechung', 'Ein Begriff in einem anderen Vokabular, der dazu passt.'],
      'skos:mappingRelation': [
        'Sonstige Entsprechung',
        'Ein irgendwie verknüpfter Begriff in einem anderen Vokabular.',
      ],
      'skos:broaderTransitive': [
        'Oberbegriff auf jeder Ebene',
        'Ein allgemeinerer Begriff, eine oder mehrere Ebenen höher.',
      ],
      'skos:narrowerTransitive': [
        'Unterbegriff auf jeder Ebene',
        'Ein speziellerer Begriff, eine oder mehrere Ebenen tiefer.',
      ],
      'skos:semanticRelation': ['Verknüpfter Begriff', 'Ein Begriff, der irgendwie damit verknüpft ist.'],
      'vann:preferredNamespaceUri': ['Bevorzugter Namensraum', 'Der Anfang der Webadressen der Begriffe.'],
      'vann:preferredNamespacePrefix': [
        'Bevorzugtes Präfix',
        'Ein kurzer Name, der für den Namensraum steht, etwa geo.',
      ],
      'skos:Concept': ['Begriff'],
      'skos:ConceptScheme': ['Begriffsschema'],
      'skos:Collection': ['Sammlung'],
      'skos:OrderedCollection': ['Geordnete Sammlung'],
    },
  },
}

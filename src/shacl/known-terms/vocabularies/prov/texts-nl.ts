// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    nl: {
      'prov:agent': ['Persoon of organisatie', 'Wie erbij betrokken was.'],
      'prov:hadRole': ['Vervulde rol', 'De taak, zoals financier.'],
      'prov:wasAttributedTo': ['Toegeschreven aan', 'Wie er verantwoordelijk voor is.'],
      'prov:qualifiedAttribution': ['Betrokkene', 'Wie erbij betrokken was, en in welke rol.'],
      'prov:startedAtTime': ['Begonnen op', 'De datum en tijd van het begin.'],
      'prov:endedAtTime': ['Geëindigd op', 'De datum en tijd van het einde.'],
      'prov:wasGeneratedBy': ['Voortgekomen uit', 'De activiteit erachter, zoals een enquête.'],
      'prov:wasDerivedFrom': ['Afgeleid van', 'Iets waaruit het is gemaakt.'],
      'prov:Activity': ['Activiteit'],
      'prov:Attribution': ['Betrokkene'],
      'prov:Agent': ['Persoon of organisatie'],
      'prov:Role': ['Rol'],
    },
  },
}

// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    fr: {
      'foaf:name': ['Nom', 'Le nom complet, tel qu’il s’écrit d’habitude.'],
      'foaf:givenName': ['Prénom', 'Le prénom usuel, par exemple Marie.'],
      'foaf:familyName': ['Nom de famille', 'Le nom sans le prénom, par exemple Martin.'],
      'foaf:primaryTopic': ['Sujet principal', 'Ce qu’il décrit avant tout.'],
      'foaf:member': ['Membre', 'Une personne ou organisation qui en fait partie.'],
      'foaf:knows': ['Connaît', 'Quelqu’un que cette personne fréquente.'],
      'foaf:mbox': ['E-mail', 'Une adresse comme info@example.org.'],
      'foaf:phone': ['Téléphone', 'Un numéro avec l’indicatif du pays.'],
      'foaf:homepage': ['Page d’accueil', 'L’adresse web de sa page principale.'],
      'foaf:page': ['Documentation', 'Une page web qui en dit plus.'],
      'foaf:Agent': ['Personne ou organisation'],
      'foaf:Person': ['Personne'],
      'foaf:Organization': ['Organisation'],
      'foaf:Group': ['Groupe'],
      'foaf:Document': ['Document'],
    },
  },
}

// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    fr: {
      'prov:agent': ['Personne ou organisation', 'Qui y a pris part.'],
      'prov:hadRole': ['Rôle joué', 'Sa fonction, comme financeur.'],
      'prov:wasAttributedTo': ['Attribué à', 'Qui en est responsable.'],
      'prov:qualifiedAttribution': ['Attribution', 'Qui y a pris part, et dans quel rôle.'],
      'prov:startedAtTime': ['Commencé le', 'La date et l’heure du début.'],
      'prov:endedAtTime': ['Terminé le', 'La date et l’heure de la fin.'],
      'prov:wasGeneratedBy': ['Généré par', 'L’activité qui l’a produit, comme une enquête.'],
      'prov:wasDerivedFrom': ['Dérivé de', 'Ce dont il est tiré.'],
      'prov:Activity': ['Activité'],
      'prov:Attribution': ['Attribution'],
      'prov:Agent': ['Personne ou organisation'],
      'prov:Role': ['Rôle'],
    },
  },
}

// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    fr: {
      'vcard:fn': ['Nom', 'La personne, l’équipe ou l’organisation à contacter.'],
      'vcard:organization-name': ['Nom de l’organisation', 'Pour qui ce contact travaille.'],
      'vcard:hasEmail': ['E-mail', 'Une adresse comme info@example.org.'],
      'vcard:hasTelephone': ['Téléphone', 'Un numéro avec l’indicatif du pays.'],
      'vcard:hasURL': ['Site web', 'Une page web, comme un formulaire de contact.'],
      'vcard:hasAddress': ['Adresse', 'Où envoyer le courrier ou se rendre.'],
      'vcard:street-address': ['Rue', 'Le numéro et le nom de la voie.'],
      'vcard:postal-code': ['Code postal', 'Le code de la commune, comme 75001.'],
      'vcard:locality': ['Localité', 'La ville ou le village.'],
      'vcard:region': ['Région', 'La province, le département ou le canton.'],
      'vcard:country-name': ['Pays', 'Le nom complet, comme Belgique.'],
      'vcard:Kind': ['Contact'],
      'vcard:Individual': ['Personne'],
      'vcard:Organization': ['Organisation'],
      'vcard:Group': ['Groupe'],
      'vcard:Address': ['Adresse'],
    },
  },
}

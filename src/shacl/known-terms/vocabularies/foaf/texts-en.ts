// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    en: {
      'foaf:name': ['Name', 'The full name, as it is usually written.'],
      'foaf:givenName': ['Given name', 'The first name, such as Maria.'],
      'foaf:familyName': ['Family name', 'The surname, such as Smith.'],
      'foaf:primaryTopic': ['Primary topic', 'The main thing that it describes.'],
      'foaf:member': ['Member', 'A person or organisation that belongs to it.'],
      'foaf:knows': ['Knows', 'Someone this person is in touch with.'],
      'foaf:mbox': ['Email', 'An address to write to, such as info@example.org.'],
      'foaf:phone': ['Phone', 'A number to call, with its country code.'],
      'foaf:homepage': ['Homepage', 'The web address of its main page.'],
      'foaf:page': ['Documentation page', 'A web page that says more about it.'],
      'foaf:Agent': ['Person or organisation'],
      'foaf:Person': ['Person'],
      'foaf:Organization': ['Organisation'],
      'foaf:Group': ['Group'],
      'foaf:Document': ['Document'],
    },
  },
}

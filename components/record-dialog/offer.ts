import { offerTag } from '../ui/tags.js'

// A select opens this dialog, whose form has selects in turn.
offerTag('shacl-record-dialog', () => import('./index.js'))

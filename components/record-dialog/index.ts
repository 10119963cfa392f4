import '../wizard-dialog/index.js'
import { define } from '../ui/tags.js'
import { RecordDialog } from './record-dialog.js'

define('shacl-record-dialog', RecordDialog)

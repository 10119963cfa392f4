import '../form-body/index.js'
import { define } from '../ui/tags.js'
import { WizardDialog } from './wizard-dialog.js'

define('wizard-dialog', WizardDialog)

export { WizardDialog }

declare global {
  interface HTMLElementTagNameMap {
    'wizard-dialog': WizardDialog
  }
}

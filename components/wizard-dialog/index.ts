import { defineFormBody } from '../form-body/form-body.js'
import '../instance-upload/index.js'
import { define } from '../ui/define.js'
import { WizardDialog } from './wizard-dialog.js'

defineFormBody()
define('wizard-dialog', WizardDialog)

export { WizardDialog }

declare global {
  interface HTMLElementTagNameMap {
    'wizard-dialog': WizardDialog
  }
}

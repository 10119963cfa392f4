import '../record-dialog/offer.js'

export { WizardDialog } from '../wizard-dialog/index.js'

import { html } from 'lit'
import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/wizard-dialog',
  component: 'wizard-dialog',
  render: args => {
    const wizard = elementWith('wizard-dialog', args)
    return inCatalogue(
      html`<button @click=${() => wizard.show()}>Open the wizard</button>${wizard}<change-review></change-review>`,
    )
  },
}

export const OneQuestion = { args: { wizard: 'DOIWizard', subject: 'id:dragonflies' } }
export const InSteps = { args: { wizard: 'FundingWizard', subject: 'id:dragonflies', open: true }, tags: ['!autodocs'] }

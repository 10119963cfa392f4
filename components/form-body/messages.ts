import { html } from 'lit'
import type { Problem } from '../../src/store/editing/problems.js'
import { icon } from '../shared/icons.js'

export const problemMessages = (problems: Problem[]): unknown =>
  problems.map(
    ({ message, blocks }) =>
      html`<p class="message ${blocks ? 'error' : 'warning'}" part="message">
        ${icon('alert')}<span>${message}</span>
      </p>`,
  )

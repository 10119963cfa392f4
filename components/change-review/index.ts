import { define } from '../ui/tags.js'
import { ChangeReview } from './change-review.js'

define('change-review', ChangeReview)

export { ChangeReview }

declare global {
  interface HTMLElementTagNameMap {
    'change-review': ChangeReview
  }
}

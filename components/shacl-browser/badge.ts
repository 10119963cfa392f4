import { html, nothing } from 'lit'

export const badge = (count?: number): unknown => (count ? html`<span class="badge">${count}</span>` : nothing)

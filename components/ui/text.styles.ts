import { css } from 'lit'

/** Rich text, and the tag that names a text's language. */
export const textStyles = css`
  .markup {
    overflow-wrap: anywhere;
  }
  .markup :is(p, ul, ol, pre, blockquote, table) {
    margin-block: 0 0.5em;
  }
  .markup :is(h1, h2, h3, h4, h5, h6) {
    margin-block: 0.3em;
    font-size: 1.1em;
  }
  .markup img {
    max-inline-size: 100%;
  }
  .markup table {
    border-collapse: collapse;
  }
  .markup :is(th, td) {
    padding-inline-end: 1em;
    text-align: start;
  }
  .markup pre {
    white-space: pre-wrap;
  }
  .tag {
    padding: 0.05em 0.4em;
    border-radius: var(--_radius);
    background: var(--_hover);
    color: var(--_muted);
    font-size: 0.8em;
  }
`

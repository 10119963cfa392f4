import { html } from 'lit'

export default {
  title: 'Examples/Published shapes',
}

/** These shapes have no names, help, order or groups. The form takes them from the known terms. */
export const WithoutHints = {
  render: () => html`<shacl-form shapes="dataset/shapes.ttl" shape="dcat:Dataset"></shacl-form>`,
}

/** The same shapes, with `hints` in the config. */
export const WithHints = {
  render: () =>
    html`<shacl-form shapes="dataset/shapes.ttl" shape="dcat:Dataset" config="dataset/hints.yaml"></shacl-form>`,
}

/** One form's own hints. Change them in the controls: what was typed stays. */
export const WithYourHints = {
  args: {
    hints: {
      groups: [{ title: 'First things', fields: ['title', 'issued', 'modified'] }],
      fields: { issued: { label: 'First published', width: 'half' }, modified: { width: 'half' } },
    },
  },
  render: ({ hints }) =>
    html`<shacl-form shapes="dataset/shapes.ttl" shape="dcat:Dataset" .hints=${hints}></shacl-form>`,
}

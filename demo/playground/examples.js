/** What the designer is given for each example. A link can name one of these, and never an address of its own. */
export const EXAMPLES = {
  paper: {
    title: 'A catalogue of papers',
    config: 'catalogue/config.yaml',
    shape: 'cat:PublicationShape',
    subject: 'id:rewetting',
  },
  'sign-up': { title: 'A sign-up form', shapes: 'sign-up/shapes.ttl' },
  dataset: {
    title: 'A published profile, with hints',
    shapes: 'dataset/shapes.ttl',
    config: 'dataset/hints.yaml',
    output: 'hints',
  },
  empty: { title: 'Start from nothing' },
}

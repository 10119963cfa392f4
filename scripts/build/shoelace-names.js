// Shoelace's parts find and register each other by their `sl-` tags. In our copy each of those names starts with
// `shacl-`, events included, so that it never meets a page's own Shoelace. Its `--sl-` tokens keep their names.
const NAME = /(?<![\w-])sl-(?=[a-z])/g

export const shoelaceNames = {
  name: 'shoelace-names',
  transform(code, id) {
    return id.includes('@shoelace-style') ? { code: code.replace(NAME, 'shacl-sl-'), map: null } : null
  },
}

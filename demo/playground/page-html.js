const SCRIPT = '<script type="module" src="node_modules/shacl-elements/dist/shacl-elements.js"></script>'

const attribute = (name, value) =>
  value ? ` ${name}="${value.replace(/[&"<>]/g, char => `&#${char.charCodeAt(0)};`)}"` : ''

/** A page with the designed form. Shapes that could end their `<script>` go into an attribute, where all is escaped. */
export function pageHtml({ shapes, shape, hints }) {
  const fitsInScript = !/<\/script|<!--/i.test(shapes)
  const config = hints && JSON.stringify({ hints }, null, 2).replaceAll('<', '\\u003c')
  const lines = [
    '<!doctype html>',
    '<meta charset="utf-8" />',
    SCRIPT,
    `<shacl-form${attribute('shape', shape)}${fitsInScript ? '' : attribute('shapes', shapes)} create submit-button>`,
    fitsInScript && `<script type="text/turtle" data-role="shapes">\n${shapes.trim()}\n</script>`,
    config && `<script type="application/json" data-role="config">\n${config}\n</script>`,
    '</shacl-form>',
  ]
  return `${lines.filter(Boolean).join('\n')}\n`
}

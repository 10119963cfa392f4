// gzip finds repeats only within 32 kB, so the first script is 2% smaller with like code side by side.
import { relative } from 'node:path'

/**
 * Modules whose path starts or ends with one of these come first, in this order, each after what it imports. The order was found by
 * measuring. Nothing here may define a tag: those keep the order of the entry.
 */
const ORDER = [
  'node_modules/@preact/',
  'node_modules/@lit/',
  'node_modules/lit',
  'src/foundations/graph/',
  'src/foundations/util/',
  'src/foundations/rdf/formats/',
  'src/foundations/templates/',
  'src/store/sources/',
  'src/foundations/i18n/',
  'src/shacl/validation/',
  'src/features/editing/',
  'src/features/json/',
  'src/',
  '.styles.ts',
  'components/controllers/',
]

/** From the project's root, since the folders above it could have any name. */
const pathOf = id => relative('.', id).replaceAll('\\', '/')

export const moduleOrder = {
  name: 'module-order',
  async transform(code, id) {
    if (!this.getModuleInfo(id).isEntry) return null
    const specifiers = this.parse(code).body.flatMap(statement => statement.source?.value ?? [])
    const direct = await Promise.all(specifiers.map(specifier => this.resolve(specifier, id)))
    const seen = new Set()
    const inOrder = []
    const visit = async module => {
      if (seen.has(module.id)) return
      seen.add(module.id)
      const { importedIdResolutions } = await this.load({ ...module, resolveDependencies: true })
      for (const imported of importedIdResolutions) await visit(imported)
      if (!module.id.startsWith('\0')) inOrder.push(module.id)
    }
    for (const module of direct) await visit(module)
    const isIn = part => each => (part.startsWith('.') ? each.endsWith(part) : pathOf(each).startsWith(part))
    const first = new Set(ORDER.flatMap(part => inOrder.filter(isIn(part))))
    return { code: [...first].map(each => `import ${JSON.stringify(each)}\n`).join('') + code, map: null }
  },
}

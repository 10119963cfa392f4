// Holds the layers of docs/architecture.md. A folder imports only from those before it here, types included.
const inside = (parent, folders) => folders.split(' ').map(folder => `^${parent}/${folder}/`)

const LAYERS = [
  ...inside('src/foundations', 'util rdf graph templates i18n'),
  ...inside('src/shacl', 'shapes known-terms code-lists validation model'),
  ...inside('src/store', 'sources config definitions'),
  '^src/store/[^/]+$',
  ...inside('src/features', 'changes server presentation editing search queries lookups lists json handles'),
  ...inside('src/features', 'persistence uploads wizards browsing'),
  ...inside('src/features', 'remote sync'),
  '^src/[^/]+$',
  ...inside('src/features', 'designing'),
  ...inside('components', 'ui controllers base instance-select instance-upload widgets sparql-table form-body'),
  ...inside('components', 'wizard-dialog record-dialog shacl-field shacl-fields shacl-form'),
  ...inside('components', 'rdf-store rdf-label class-tree instance-list'),
  ...inside('components', 'change-review sync-status record-page shacl-browser hydra-form hydra-collection map'),
  ...inside('components', 'shacl-designer entries'),
  '^components/[^/]+$',
  ...inside('components', 'bindings react angular vue'),
]

const error = (name, comment, from, to, more) => ({ name, comment, severity: 'error', from, to, ...more })

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      error(
        'upward-import',
        'Imports point to earlier layers only.',
        { path: layer },
        { path: LAYERS.slice(index + 1) },
      ),
    ),
    error(
      'unlisted-folder',
      'Give a new folder its place in LAYERS.',
      {},
      { path: '^(src|components)/', pathNot: LAYERS },
    ),
    error(
      'cycle',
      'Files that need each other at run time belong together, or need a third.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    ),
    error(
      'screen-in-src',
      '`src/` runs in Node.',
      { path: '^src/' },
      { path: 'node_modules/(lit|@lit|@shoelace-style)' },
    ),
    error(
      'second-door-to-shoelace',
      'Shoelace comes in through `components/ui/shoelace/`.',
      { pathNot: '^components/ui/shoelace' },
      { path: 'node_modules/@shoelace-style' },
    ),
    error(
      'unresolved',
      'An import that is not found would escape the other rules.',
      {},
      // Angular is not installed here, so that an install from git stays quick.
      { couldNotResolve: true, pathNot: '^(@angular/|rxjs$)' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'types', 'default'],
      mainFields: ['module', 'main', 'types'],
    },
  },
}

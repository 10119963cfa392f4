// Each round trip on a slow line costs as much as 30 kB. So small parts that are wanted together travel as one file.
import { resolve } from 'node:path'

/** Each pack also holds what these import, unless the first script or an earlier pack has it. */
const PACKS = {
  // What a form on a published profile shows. Its first members are asked for as soon as the shapes are read.
  profile: [
    'src/features/lists/index.ts',
    'src/features/editing/bringing.ts',
    'src/features/editing/branch-needs.ts',
    'src/shacl/model/requirements.ts',
    'src/shacl/code-lists/table.ts',
    'src/foundations/i18n/en-elements.ts',
    'components/form-body/fields-bar.ts',
    'components/form-body/chips.ts',
    'components/form-body/long-help.ts',
    'components/form-body/outline.ts',
    'components/widgets/editors/language-box.ts',
    'components/widgets/editors/date-time-box.ts',
  ],
  config: ['src/store/config/load.ts', 'src/foundations/templates/scope.ts'],
}

/** A browser makes six requests at a time to an HTTP/1 server, and each of these is under 1 kB. */
const SMALL_VOCABULARY = /vocabularies[\\/](?:adms|foaf|prov|spdx|vcard)[\\/](?:texts-|facts\.)(\w+)\.ts$/

/** These stay on their own, since parts that need nothing else of a pack import them. */
const APART = /formats[\\/]json\.ts$|^\0/

function withImports(ids, getModuleInfo) {
  const found = new Set(ids)
  for (const id of found) {
    const module = getModuleInfo(id)
    if (!module) throw new Error(`${id} is named in a pack, but nothing imports it`)
    for (const imported of module.importedIds) found.add(imported)
  }
  return found
}

function packsByModule({ getModuleIds, getModuleInfo }) {
  const entries = [...getModuleIds()].filter(id => getModuleInfo(id).isEntry)
  const inFirstScript = withImports(entries, getModuleInfo)
  const packs = new Map()
  for (const [name, paths] of Object.entries(PACKS)) {
    const members = paths.map(path => resolve(path))
    for (const id of withImports(members, getModuleInfo))
      if (!inFirstScript.has(id) && !packs.has(id) && !APART.test(id)) packs.set(id, name)
  }
  return packs
}

/** Rollup's output options for the packs. */
export function inPacks() {
  let packs
  return {
    onlyExplicitManualChunks: true,
    manualChunks(id, graph) {
      packs ??= packsByModule(graph)
      const language = SMALL_VOCABULARY.exec(id)?.[1]
      return language ? `small-texts-${language}` : packs.get(id)
    },
  }
}

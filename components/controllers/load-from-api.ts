import { apiUrls } from '../../src/features/remote/state.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import { namedNode, quad, type Quad } from '../../src/foundations/rdf/terms.js'
import { LINKS_ELSEWHERE } from '../../src/shacl/validation/constraints/values.js'
import type { Config } from '../../src/store/config/config.js'
import type { ApiHost } from './api-store.js'

interface ApiContent {
  shapes: Iterable<Quad>
  data: Iterable<Quad>
  prefixes: Config['prefixes']
  url: string
}

/** Fills a Hydra element's store. Of the config around it, only what names records applies. */
export function loadFromApi(
  { store, outerWorkspace }: ApiHost,
  { shapes, data, prefixes, url }: ApiContent,
): Promise<void> {
  const outerConfig = outerWorkspace?.store.definitions.config ?? {}
  const { editor_config, display_name_autogenerate, content } = outerConfig
  apiUrls.set(store, url)
  const config = {
    editor_config,
    display_name_autogenerate,
    content,
    prefixes: { ...outerConfig.prefixes, ...prefixes },
  }
  const all = [...shapes]
  const marks = all
    .filter(each => each.predicate.equals(sh.class))
    .map(({ subject }) => quad(subject, LINKS_ELSEWHERE, namedNode(url)))
  return store.load({ shapes: { quads: [...all, ...marks] }, data: { quads: data }, config, ignoreImports: true })
}

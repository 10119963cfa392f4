import { sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../foundations/rdf/terms.js'

/** A result for debugging. The node conforms all the same. */
export const isRemark = (severity: Term): boolean => includesTerm([sh.Debug, sh.Trace], severity)

/** Warnings and infos inform. Anything else stops a record from being saved. */
export const isBlocking = (severity: Term): boolean =>
  !includesTerm([sh.Warning, sh.Info, sh.Debug, sh.Trace], severity)

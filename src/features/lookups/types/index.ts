import type { Lookup } from '../lookup.js'
import { orcid } from './orcid.js'
import { reconciliation } from './reconciliation.js'
import { ror } from './ror.js'
import { skosmos } from './skosmos.js'
import { sparql } from './sparql.js'
import { wikidata } from './wikidata.js'

export const BUILT_IN_TYPES: Lookup[] = [ror, orcid, wikidata, skosmos, reconciliation, sparql]

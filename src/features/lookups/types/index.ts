import type { Lookup } from '../lookup.js'
import { orcid } from './orcid.js'
import { ror } from './ror.js'

export const BUILT_IN_TYPES: Lookup[] = [ror, orcid]

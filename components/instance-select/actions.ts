// What a select offers besides its options: to take a typed address, and to create a record.
import type { Row } from '../../src/features/editing/row.js'
import { creatableClasses } from '../../src/features/search/criteria.js'
import type { Criteria } from '../../src/features/search/options.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { asksSomething } from '../../src/shacl/model/models.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Action } from './listbox.js'

const MOST_KINDS_OF_ADDRESS = 4

export interface Offer {
  workspace: Workspace
  locale: Locale
  criteria: Criteria
  /** Where the select stands in a form. */
  row?: Row
  address?: Term
  choose(address: Term, type?: Term): void
  /** Missing where nothing may be created. */
  create?(classes: Term[]): void
}

/** An address that nothing describes gets one of the field's classes, so the user says which. */
function addressActions({ workspace: { labels }, locale, row, address, choose }: Offer): Action[] {
  if (!address) return []
  const { classes = [], linksElsewhere } = row?.rule ?? {}
  const isUnknown = classes.length > 1 && !linksElsewhere && !labels.knowledge.object(address, rdf.type)
  const types = isUnknown ? classes.slice(0, MOST_KINDS_OF_ADDRESS) : [undefined]
  return types.map(type => ({
    label: type ? locale.t('useAddressAs', { name: labels.name(type, locale) }) : locale.t('useAddress'),
    description: address.value,
    run: () => choose(address, type),
  }))
}

function createActions({ workspace, locale, criteria, row, create }: Offer): Action[] {
  const rule = row?.rule
  if (!create || rule?.allowsNew === false) return []
  const classes = creatableClasses(workspace, criteria, rule)
  // A row that was switched from its nested form has its own way back there.
  const mayUseShape = rule && !rule.options && !row.isLinking
  const canCreate =
    classes.length || (mayUseShape && asksSomething(workspace.store.definitions.models.of(rule.nestedShapes)))
  return canCreate ? [{ label: locale.t('createNew'), run: () => create(classes) }] : []
}

export const actionsFor = (offer: Offer): Action[] => [...addressActions(offer), ...createActions(offer)]

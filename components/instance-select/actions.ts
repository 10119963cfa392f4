// What a select offers besides its options: to take a typed address or text, and to create a record.
import type { Row } from '../../src/features/editing/row.js'
import { isTitle } from '../../src/features/presentation/arrangement.js'
import { creatableClasses } from '../../src/features/search/criteria.js'
import type { Criteria } from '../../src/features/search/options.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { rdf, skos } from '../../src/foundations/rdf/namespaces.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { asksSomething } from '../../src/shacl/model/models.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Workspace } from '../../src/store/workspace.js'
import { takesText } from './choices.js'
import type { Action } from './listbox.js'

const MOST_KINDS_OF_ADDRESS = 4

export interface Offer {
  workspace: Workspace
  locale: Locale
  criteria: Criteria
  /** Where the select stands in a form. */
  row?: Row
  /** What the user has typed, where that is no address. */
  text: string
  address?: Term
  choose(address: Term, type?: Term): void
  keepText(): void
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

function textActions({ locale, row, text, address, keepText }: Offer): Action[] {
  return text && !address && takesText(row) ? [{ label: locale.t('useText'), description: text, run: keepText }] : []
}

/** A new concept in a scheme needs a name: the shapes must ask for one, or the user must have typed it. */
function wouldBeNamed({ workspace: { store, labels }, text }: Offer, rule: ValueRule, classes: Term[]): boolean {
  const { models, known } = store.definitions
  const forms = classes.map(type => models.forLinked(rule, models.forClass(type, labels.knowledge), type))
  const fields = [...forms, models.of(rule.nestedShapes)].flatMap(model => model.fields)
  return fields.some(field => isTitle(field, known) && (field.minCount > 0 || !!text))
}

/** The classes that a new record could have. Undefined where the field's lists allow no new one at all. */
function classesToCreate(offer: Offer): Term[] | undefined {
  const { workspace, criteria, row } = offer
  const all = creatableClasses(workspace, criteria, row?.rule)
  const lists = row?.lists
  if (!lists) return all
  if (lists.schemes.length) return !lists.isForeign && wouldBeNamed(offer, lists.rule, all) ? all : undefined
  if (!lists.isForeign) return all
  // Beside someone else's list, only what the shapes describe as a record can be made.
  const { models } = workspace.store.definitions
  const records = all.filter(
    type => !type.equals(skos.Concept) && asksSomething(models.forClass(type, workspace.labels.knowledge)),
  )
  return records.length ? records : undefined
}

function createActions(offer: Offer): Action[] {
  const { workspace, locale, row, create } = offer
  const { rule, lists, isLinking } = row ?? {}
  if (!create || rule?.allowsNew === false) return []
  const classes = classesToCreate(offer)
  if (!classes) return []
  // A row that was switched from its nested form has its own way back there.
  const mayUseShape = rule && !rule.options && (!isLinking || lists?.isPicked)
  const canCreate =
    classes.length || (mayUseShape && asksSomething(workspace.store.definitions.models.of(rule.nestedShapes)))
  return canCreate ? [{ label: locale.t('createNew'), run: () => create(classes) }] : []
}

export const actionsFor = (offer: Offer): Action[] => [
  ...addressActions(offer),
  ...textActions(offer),
  ...createActions(offer),
]

// Says why each field of a form looks as it does.
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { Row } from '../../src/features/editing/row.js'
import type { Session } from '../../src/features/editing/session.js'
import { follow, nameOf, rowInJson } from '../../src/features/handles/places.js'
import { factsOf, groupsIn } from '../../src/features/presentation/arrangement.js'
import { HintedModel } from '../../src/features/presentation/hinted.js'
import { layerOfHelp, layerOfLabel, type Layer } from '../../src/features/presentation/origins.js'
import { Dataset } from '../../src/foundations/graph/dataset.js'
import { guessFor, type Guess } from '../../src/shacl/model/guess.js'
import { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { FieldHints } from '../../src/store/config/hints.js'
import { groupName } from '../../src/store/definitions/names.js'
import { builtInEditors } from '../widgets/editors/index.js'
import { bestWidget } from '../widgets/widgets.js'

/** One part of a field's presentation, and the layer that gave it. */
export interface Explanation {
  field: string
  /** Named as the hint that would change it. */
  part: keyof FieldHints
  value: unknown
  layer: Layer
}

type Found = [value: unknown, layer: Layer] | undefined

/** What the form's own hints say about a node, without the config's. */
function ownHints(node: NodeState): HintedModel {
  const { session, model, baseModel, attachment } = node
  const { row } = attachment
  const layers = row
    ? ownHints(row.field.node).inside(row.field.model, () => row.field.placeOf(row))
    : session.hints.value
  return new HintedModel(session.store.definitions, model, baseModel, layers)
}

function layerOfHint({ node, model, hints }: FieldState, key: keyof FieldHints): Layer | undefined {
  if (hints[key] === undefined) return undefined
  return ownHints(node).merged.get(model.key)?.[key] === undefined ? 'config' : 'form hints'
}

function asHinted(field: FieldState, key: keyof FieldHints): Found {
  const layer = layerOfHint(field, key)
  return layer && [field.hints[key], layer]
}

function label(field: FieldState): Found {
  const { store, locale } = field.session
  return [field.label(), layerOfHint(field, 'label') ?? layerOfLabel(field.model, store.labels, locale)]
}

function help(field: FieldState): Found {
  const { store, locale } = field.session
  const text = field.node.presentation.help(field.model, locale)
  if (!text) return asHinted(field, 'help')
  return [text, layerOfHint(field, 'help') ?? layerOfHelp(text, field.model, store.labels, locale)]
}

function placeholder(field: FieldState): Found {
  const text = field.node.presentation.placeholder(field.model, field.session.locale)
  return text ? [text, layerOfHint(field, 'placeholder') ?? 'shapes'] : undefined
}

function group(field: FieldState): Found {
  const { node, model, session } = field
  const holdsField = ({ fields }: { fields: unknown[] }): boolean => fields.includes(model)
  const found = groupsIn(node.sections).find(holdsField)
  if (!found) return undefined
  const name = groupName(found, session.store.labels, session.locale)
  if (!node.presentation.hinted?.groups.some(holdsField)) return [name, found.section ? 'known terms' : 'shapes']
  return [name, layerOfHint(field, 'group') ?? (ownHints(node).groups.some(holdsField) ? 'form hints' : 'config')]
}

/** Its value is the field's place among all those of its record, from 1. */
function order(field: FieldState): Found {
  const { node, model, session } = field
  const place = node.fieldsInOrder.indexOf(model) + 1
  const [, ofGroup] = group(field) ?? []
  const hinted = layerOfHint(field, 'order') ?? (ofGroup === 'config' || ofGroup === 'form hints' ? ofGroup : undefined)
  if (hinted || model.order < Infinity) return [place, hinted ?? 'shapes']
  return [place, factsOf(model, session.store.definitions.known) ? 'known terms' : 'default']
}

const firstRow = (field: FieldState): Row => field.rows[0] ?? new Row(field)

function options(field: FieldState): Found {
  const { lists, rule } = firstRow(field)
  if (field.hints.options !== undefined) return asHinted(field, 'options')
  if (rule.options) return [rule.options.map(each => each.value), 'shapes']
  if (!lists?.names.length) return undefined
  const isByProperty = !lists.schemes.length && lists.names.includes(rule.likely.options ?? '')
  return [lists.names, isByProperty ? 'known terms' : 'shapes']
}

function editorUnder(row: Row, rule: ValueRule): string | undefined {
  const { field, shownValue } = row
  const { store, knowledge, models } = field.session
  const editor = field.editorFor(rule)
  if (row.nested && models.nested(rule, row.value, knowledge, editor)) return 'DetailsEditor'
  if (field.hasChips && (editor ?? rule.likely.kind === 'keywords')) return 'KeywordsEditor'
  const editors = [...store.plugins.parts('editors').flat(), ...builtInEditors]
  return bestWidget(editors, editor, { rule, value: shownValue })?.name
}

/** The weakest layer that, with those below it, leads to the same editor. */
function layerOfEditor(row: Row, name: string | undefined): Layer {
  const { field, rule } = row
  const { options } = field.session.models
  const isSelected = options.editorSelections.some(each =>
    rule.read(each.predicate).some(term => term.value === each.value),
  )
  if (isSelected) return 'config'
  const leadsToSame = (guess?: Guess): boolean =>
    editorUnder(row, new ValueRule(rule.shapes, { ...options, guess }, rule.taken)) === name
  if (leadsToSame()) return 'shapes'
  return leadsToSame(guessFor(field.model.path, new Dataset(), options.known)) ? 'known terms' : 'ontology'
}

function editor(field: FieldState): Found {
  const row = firstRow(field)
  const name = row.nested ? 'DetailsEditor' : editorUnder(row, row.rule)
  const hinted = layerOfHint(field, 'editor')
  if (hinted && name === row.editor) return [name, hinted]
  const [, ofList] = (!row.nested && row.lists?.names.length && options(field)) || []
  return ofList ? ['InstancesSelectEditor', ofList] : [name, layerOfEditor(row, name)]
}

const PARTS: Record<keyof FieldHints, (field: FieldState) => Found> = {
  label,
  help,
  placeholder,
  group,
  order,
  editor,
  options,
  width: field => asHinted(field, 'width'),
  when: field => asHinted(field, 'when'),
  hidden: field => asHinted(field, 'hidden') ?? (field.model.isHidden ? [true, 'shapes'] : undefined),
  read_only: field => asHinted(field, 'read_only') ?? (field.model.isReadOnly ? [true, 'shapes'] : undefined),
}

export function explain({ root }: Session, name?: string): Explanation[] {
  const fields = name ? [follow(root, name, rowInJson)] : root.fieldsInOrder.map(model => root.field(model))
  return fields.flatMap(field =>
    Object.entries(PARTS).flatMap(([part, find]) => {
      const found = find(field)
      return found
        ? { field: name ?? nameOf(field), part: part as keyof FieldHints, value: found[0], layer: found[1] }
        : []
    }),
  )
}

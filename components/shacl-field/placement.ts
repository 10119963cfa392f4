import { computed, signal } from '@preact/signals-core'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { Revision } from '../../src/foundations/util/revision.js'
import { slot } from '../../src/foundations/util/slot.js'
import type { FormView, Placement } from '../form-body/form-view.js'

/** What a `<shacl-fields>` holds. */
export const REST = 'rest'

export type Placed = FieldState | typeof REST

/** The fields whose nested records a field is in, the nearest first. */
export const fieldsAround = ({ node }: FieldState): FieldState[] =>
  [node, ...node.ancestors].flatMap(each => each.attachment.row?.field ?? [])

class PlacedFields implements Placement {
  private readonly byElement = signal(new Map<Element, Placed>())
  private readonly placed = computed(() => new Set(this.byElement.value.values()))
  /** Fields that have no place, and a problem that the user was led to. The form itself shows them. */
  private readonly strays = new Set<FieldState>()
  private readonly straying = new Revision()

  constructor(private readonly view: FormView) {}

  get hasRest(): boolean {
    return this.placed.value.has(REST)
  }

  /** Without `placed`, the element has gone. */
  set(element: Element, placed?: Placed): void {
    const all = new Map(this.byElement.peek())
    if (all.get(element) === placed) return
    if (placed) all.set(element, placed)
    else all.delete(element)
    this.byElement.value = all
    this.view.placement.value = all.size ? this : undefined
  }

  offers(field: FieldState): boolean {
    const placed = this.placed.value
    const around = fieldsAround(field)
    if (placed.has(field)) return false
    if (around.some(each => placed.has(each))) return true
    if (this.isPlacedInParts(field)) return false
    this.straying.watch()
    return this.hasRest || this.strays.has(field) || around.some(each => this.strays.has(each))
  }

  shows(field: FieldState): boolean {
    const holdsPlaced = [...this.placed.value].some(
      each => each !== REST && [each, ...fieldsAround(each)].includes(field),
    )
    return holdsPlaced || this.offers(field)
  }

  require(fields: FieldState[]): void {
    if (this.hasRest || fields.some(field => this.placed.value.has(field))) return
    for (const field of fields) this.strays.add(field)
    this.straying.advance()
  }

  /** The card of a single nested record is left out where nothing would be left in it. */
  private isPlacedInParts(field: FieldState): boolean {
    const placed = this.placed.value
    const isAround = [...placed].some(each => each !== REST && fieldsAround(each).includes(field))
    const nested = isAround && field.model.maxCount === 1 && field.rows.length === 1 && field.rows[0].nested
    if (!nested) return false
    const inner = nested.model.fields.map(each => nested.field(each))
    return inner.every(each => each.isHidden || placed.has(each) || this.isPlacedInParts(each))
  }
}

export const placementOf = slot((view: FormView) => new PlacedFields(view))

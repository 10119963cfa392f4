// Dates are typed into text inputs. The native date input cannot hold a time zone, or a year such as -44.
import { readerOf } from '../../../src/features/editing/readers.js'
import { DATE_TYPES } from '../../../src/foundations/rdf/datatypes/dates.js'
import { datatypeOf } from '../../../src/foundations/rdf/datatypes/index.js'
import { isLiteral, type Term } from '../../../src/foundations/rdf/terms.js'
import { isLooseDate } from '../../../src/shacl/model/guess.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import { fieldPart } from '../../ui/field-parts.js'
import type { Editor } from '../widgets.js'
import { calendarButton } from './calendar-button.js'
import { datatypeFor, holdsLine, textBox, wantsResource } from './text-box.js'

const withTime = fieldPart(() => import('./date-time-box.js'))

const kindFor = (rule: ValueRule, value?: Term): string =>
  wantsResource(rule, value) ? '' : datatypeOf(datatypeFor(rule, value)).kind

/** The shapes may ask for a date editor without naming a datatype. */
const isOpenToDates = (rule: ValueRule, value?: Term): boolean => !value && rule.allowsKind('date')

/** Whether a date of any precision is to be read, so that one input must do for all. */
const takesAnyDate = ({ likely, variants, datatypes: [datatype] }: ValueRule): boolean =>
  likely.kind === 'date' && (variants.length > 1 || !datatype || isLooseDate(datatype))

export const datePicker: Editor = {
  name: 'DatePickerEditor',
  rank(rule, value) {
    if (wantsResource(rule, value) || !holdsLine(value) || (isLiteral(value) && value.language)) return -1
    if (takesAnyDate(rule)) return 12
    if (kindFor(rule, value) === 'date' && rule.variants.length === 1) return 10
    return isOpenToDates(rule, value) && !rule.datatypes.length ? 0 : -1
  },
  render(context) {
    const { row, value } = context
    const read = readerOf(row, { kind: 'date' })
    const zone = DATE_TYPES.date.read(value?.value ?? '')?.zone ?? ''
    const onPick = (date: string): void => {
      row.type(date && date + zone, read)
      row.finish()
    }
    return textBox(context, {
      read,
      look: 'short',
      placeholder: context.locale.t('dateExample'),
      extra: calendarButton(context, value?.value ?? '', onPick),
    })
  },
}

export const dateTimePicker: Editor = {
  name: 'DateTimePickerEditor',
  rank(rule, value) {
    if (value && !(isLiteral(value) && DATE_TYPES.dateTime.isValid(value.value))) return -1
    if (kindFor(rule, value) === 'dateTime') return rule.variants.length === 1 ? 10 : 0
    return isOpenToDates(rule, value) && !rule.datatypes.length ? 0 : -1
  },
  render: context => withTime.current?.dateTimeBox(context),
}

import { html } from 'lit'
import { isLiteral } from '../../../src/foundations/rdf/terms.js'
import { LazyPart } from '../../../src/foundations/util/lazy-part.js'
import type { Editor } from '../widgets.js'
import { booleanChoice } from './boolean.js'
import { datePicker, dateTimePicker } from './dates.js'
import { emailField, iriField, phoneField, sizeField } from './iri.js'
import { numberField } from './number.js'
import { enumSelect, instancesSelect, subClassSelect } from './selects.js'
import { richText, textArea, textAreaWithLanguage, textField, textFieldWithLanguage } from './text.js'
import { yearField, yearMonthField } from './years.js'

const uploads = new LazyPart(() => import('./uploads.js'))

const instancesUpload: Editor = {
  name: 'InstancesUploadEditor',
  rank: (_, value) => (isLiteral(value) ? -1 : 0),
  render: context => uploads.current?.recordUpload(context),
}

const fileInput: Editor = { name: 'FileEditor', rank: () => 0, render: context => uploads.current?.fileUpload(context) }

/** Shows what cannot be edited here, such as a triple term. */
const noSuitableEditor: Editor = {
  name: 'NoSuitableEditor',
  rank: () => 0.1,
  render: ({ value, row, locale }) =>
    html`<span class="plain-value"
      >${value ? row.field.session.labels.label(value, locale) : locale.t('notSet')}</span
    >`,
}

/** Among equal ranks, an application's editors come before these. */
export const builtInEditors: Editor[] = [
  textField,
  textArea,
  textFieldWithLanguage,
  textAreaWithLanguage,
  richText,
  numberField,
  booleanChoice,
  datePicker,
  dateTimePicker,
  yearField,
  yearMonthField,
  iriField,
  emailField,
  phoneField,
  sizeField,
  enumSelect,
  instancesSelect,
  subClassSelect,
  instancesUpload,
  fileInput,
  noSuitableEditor,
]

import { EDITORS } from './editor-examples.js'
import { oneField } from './examples.js'

export default {
  title: 'Examples/Editors',
  render: args => oneField(args),
  args: { mode: 'edit' },
  argTypes: {
    field: { description: 'The property shape, in Turtle', control: 'text' },
    data: { description: 'The data, in Turtle. The record is `ex:r`.', control: 'text' },
    mode: { options: ['edit', 'view'], control: 'inline-radio' },
  },
}

const story = ({ about, ...args }) => ({ args, parameters: { docs: { description: { story: about } } } })

export const TextFieldEditor = story(EDITORS.TextFieldEditor)
export const TextAreaEditor = story(EDITORS.TextAreaEditor)
export const TextFieldWithLangEditor = story(EDITORS.TextFieldWithLangEditor)
export const TextAreaWithLangEditor = story(EDITORS.TextAreaWithLangEditor)
export const RichTextEditor = story(EDITORS.RichTextEditor)
export const NumberFieldEditor = story(EDITORS.NumberFieldEditor)
export const BooleanEditor = story(EDITORS.BooleanEditor)
export const DatePickerEditor = story(EDITORS.DatePickerEditor)
export const DateTimePickerEditor = story(EDITORS.DateTimePickerEditor)
export const IRIEditor = story(EDITORS.IRIEditor)
export const EmailEditor = story(EDITORS.EmailEditor)
export const PhoneEditor = story(EDITORS.PhoneEditor)
export const ByteSizeEditor = story(EDITORS.ByteSizeEditor)
export const KeywordsEditor = story(EDITORS.KeywordsEditor)
export const W3CISO8601YearEditor = story(EDITORS.W3CISO8601YearEditor)
export const W3CISO8601YearMonthEditor = story(EDITORS.W3CISO8601YearMonthEditor)
export const EnumSelectEditor = story(EDITORS.EnumSelectEditor)
export const InstancesSelectEditor = story(EDITORS.InstancesSelectEditor)
export const SubClassEditor = story(EDITORS.SubClassEditor)
export const DetailsEditor = story(EDITORS.DetailsEditor)
export const KeyInfo = story(EDITORS.KeyInfo)
export const InstancesUploadEditor = story(EDITORS.InstancesUploadEditor)
export const FileEditor = story(EDITORS.FileEditor)
export const NoSuitableEditor = story(EDITORS.NoSuitableEditor)

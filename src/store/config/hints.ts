/** One text, or one for each language. */
export type HintText = string | Record<string, string>

type Answer = string | number | boolean

export interface FieldHints {
  label?: HintText
  help?: HintText
  placeholder?: HintText
  order?: number
  /** The title of the group that it stands in. */
  group?: HintText
  width?: 'full' | 'half' | 'third'
  editor?: string
  /** Code lists, look-ups or URLs of SKOS files to pick from. `false` turns off the list that it would have. */
  options?: string | string[] | false
  hidden?: boolean
  read_only?: boolean
  /** Shows the field only while other fields have a value, one of several, or with `true` any. */
  when?: Record<string, Answer | Answer[]>
}

/**
 * How the fields of one kind of record are presented. Hints never change what is valid, nor what is stored.
 *
 * @example
 * form.hints = { groups: [{ title: 'Basics', fields: ['title', 'keyword'] }], fields: { issued: { width: 'half' } } }
 */
export interface Hints {
  /** The sections, tabs or steps, each with the names of its fields. */
  groups?: { title: HintText; help?: HintText; fields: string[] }[]
  /** The hints for single fields, by name. */
  fields?: Record<string, FieldHints>
}

import { foldText } from '../util/folding.js'

/**
 * One argument of a transform.
 *
 * @example
 * const separator: TransformParameter = { name: 'separator', default: ', ' }
 */
export interface TransformParameter {
  name: string
  description?: string
  /** A `regex` argument is checked when the template is read. */
  type?: 'text' | 'regex'
  optional?: boolean
  default?: string
}

/**
 * A function that templates call as `{ex:name | myTransform("argument")}`.
 *
 * @example
 * const initial: Transform = {
 *   name: 'initial',
 *   label: 'Initial',
 *   description: 'Keeps the first letter',
 *   apply: values => values.map(value => value[0]),
 * }
 * renderTemplate('{name | initial}', { variables: { name: 'Ada' }, transforms: [initial] }) // 'A'
 */
export interface Transform {
  name: string
  label: string
  description: string
  parameters?: TransformParameter[]
  /** Gets the piped values, then each argument as a list of one. An argument left out is an empty list. */
  apply(values: string[], ...args: string[][]): string[]
}

export const slug = (text: string): string =>
  foldText(text)
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .join('-')
    .normalize()

const REGEX: TransformParameter = { name: 'regex', type: 'regex', description: 'Matches anywhere in a value' }

/** In Unicode mode where the pattern allows it, so that `.` is a whole character and `\p{L}` works. */
function regexOf(pattern: string, flags: string = ''): RegExp {
  try {
    return new RegExp(pattern, `${flags}u`)
  } catch {
    return new RegExp(pattern, flags)
  }
}

function eachValue(name: string, label: string, description: string, change: (value: string) => string): Transform {
  return { name, label, description, apply: values => values.map(change) }
}

function conditional(name: string, label: string, wanted: boolean): Transform {
  return {
    name,
    label,
    description: `Gives “then” if ${wanted ? 'a' : 'no'} value matches, and “else” otherwise`,
    parameters: [REGEX, { name: 'then' }, { name: 'else', optional: true }],
    apply: (values, [regex], then, otherwise) =>
      values.some(value => regexOf(regex).test(value)) === wanted ? then : otherwise,
  }
}

export const BUILT_IN_TRANSFORMS: Transform[] = [
  eachValue('lower', 'Lower case', 'Writes each value in lower case', value => value.toLowerCase()),
  eachValue('upper', 'Upper case', 'Writes each value in upper case', value => value.toUpperCase()),
  eachValue('trim', 'Trim', 'Removes the spaces around each value', value => value.trim()),
  eachValue('slug', 'Slug', 'Keeps letters and digits, joined by hyphens, for use in an IRI', slug),
  { name: 'first', label: 'First', description: 'Keeps the first value', apply: values => values.slice(0, 1) },
  {
    name: 'join',
    label: 'Join',
    description: 'Joins the values into one',
    parameters: [{ name: 'separator', default: ', ' }],
    apply: (values, [separator]) => [values.join(separator)],
  },
  {
    name: 'regexReplace',
    label: 'Replace',
    description: 'Replaces every match. $1 stands for the first group',
    parameters: [REGEX, { name: 'replacement' }],
    apply: (values, [regex], [replacement]) => values.map(value => value.replace(regexOf(regex, 'g'), replacement)),
  },
  {
    name: 'regexExtract',
    label: 'Extract',
    description: 'Gives the first match in each value, or its first group if it has one',
    parameters: [REGEX],
    apply: (values, [regex]) =>
      values.flatMap(value => regexOf(regex).exec(value)?.slice(0, 2).findLast(Boolean) ?? []),
  },
  {
    name: 'validateRegex',
    label: 'Validate',
    description: 'Drops the values that do not match',
    parameters: [REGEX],
    apply: (values, [regex]) => values.filter(value => regexOf(regex).test(value)),
  },
  conditional('ifMatchesRegex', 'If matches', true),
  conditional('ifNotMatchesRegex', 'If not matches', false),
]

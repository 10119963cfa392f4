import { foldText } from '../util/folding.js'

/**
 * One argument of a transform.
 *
 * @example
 * const separator: TransformParameter = { name: 'separator', default: ', ' }
 */
export interface TransformParameter {
  /** What messages call it. */
  name: string
  /** What it is for. */
  description?: string
  /** A `regex` argument is checked when the template is read. */
  type?: 'text' | 'regex'
  /** Whether it may be left out. */
  optional?: boolean
  /** Its value where it is left out. */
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
  /** What a template writes after the bar. */
  name: string
  /** Its name in words. */
  label: string
  /** What it does. */
  description: string
  /** Its arguments, in their order. */
  parameters?: TransformParameter[]
  /** Gets the piped values, then each argument as a list of one. An argument left out is an empty list. */
  apply(values: string[], ...args: string[][]): string[]
}

/** What it takes to run a transform. The manual describes the built-in ones, so no page downloads texts for them. */
export type RunnableTransform = Omit<Transform, 'label' | 'description'>

export const slug = (text: string): string =>
  foldText(text)
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .join('-')
    .normalize()

const REGEX: TransformParameter = { name: 'regex', type: 'regex' }

/** In Unicode mode where the pattern allows it, so that `.` is a whole character and `\p{L}` works. */
function regexOf(pattern: string, flags: string = ''): RegExp {
  try {
    return new RegExp(pattern, `${flags}u`)
  } catch {
    return new RegExp(pattern, flags)
  }
}

function eachValue(name: string, change: (value: string) => string): RunnableTransform {
  return { name, apply: values => values.map(change) }
}

/** Gives `then` if some value matches, and otherwise `else`. Where no match is `wanted`, it is the other way round. */
function conditional(name: string, wanted: boolean): RunnableTransform {
  return {
    name,
    parameters: [REGEX, { name: 'then' }, { name: 'else', optional: true }],
    apply: (values, [regex], then, otherwise) =>
      values.some(value => regexOf(regex).test(value)) === wanted ? then : otherwise,
  }
}

export const BUILT_IN_TRANSFORMS: RunnableTransform[] = [
  eachValue('lower', value => value.toLowerCase()),
  eachValue('upper', value => value.toUpperCase()),
  eachValue('trim', value => value.trim()),
  eachValue('slug', slug),
  { name: 'first', apply: values => values.slice(0, 1) },
  {
    name: 'join',
    parameters: [{ name: 'separator', default: ', ' }],
    apply: (values, [separator]) => [values.join(separator)],
  },
  {
    name: 'regexReplace',
    parameters: [REGEX, { name: 'replacement' }],
    apply: (values, [regex], [replacement]) => values.map(value => value.replace(regexOf(regex, 'g'), replacement)),
  },
  {
    name: 'regexExtract',
    parameters: [REGEX],
    apply: (values, [regex]) =>
      values.flatMap(value => regexOf(regex).exec(value)?.slice(0, 2).findLast(Boolean) ?? []),
  },
  {
    name: 'validateRegex',
    parameters: [REGEX],
    apply: (values, [regex]) => values.filter(value => regexOf(regex).test(value)),
  },
  conditional('ifMatchesRegex', true),
  conditional('ifNotMatchesRegex', false),
]

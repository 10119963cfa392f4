import { expandCurie, type Prefixes } from '../rdf/iris.js'
import { namedNode, type NamedNode } from '../rdf/terms.js'
import { cached } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import { TemplateParser } from './parser.js'
import { TemplateError, type Call, type Name, type Part } from './syntax.js'
import { BUILT_IN_TRANSFORMS, type RunnableTransform } from './transforms.js'
import { valuesOfVariable } from './variables.js'

const PARSED_TEMPLATES_TO_KEEP = 1000
const parsed = new Map<string, { parser: TemplateParser; parts: Part[] }>()

function faultOf(transforms: Map<string, RunnableTransform>, { name, args }: Call): string | undefined {
  const transform = transforms.get(name)
  if (!transform) return `Unknown transform “${name}”`
  const { parameters = [] } = transform
  if (args.length > parameters.length) return `“${name}” takes ${parameters.length} arguments, not ${args.length}`
  const missing = parameters.slice(args.length).find(each => !each.optional && each.default === undefined)
  if (missing) return `“${name}” needs the argument “${missing.name}”`
  try {
    for (const [index, arg] of args.entries()) if (parameters[index].type === 'regex') new RegExp(arg)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** The prefixes and transforms that give a template's names their meaning. */
export class TemplateScope {
  private readonly transforms: Map<string, RunnableTransform>
  private readonly nodes = new Map<Name, NamedNode>()
  private readonly checked = new Map<string, Part[]>()

  readonly valuesOf = valuesOfVariable

  constructor(
    readonly prefixes: Prefixes = {},
    transforms: readonly RunnableTransform[] = [],
  ) {
    this.transforms = new Map([...BUILT_IN_TRANSFORMS, ...transforms].map(each => [each.name, each]))
  }

  /** Throws a TemplateError for any fault, in whichever branch it is. */
  read(template: string): Part[] {
    return cached(this.checked, template, () => {
      if (parsed.size > PARSED_TEMPLATES_TO_KEEP) parsed.clear()
      const { parser, parts } = cached(parsed, template, () => {
        const parser = new TemplateParser(template)
        return { parser, parts: parser.parts() }
      })
      this.check(parser)
      return parts
    })
  }

  check({ text, names, calls }: TemplateParser): void {
    const unknown = names.find(name => !name.isIri && !expandCurie(name.text, this.prefixes))
    if (unknown) throw new TemplateError(`Unknown prefix “${unknown.text.split(':')[0]}:”`, text, unknown.offset)
    for (const call of calls) {
      const fault = faultOf(this.transforms, call)
      if (fault) throw new TemplateError(fault, text, call.offset)
    }
  }

  node(name: Name): NamedNode {
    return cached(this.nodes, name, () => namedNode(name.isIri ? name.text : expandCurie(name.text, this.prefixes)!))
  }

  run({ name, args }: Call, values: string[]): string[] {
    const { apply, parameters } = this.transforms.get(name)!
    const given = parameters?.map((parameter, index) => args[index] ?? parameter.default) ?? args
    try {
      return apply(values, ...given.map(arg => (arg === undefined ? [] : [arg])))
        .map(String)
        .filter(Boolean)
    } catch (cause) {
      throw new Error(`The transform “${name}” failed: ${messageOf(cause)}`, { cause })
    }
  }
}

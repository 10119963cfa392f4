// A wizard is compiled to shapes, so that it is filled in by the same form engine as a record.
import { union } from '../../foundations/graph/graph.js'
import { listQuads } from '../../foundations/graph/list-quads.js'
import { dash, eccenca, namespace, rdfs, sh, skos, xsd } from '../../foundations/rdf/namespaces.js'
import { blankNode, isNamed, literal, quad, type NamedNode, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { termOfValue } from '../../foundations/templates/variables.js'
import { Models } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { ShapesGraph } from '../../shacl/shapes/shapes-graph.js'
import type { WizardConfig, WizardInput } from '../../store/config/config.js'
import type { HintText } from '../../store/config/hints.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { textsOf } from '../presentation/hints.js'

/** The predicates under which a wizard's answers are kept until its template is filled. */
const answer = namespace('urn:shacl-elements:answer:')

const DATATYPES: Record<string, NamedNode> = {
  text: xsd.string,
  'text-paragraph': xsd.string,
  boolean: xsd.boolean,
  int: xsd.integer,
  float: xsd.decimal,
  date: xsd.date,
}

type Statement = [predicate: Term, object: Term | string | number | boolean | null | undefined]

const statements = (subject: Term, list: Statement[]): Quad[] =>
  list.flatMap(([predicate, object]) =>
    object === undefined || object === null || object === '' ? [] : quad(subject, predicate, termOfValue(object)),
  )

/** One statement for each language of a text. YAML reads a text such as 2024 as a number. */
const inEachLanguage = (predicate: Term, text: HintText | undefined): Statement[] =>
  text ? textsOf(typeof text === 'object' ? text : String(text)).map(each => [predicate, each]) : []

/** What the shapes say of a property: of the given class's form if there is one, else of the first form that has it. */
function borrowed(definitions: Definitions, input: WizardInput, property: string): Statement[] {
  const { shapes, models } = definitions
  const term = definitions.resolve(property)
  const owners = input.class ? [models.forClass(definitions.resolve(input.class), shapes.background)] : []
  const inClass = owners
    .flatMap(model => model.fields.flatMap(field => field.shapes))
    .filter(shape => term.equals(shape.one(sh.path)))
  const first = shapes.shape(term).path ? term : shapes.graph.subjects(sh.path, term)[0]
  if (!first) throw new Error(`The input “${input.prop}” borrows ${property}, but no property shape has that path`)
  const lenders = inClass.length ? inClass : [shapes.shape(first)]
  const replaced = [
    sh.path,
    sh.order,
    sh.group,
    eccenca.inversePath,
    dash.hidden,
    dash.readOnly,
    sh.equals,
    sh.disjoint,
    sh.lessThan,
    sh.lessThanOrEquals,
  ]
  if (input.name) replaced.push(sh.name)
  if (input.description) replaced.push(sh.description)
  if (input.required !== undefined) replaced.push(sh.minCount)
  if (input.multi_valued !== undefined) replaced.push(sh.maxCount)
  if (input.default !== undefined) replaced.push(sh.defaultValue)
  return lenders
    .flatMap(shape => shapes.graph.quads(shape.term))
    .filter(({ predicate }) => !replaced.some(each => each.equals(predicate)))
    .map(({ predicate, object }) => [predicate, object])
}

function checkInput({ prop, options, class: wanted }: WizardInput, type: string): void {
  if (type === 'drop-down' && !options?.length) throw new Error(`The input “${prop}” is a drop-down without options`)
  if (type === 'instance' && !wanted) throw new Error(`The input “${prop}” is an instance without a class`)
}

const isPlainText = ({ type = 'text', property, options }: WizardInput): boolean =>
  type === 'text' && !property && !options

/** A text that the template gives a datatype, as in `"{day}"^^xsd:date`, is read and checked as that. */
function datatypeIn(template: string, input: WizardInput): NamedNode | undefined {
  const typings = template.matchAll(/"\{([^{}]+)\}"\^\^(?:xsd:|<http:\/\/www\.w3\.org\/2001\/XMLSchema#)(\w+)/g)
  const [, , name] = [...typings].find(([, prop]) => prop === input.prop) ?? []
  return name && isPlainText(input) ? xsd[name] : undefined
}

/** A text that the template takes for a whole IRI is asked for as an address. */
function addressShape(input: WizardInput, shape: Term, template: string): Quad[] {
  const isAddress = isPlainText(input) && template.includes(`<{${input.prop}}>`)
  return isAddress ? [quad(shape, sh.nodeKind, sh.IRI), quad(shape, dash.editor, dash.URIEditor)] : []
}

function inputShape(definitions: Definitions, input: WizardInput, shape: Term, template: string): Quad[] {
  const { type = input.options ? 'drop-down' : 'text', property } = input
  const address = addressShape(input, shape, template)
  const isAddress = address.length > 0
  const datatype = property || isAddress ? undefined : (datatypeIn(template, input) ?? DATATYPES[type])
  const toTerm = (value: unknown): Term => {
    if (type === 'instance' || isAddress) return definitions.resolve(String(value))
    return datatype ? literal(String(value), datatype) : termOfValue(value as string)
  }
  checkInput(input, type)

  const options = (input.options ?? []).map(option => (typeof option === 'object' ? option : { value: option }))
  const list = listQuads(options.map(option => toTerm(option.value)))
  // The message speaks for the pattern alone, so the two get a shape of their own.
  const format = blankNode()
  return [
    ...address,
    ...list,
    ...options.flatMap(({ value, label }) => statements(toTerm(value), inEachLanguage(rdfs.label, label))),
    ...statements(format, [[sh.pattern, input.pattern], ...inEachLanguage(sh.message, input.message)]),
    ...statements(shape, [
      [sh.path, answer[input.prop]],
      ...inEachLanguage(sh.name, input.name),
      ...inEachLanguage(sh.description, input.description),
      ...inEachLanguage(skos.example, input.placeholder),
      [sh.minCount, input.required ? 1 : undefined],
      [sh.maxCount, (input.multi_valued ?? !!property) ? undefined : 1],
      [sh.node, input.pattern ? format : undefined],
      [sh.datatype, datatype],
      [sh.in, list[0]?.subject],
      [sh.class, type === 'instance' ? definitions.resolve(input.class!) : undefined],
      [dash.editor, EDITORS[type]],
      [eccenca.showAlways, true],
      ...[input.default ?? []]
        .flat()
        .filter(value => value !== '')
        .map((value): Statement => [sh.defaultValue, toTerm(value)]),
      ...(property ? borrowed(definitions, input, property) : []),
    ]),
  ]
}

const EDITORS: Record<string, Term> = {
  'text-paragraph': dash.TextAreaEditor,
  instance: dash.InstancesSelectEditor,
  upload: dash.FileEditor,
}

export function compileWizard(definitions: Definitions, wizard: WizardConfig): NodeModel {
  if (wizard.shape) {
    const { shapes, wizardShapes, classes } = definitions.parts
    const utility = new ShapesGraph(wizardShapes ? union(wizardShapes, shapes) : shapes, classes)
    const term = definitions.resolve(wizard.shape)
    if (!isNamed(term) || !utility.graph.describes(term))
      throw new Error(`The wizard's shape ${wizard.shape} is not defined`)
    return new Models(utility, { editorSelections: definitions.models.options.editorSelections }).of([
      utility.shape(term),
    ])
  }
  const stepped = (wizard.steps ?? []).flatMap(step => step.inputs.map(input => ({ input, step: step.name })))
  const loose = (wizard.inputs ?? []).map(input => ({ input, step: input.step }))
  const inputs: { input: WizardInput; step?: HintText }[] = [...loose, ...stepped]
  const steps = [...new Set(inputs.map(({ step }) => step).filter(step => step !== undefined))]
  const groups = steps.map(() => blankNode())
  return definitions.models.synthesize(root => [
    ...steps.flatMap((name, index) =>
      statements(groups[index], [
        ...inEachLanguage(rdfs.label, name),
        [sh.order, index],
        ...inEachLanguage(sh.description, wizard.steps?.find(step => step.name === name)?.description),
      ]),
    ),
    ...inputs.flatMap(({ input }, index) => {
      const shape = blankNode()
      // An input without a step stays on the step of the one before it.
      const step = inputs.slice(0, index + 1).findLast(each => each.step)?.step ?? steps[0]
      const place = statements(shape, [
        [sh.order, index],
        [sh.group, groups[steps.indexOf(step)]],
      ])
      return [
        quad(root, sh.property, shape),
        ...place,
        ...inputShape(definitions, input, shape, definitions.content(wizard.template)),
      ]
    }),
  ])
}

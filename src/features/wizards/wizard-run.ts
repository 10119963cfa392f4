import { Dataset } from '../../foundations/graph/dataset.js'
import { reachable, type Graph } from '../../foundations/graph/graph.js'
import { withoutKnown } from '../../foundations/graph/merging.js'
import { preview } from '../../foundations/graph/overlay.js'
import { localName } from '../../foundations/rdf/iris.js'
import {
  blankNode,
  defaultGraph,
  isNamed,
  isResource,
  quad,
  sameTerm,
  termKey,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { fillTurtle } from '../../foundations/templates/turtle.js'
import type { Group } from '../../shacl/model/node-model.js'
import { namingStep, valuesAt } from '../../shacl/shapes/path.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import { Validator } from '../../shacl/validation/validator.js'
import type { WizardConfig } from '../../store/config/config.js'
import type { Workspace } from '../../store/workspace.js'
import { newRecordIri } from '../editing/record-iri.js'
import { Session } from '../editing/session.js'
import { groupsIn } from '../presentation/arrangement.js'
import { compileWizard } from './compile.js'
import { newFaults } from './faults.js'

/** One filling-in of a wizard. Its answers live in a draft of their own, which is never saved. */
export class WizardRun {
  readonly config: WizardConfig
  readonly session: Session
  private readonly template: string
  private readonly newRecord: Term

  /** `subject` gives the record that `{pid}` stands for. `type` is the class of a record that is to be created. */
  constructor(
    private readonly workspace: Workspace,
    key: string,
    private readonly subject: () => Term | undefined,
    type?: Term,
  ) {
    const { definitions } = workspace.store
    const wizards = definitions.config.wizard_editors ?? {}
    if (!Object.hasOwn(wizards, key)) {
      throw new Error(`The config has no wizard “${key}”. It has ${Object.keys(wizards).join(', ') || 'none'}`)
    }
    this.config = wizards[key]
    this.template = definitions.content(this.config.template)
    const placeholders = this.template.match(/\{[^{}]*/g)?.flatMap(each => each.split(/[^\p{L}\p{N}_-]/u)) ?? []
    for (const { prop, type } of [this.config, ...(this.config.steps ?? [])].flatMap(each => each.inputs ?? []))
      if (type !== 'upload' && !placeholders.includes(prop))
        workspace.store.warn(`The template of the wizard “${key}” does not use its input “${prop}”`)
    const model = compileWizard(definitions, this.config)
    const record = subject()
    const isExisting = isNamed(record) && workspace.store.graph.describes(record)
    const keptAs = `wizard ${key} ${isExisting ? record.value : ''}`
    this.session = new Session(workspace, {
      model,
      subject: blankNode(),
      classes: [],
      key: keptAs,
      ignoresHints: true,
      isDialog: true,
    })
    this.newRecord = newRecordIri(workspace, type, type ? [type] : [])
  }

  get pid(): Term {
    return this.subject() ?? this.newRecord
  }

  /** Empty where all inputs are shown at once. */
  get steps(): Group[] {
    const { sections } = this.session.root.model
    const groups = groupsIn(sections)
    return groups.length > 1 && groups.length === sections.length ? groups : []
  }

  /** Whether the answers would do, with the one that is still being typed. */
  get isAnswered(): boolean {
    const { typingRow, isValid, models, validationTargets } = this.session
    if (!typingRow?.typed) return isValid
    const { text, read } = typingRow.typed
    if (read(text).problem) return false
    const validator = new Validator(this.answers, models.shapes.background, models.options.idProperty)
    return validationTargets.every(target => validator.verdict(...target) !== Verdict.Fails)
  }

  private get answers(): Graph {
    const { graph, typingRow } = this.session
    return typingRow ? preview(graph, typingRow.provisionalChanges()) : graph
  }

  /** The quads that saving would add. Throws where an answer does not fit its place in the template. */
  result(): Quad[] {
    const { workspace, session, pid } = this
    const { prefixes, parts } = workspace.store.definitions
    const filled = fillTurtle(this.template, { variables: this.variables(), prefixes, transforms: parts.transforms })
    const graph =
      (workspace instanceof Session ? workspace.root.graph : workspace.graph.quads(pid)[0]?.graph) ?? defaultGraph
    const inGraph = filled.map(each =>
      each.graph.value ? each : quad(each.subject, each.predicate, each.object, graph),
    )
    // Records that were created for an input come along if the template uses them.
    const made = new Dataset(session.changes.added.filter(each => !sameTerm(each.subject, session.subject)))
    const used = reachable(filled.flatMap(each => [each.subject, each.object]).filter(isResource), node =>
      made.describes(node) ? [...made.objects(node, null), ...made.subjects(null, node)] : [],
    )
    return withoutKnown(workspace.graph, [...inGraph, ...used.flatMap(node => made.quads(node))])
  }

  /** Shows at the inputs where the result would break the shapes. A form around the wizard judges that itself. */
  async fitsShapes(): Promise<boolean> {
    const { session, workspace } = this
    const faults = workspace instanceof Session ? [] : await newFaults(session, this.result())
    session.serverProblems.value = faults
    return !faults.length
  }

  save(): void {
    const { session, workspace } = this
    const added = this.result()
    // Existing records that were edited from an input keep those edits.
    session.save(changes => {
      const edited = changes.added.filter(each => workspace.graph.describes(each.subject))
      workspace.edit({ added: [...added, ...edited], removed: changes.removed })
    })
  }

  private variables(): Record<string, unknown> {
    const { session, pid, answers: graph } = this
    const { subject, root } = session
    const variables = new Map<string, unknown>()
    const addParts = (prefix: string, values: Term[]): void => {
      for (const { predicate, object } of values.filter(isResource).flatMap(value => graph.quads(value))) {
        const name = prefix + localName(predicate.value)
        variables.set(name, [variables.get(name) ?? [], object].flat())
      }
    }
    const fields = root.model.fields.map(field => ({
      field,
      values: field.isList ? root.field(field).entries.map(entry => entry.value) : valuesAt(graph, subject, field.path),
    }))
    const files = fields.find(({ field }) => field.rule.editor === 'FileEditor')?.values ?? []
    for (const prefix of ['', 'file.']) addParts(prefix, files)
    for (const { field, values } of fields) {
      const name = localName(termKey(namingStep(field.path).predicate))
      for (const key of [...variables.keys()].filter(each => each.startsWith(`${name}.`))) variables.delete(key)
      variables.set(name, values)
      addParts(`${name}.`, values)
    }
    return { pid, this: { pid, subject: pid }, ...Object.fromEntries(variables) }
  }
}

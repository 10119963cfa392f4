import { batch } from '@preact/signals-core'
import type { Changeset } from '../../foundations/graph/changeset.js'
import { GraphView, union, type Graph } from '../../foundations/graph/graph.js'
import { ReadLog } from '../../foundations/graph/read-log.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isNamed, literal, termKey, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { Revision } from '../../foundations/util/revision.js'
import { visitStrongComponents } from '../../foundations/util/strong-components.js'
import { isPredicate, valuesAt } from '../shapes/path.js'
import { isRemark } from '../shapes/severities.js'
import type { Shape } from '../shapes/shape.js'
import { Verdict, type Check, type Finding } from './constraint.js'
import { advanced } from './advanced-part.js'
import type { Jobs } from './advanced/jobs.js'
import { tellOmissions } from './omissions.js'
import { compileShape, type Rule } from './rules.js'

export interface Result extends Finding {
  focus: Term
  shape: Shape
  rule: Rule
  /** Whether it stops the record from being saved. */
  blocks: boolean
}

/** One focus node against one shape: the unit of caching, and of doing again after an edit. */
class Unit {
  stale = true
  verdict = Verdict.Conforms
  results: Result[] = []
  properties: Unit[] = []
  /** The units that asked for this one's verdict. */
  dependents = new Set<Unit>()
  revision?: Revision
  /** Kept only for a shape that selects its own. */
  values?: Term[]
  isRefreshing = false

  constructor(
    readonly focus: Term,
    readonly shape: Shape,
  ) {}
}

function markStale(units: Unit[]): void {
  batch(() => {
    for (let unit = units.pop(); unit; unit = units.pop()) {
      if (unit.stale) continue
      unit.stale = true
      unit.revision?.advance()
      for (const dependent of unit.dependents) units.push(dependent)
      unit.dependents.clear()
    }
  })
}

function valueNodes(data: Graph, idProperty: Term | undefined, focus: Term, shape: Shape): Term[] {
  if (!shape.path) return [focus]
  const values = valuesAt(data, focus, shape.path)
  if (values.length || !isNamed(focus) || !isPredicate(shape.path, idProperty)) return values
  const datatype = shape.one(sh.datatype) as NamedNode | undefined
  return [datatype || shape.one(sh.nodeKind)?.equals(sh.Literal) ? literal(focus.value, datatype) : focus]
}

function verdictFrom(results: Result[]): Verdict {
  if (results.some(each => each.blocks)) return Verdict.Fails
  return results.every(each => isRemark(each.severity ?? each.shape.severity)) ? Verdict.Conforms : Verdict.Warned
}

/**
 * A SHACL validator that remembers what each check read, and repeats only those that an edit affects.
 * Whoever asks it something while rendering runs again when the answer may have changed.
 */
export class Validator {
  private readonly units = new Map<Shape, Map<string, Unit>>()
  private readonly reads = new ReadLog(() => new Set<Unit>())
  private jobs?: Jobs<Unit>
  private readonly loggedData: Graph
  private readonly knowledge: Graph
  /** Records that another form is still working on. Their own fields are judged there. */
  exempt: Term[] = []
  private running?: Unit

  /** `idProperty` is a property whose value is the IRI of its subject, without being stored as a triple. */
  constructor(
    private readonly data: Graph,
    background?: Graph,
    private readonly idProperty?: Term,
  ) {
    this.loggedData = new GraphView((subject, predicate, object, graph) => {
      this.reads.noteFor(subject, predicate, object).add(this.running!)
      return data.quads(subject, predicate, object, graph)
    })
    this.knowledge = background ? union(this.loggedData, background) : this.loggedData
  }

  /** Whether queries are still running, so that answers are provisional. */
  get isBusy(): boolean {
    return !!this.jobs?.isBusy
  }

  /** The shapes that it has come across. */
  get shapes(): Shape[] {
    return [...this.units.keys()]
  }

  async idle(): Promise<void> {
    await this.jobs?.idle()
  }

  /** The value nodes of a shape that computes them or has conditions. Undefined where it does not apply. */
  selected(focus: Term, shape: Shape): Term[] | undefined {
    return this.current(focus, shape).values
  }

  verdict(focus: Term, shape: Shape): Verdict {
    return this.current(focus, shape).verdict
  }

  /** The results of the shape's own constraints, without those of its property shapes. */
  ownResults(focus: Term, shape: Shape): readonly Result[] {
    return this.current(focus, shape).results
  }

  /** The results as a validation report lists them. */
  results(focus: Term, shape: Shape): Result[] {
    const collect = (unit: Unit, above: Unit[]): Result[] =>
      (unit.verdict === Verdict.Conforms && !shape.shapes.hasRemarks) || above.includes(unit)
        ? []
        : unit.results.concat(unit.properties.flatMap(property => collect(property, [...above, unit])))
    return collect(this.current(focus, shape), [])
  }

  /** To be called with every change of the data, or with nothing where anything may have changed. */
  invalidate(changes?: Changeset): void {
    this.jobs?.invalidate(changes)
    markStale(this.reads.take(changes).flatMap(readers => [...readers]))
  }

  private unit(focus: Term, shape: Shape): Unit {
    return cached(
      cached(this.units, shape, () => new Map()),
      termKey(focus),
      () => new Unit(focus, shape),
    )
  }

  private current(focus: Term, shape: Shape): Unit {
    const unit = this.unit(focus, shape)
    if (unit.stale) this.refresh(unit)
    unit.revision ??= new Revision()
    unit.revision.watch()
    return unit
  }

  /**
   * A first run of each stale unit assumes that the stale ones it asks about conform, and so finds them.
   * It is run again only if one does not. On a cycle, nodes conform unless something shows otherwise.
   */
  private refresh(root: Unit): void {
    const assumptions = new Map<Unit, Unit[]>()
    const discover = (unit: Unit): Unit[] => {
      const asked: Unit[] = []
      unit.isRefreshing = true
      unit.verdict = this.evaluate(unit, other => {
        other.dependents.add(unit)
        if (!other.stale) return other.verdict
        asked.push(other)
        return Verdict.Conforms
      })
      assumptions.set(unit, asked)
      return [...asked]
    }
    visitStrongComponents(root, discover, group => {
      const members = new Set(group)
      const assumedRightly = (unit: Unit): boolean =>
        assumptions.get(unit)!.every(other => other.verdict === Verdict.Conforms)
      let due = group.every(assumedRightly) ? [] : group
      for (const unit of due) unit.verdict = Verdict.Conforms
      // In rounds, and only ever downwards, so the outcome does not depend on where the visit began.
      while (due.length) {
        const verdicts = due.map(unit => this.evaluate(unit, other => this.askAgain(unit, other)))
        const worsened = due.filter((unit, index) => verdicts[index] > unit.verdict)
        for (let at = 0; at < due.length; at++) due[at].verdict = Math.max(due[at].verdict, verdicts[at])
        due = [...new Set(worsened.flatMap(unit => [...unit.dependents].filter(other => members.has(other))))]
      }
      for (const unit of group) {
        unit.stale = false
        unit.isRefreshing = false
      }
    })
  }

  /** With the true verdicts, an expression may take another way, and ask about a unit that was not found before. */
  private askAgain(unit: Unit, other: Unit): Verdict {
    other.dependents.add(unit)
    if (other.stale && !other.isRefreshing) this.refresh(other)
    this.running = unit
    return other.verdict
  }

  private evaluate(unit: Unit, verdictOf: (other: Unit) => Verdict): Verdict {
    this.running = unit
    const { focus, shape } = unit
    const isExempt = this.exempt.length > 0 && shape.path && includesTerm(this.exempt, focus)
    if (!shape.judges || isExempt) return Verdict.Conforms
    const { rules, properties, select, faults } = compileShape(shape)
    const check: Check = {
      focus,
      values: valueNodes(this.loggedData, this.idProperty, focus, shape),
      data: this.loggedData,
      knowledge: this.knowledge,
      verdict: (node, other) => verdictOf(this.unit(node, other)),
      deferred: (key, run) => {
        this.jobs ??= new advanced.ifLoaded!.Jobs(this.data, markStale)
        return this.jobs.answerFor(unit, key, run)
      },
    }
    const values = select ? (unit.values = select(check)) : check.values
    check.values = values ?? []
    unit.results = (values ? rules : []).flatMap(rule =>
      rule.test(check).map(finding => ({ focus, shape, rule, blocks: shape.blocks && !finding.mild, ...finding })),
    )
    tellOmissions(shape, faults)
    unit.properties = properties.flatMap(property => check.values.map(value => this.unit(value, property)))
    let verdict = verdictFrom(unit.results)
    for (const property of unit.properties) verdict = Math.max(verdict, verdictOf(property))
    return verdict
  }
}

import { Dataset } from '../../foundations/graph/dataset.js'
import { SourceGraph } from '../../foundations/graph/editable-graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, isBlank, isResource, termKey, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import { FieldModel, firstTexts } from '../../shacl/model/field-model.js'
import type { Group, NodeModel } from '../../shacl/model/node-model.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import type { Hints } from '../../store/config/hints.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { Labels } from '../../store/definitions/labels.js'
import { fieldName, groupName, modelName } from '../../store/definitions/names.js'
import { arrangeByShapes, groupsIn, type Section } from '../presentation/arrangement.js'
import { configuredHints, HintedModel } from '../presentation/hinted.js'
import type { Entry } from './outline.js'

/** One node shape, as its form would show it. */
export interface Form {
  shape: Shape
  model: NodeModel
  hinted: HintedModel
  outline: Entry[]
}

/** One state of the shapes, read by the same models that a form uses. */
export class ShapesReading {
  readonly labels: Labels

  readonly nodeShapes: Shape[]

  constructor(
    readonly definitions: Definitions,
    readonly locale: Locale,
    private readonly namesFields: boolean,
  ) {
    const { shapes } = definitions
    const holders = distinct(shapes.graph.subjects(sh.property, null)).map(term => shapes.shape(term))
    const all = [...shapes.nodeShapes(), ...holders]
    this.nodeShapes = [...new Set(all)].filter(shape => shape.isActive && !shape.path)
    this.labels = new Labels({ definitions, warn: () => undefined }, new SourceGraph(new Dataset()))
  }

  /** The one to open first: the largest of those that are not only a part of another. */
  get mainShape(): Shape | undefined {
    const { top } = this.definitions.models.startingShapes()
    return maxBy(top.length ? top : this.nodeShapes, shape => shape.properties.length)
  }

  /** The node shape that a term is, or that is for that class. */
  find(term: Term | undefined): Shape | undefined {
    const candidates = term ? [this.definitions.shapes.shape(term), ...this.definitions.shapes.forClass(term)] : []
    return candidates.find(shape => this.nodeShapes.includes(shape))
  }

  /** A nested shape without a name goes by its field. */
  nameOf(shape: Shape): string {
    const { models, shapes } = this.definitions
    const own = modelName(models.of([shape]), this.labels, this.locale)
    const [holder] = own || !isBlank(shape.term) ? [] : shapes.graph.subjects(sh.node, shape.term)
    const field = holder && shapes.shape(holder)
    if (!field?.path) return own || this.locale.t('unnamed')
    return fieldName(new FieldModel('', [field], models.options), this.labels, this.locale)
  }

  formOf(shape: Shape): Form {
    const { definitions } = this
    const { models, shapes, known } = definitions
    const base = models.forShape(shape, shapes.background)
    const model = models.withAllBranches(base)
    const layers: Hints[] = configuredHints(definitions, model, [], shapes.background)
    const hinted = new HintedModel(definitions, model, base, layers)
    const sections = hinted.arrange(arrangeByShapes(model, known, true))
    const all = this.namesFields ? withHintedGroups(sections, hinted) : this.withUnusedGroups(sections)
    return { shape, model, hinted, outline: all.map(section => this.entryFor(section, hinted)) }
  }

  /** A form leaves out a group without fields, but its designer must be able to fill it. */
  private withUnusedGroups(sections: Section[]): Section[] {
    const { shapes } = this.definitions
    const orderOf = (section: Section): number =>
      section instanceof FieldModel ? section.order : (shapes.shape(section.term).number(sh.order) ?? Infinity)
    const all = [...sections]
    for (const term of shapes.graph.subjects(rdf.type, sh.PropertyGroup)) {
      if (shapes.graph.quads(null, null, term).length) continue
      const group: Group = { term, names: firstTexts([shapes.shape(term)], sh.name), descriptions: [], fields: [] }
      const index = all.findIndex(section => orderOf(section) > orderOf(group))
      all.splice(index < 0 ? all.length : index, 0, group)
    }
    return all
  }

  private entryFor(section: Section, hinted: HintedModel): Entry {
    const { labels, locale } = this
    if (section instanceof FieldModel) {
      const terms = section.shapes.map(shape => shape.term).filter(isResource)
      const name = [...hinted.names.byName].find(([, field]) => field.key === section.key)?.[0]
      return {
        key: this.namesFields || !terms.length ? (name ?? section.key) : termKey(terms[0]),
        label: hinted.text(section, 'label', locale) ?? fieldName(section, labels, locale),
        terms,
        field: section,
      }
    }
    return {
      key: termKey(section.term),
      label: groupName(section, labels, locale),
      terms: [section.term],
      group: section,
      children: section.fields.map(field => this.entryFor(field, hinted)),
    }
  }
}

/** Puts back the hinted groups that have no fields yet. */
function withHintedGroups(sections: Section[], { groups }: HintedModel): Section[] {
  const filled = groups.map(group => groupsIn(sections).find(each => each.term.equals(group.term)) ?? group)
  return [...filled, ...sections.filter(section => !filled.includes(section as Group))]
}

// New forms and fields: empty, by what is known of a class, or by example data.
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { rdf, rdfs, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { blankNode, isNamed, taggedText, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import { guessFor, isAddressKind, kindOfDatatype, type Guess } from '../../shacl/model/guess.js'
import { usualShape } from '../../shacl/model/usual-fields.js'
import { capitalised } from '../../store/definitions/words.js'
import { propertyShapes } from '../remote/sparql/inference.js'
import { factsOf, type Answer } from './answers.js'
import type { Naming } from './arranging.js'
import type { Kind } from './designed-field.js'
import { numberTerm, type Edit } from './edit.js'
import { mintResource } from './minting.js'
import type { ShapesReading } from './reading-shapes.js'
import { Refusal } from './refusal.js'

const MOST_FIELDS = 30
const MOST_CLASSES = 50
const RECORDS_PER_CLASS = 200
const NOT_RECORDS = /^http:\/\/www\.w3\.org\/(ns\/shacl#|1999\/|2000\/01\/|2002\/07\/)/

const PLAIN_KINDS: Record<string, Kind> = { date: 'date', number: 'number', bytes: 'number', boolean: 'boolean' }

function literalAnswer({ kind, datatypes }: Guess): Answer {
  const stated = datatypes.filter(each => kindOfDatatype(each)).slice(0, 1)
  if (kind === 'duration') return { kind: 'text', datatypes: [xsd.duration] }
  return {
    kind: PLAIN_KINDS[kind ?? ''] ?? 'text',
    datatypes: stated.length ? stated : undefined,
    isLong: kind === 'text',
  }
}

/** Makes shapes in one edit, with labels in the user's language. */
export class Starter {
  constructor(
    private readonly edit: Edit,
    private readonly reading: ShapesReading,
    private readonly naming: Naming,
  ) {}

  /** A form without fields, for a class or for a new one with its name. */
  emptyForm(name: string, type: Term = mintResource(this.edit.graph, this.naming.namespace, name)): Term {
    const shape = mintResource(this.edit.graph, this.naming.namespace, name, 'Shape')
    return this.edit.add(shape, [rdf.type, sh.NodeShape], [sh.targetClass, type], [rdfs.label, this.text(name)])
  }

  formForClass(type: Term): Term {
    return this.addUsualFields(this.emptyForm(this.nameOf(type), type), type, true)
  }

  /** A form for each class in the data, or one for all its records where they have none. */
  formsForExamples(data: Graph, nameOfUntyped: string): Term[] {
    const sample = new Dataset(data.quads())
    const classes = sample.objects(null, rdf.type).filter(type => isNamed(type) && !NOT_RECORDS.test(type.value))
    // The fields of a class whose members are all nested are inferred where they stand.
    const standsAlone = (node: Term): boolean => isNamed(node) || !sample.quads(null, null, node).length
    const forms = classes.slice(0, MOST_CLASSES).flatMap(type => {
      const records = sample.subjects(rdf.type, type).filter(standsAlone)
      return records.length ? this.addInferredFields(this.emptyForm(this.nameOf(type), type), sample, records) : []
    })
    if (forms.length) return forms
    const untyped = sample.subjects(null, null).filter(node => standsAlone(node) && !sample.object(node, rdf.type))
    if (!untyped.length) throw new Refusal('noExamples')
    return [this.addInferredFields(this.emptyForm(nameOfUntyped), sample, untyped)]
  }

  field(holder: Term, path: Term, label: string, answer: Answer = { kind: 'text' }, isSingle: boolean = true): Term {
    const { edit } = this
    const field = edit.node([sh.path, path], [sh.name, this.text(label)], ...factsOf(edit, answer))
    if (isSingle) edit.add(field, [sh.maxCount, numberTerm(1)])
    edit.add(holder, [sh.property, field])
    return field
  }

  /** The kind of answer that the ontology or the known terms expect for a property. */
  likelyAnswer(predicate: NamedNode, mayNest: boolean = true): Answer {
    const { shapes, known } = this.reading.definitions
    const guess = guessFor({ type: 'predicate', predicate, inverse: false }, shapes.background, known)
    const [type] = guess.classes
    if (guess.options && guess.kind === 'code') return { kind: 'codeList', codeList: guess.options }
    if (isAddressKind(guess.kind)) return { kind: guess.isText ? 'text' : 'address' }
    if (guess.kind !== 'record' && guess.kind !== 'code') return literalAnswer(guess)
    if (!type || known.class(type)?.is === 'address') return { kind: 'address' }
    if (!mayNest || known.class(type)?.is !== 'part') return { kind: 'link', target: type }
    const nested = this.edit.node([rdf.type, sh.NodeShape], [sh.class, type])
    return { kind: 'nested', target: this.addUsualFields(nested, type, false) }
  }

  private addUsualFields(shape: Term, type: Term, mayNest: boolean): Term {
    const { shapes, known } = this.reading.definitions
    const predicates = usualShape(type, shapes, known).properties.map(each => each.one(sh.path) as NamedNode)
    const title = predicates.find(each => known.property(each)?.means === 'title')
    for (const [index, predicate] of predicates.slice(0, MOST_FIELDS).entries()) {
      const facts = known.property(predicate)
      const answer = this.likelyAnswer(predicate, mayNest)
      const isOftenMany = ['keywords', 'record', 'code'].includes(facts?.kind ?? '')
      const isSingle = facts?.single ?? !(isOftenMany || answer.kind === 'link')
      const field = this.field(shape, predicate, this.nameOf(predicate), answer, isSingle)
      this.edit.add(field, [sh.order, numberTerm(index + 1)])
      if (mayNest && predicate === title) this.edit.add(field, [sh.minCount, numberTerm(1)])
    }
    return shape
  }

  /** What is inferred for a server only warns. Here a person goes through it, so it holds. */
  private addInferredFields(shape: Term, sample: Dataset, records: Term[]): Term {
    const { edit } = this
    const root = blankNode()
    const inferred = new Dataset(propertyShapes(sample, root, records.slice(0, RECORDS_PER_CLASS)))
    for (const { subject, predicate, object } of inferred)
      if (!predicate.equals(sh.severity)) edit.add(subject.equals(root) ? shape : subject, [predicate, object])
    for (const holder of inferred.subjects(sh.property, null)) {
      for (const [index, field] of inferred.objects(holder, sh.property).entries()) {
        const label = this.text(this.nameOf(inferred.object(field, sh.path)!))
        edit.add(field, [sh.name, label], [sh.order, numberTerm(index + 1)])
      }
    }
    return shape
  }

  private nameOf(term: Term): string {
    return capitalised(this.reading.labels.name(term, this.reading.locale))
  }

  private text(words: string): Term {
    return taggedText(words, this.naming.language)
  }
}

// Which class a new record has, and which branch of an sh:or a node or a value takes.
import { html } from 'lit'
import { live } from 'lit/directives/live.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Row } from '../../src/features/editing/row.js'
import { chooseClass, switchNode, switchValue } from '../../src/features/editing/switching.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import { includesTerm } from '../../src/foundations/rdf/terms.js'
import type { Choice } from '../../src/shacl/model/choices.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import { branchName, fieldsName } from '../../src/store/definitions/answers.js'
import { distinctAnswers } from '../../src/store/definitions/distinct-names.js'
import { modelName } from '../../src/store/definitions/names.js'
import { capitalised } from '../../src/store/definitions/words.js'
import type { FormView } from './form-view.js'

const LONGEST_QUESTION = 48

interface Question {
  answers: string[]
  chosen: number
  choose(index: number): void
  /** Stands in the select while nothing is chosen. */
  prompt?: string
}

function classQuestion({ session, locale }: FormView, node: NodeState): Question {
  const { classOptions, classes } = node
  const types = node.isInGraph ? session.graph.watched.objects(node.term, rdf.type) : classes
  return {
    answers: classOptions.map(type => capitalised(session.labels.name(type, locale))),
    chosen: classOptions.findIndex(type => includesTerm(types, type)),
    choose: index => chooseClass(node, classOptions[index]),
    prompt: locale.t('notSet'),
  }
}

function branchQuestion({ session, locale }: FormView, node: NodeState, choice: Choice): Question {
  const { choices } = node
  const { models, labels } = session
  const { branches } = choice
  const names = branches.map(
    branch =>
      (!branch.path && modelName(models.of([branch]), labels, locale)) ||
      fieldsName(choices.fieldsOf(branch), labels, locale) ||
      locale.t('neither'),
  )
  return {
    answers: distinctAnswers(branches, names, labels, locale),
    chosen: choices.lacksClass(choices.selected(choice)) ? -1 : branches.indexOf(choices.selected(choice)),
    prompt: locale.t('notSet'),
    choose: index => switchNode(node, choice, branches[index]),
  }
}

export function renderQuestions(view: FormView, node: NodeState, idStem: string): unknown {
  const { locale } = view
  const questions = [
    ...(node.classOptions.length ? [classQuestion(view, node)] : []),
    ...node.choices.offered.map(choice => branchQuestion(view, node, choice)),
  ]
  // Short answers make the best question. Only one question can do without them.
  const wordingOf = ({ answers }: Question): string => {
    const spelledOut = locale.either(answers)
    if (spelledOut.length <= LONGEST_QUESTION) return locale.t('thisOrThat', { answers: spelledOut })
    return questions.length > 1 ? locale.t('thisOrOther', { answer: answers[0] }) : locale.t('whichApplies')
  }
  return questions.map((question, index) => {
    const { answers, chosen, choose, prompt } = question
    const id = `${idStem}-question-${index}`
    const onChange = ({ target }: Event): void => choose(Number((target as HTMLSelectElement).value))
    return html`<div class="field" part="field">
      <label class="label" part="label" for=${id}>${wordingOf(question)}</label>
      <div class="values">
        <select id=${id} class="control choice" part="control" @change=${onChange}>
          ${chosen < 0 ? html`<option value="-1" disabled .selected=${live(true)}>${prompt}</option>` : ''}
          ${answers.map((answer, at) => html`<option value=${at} .selected=${live(at === chosen)}>${answer}</option>`)}
        </select>
      </div>
    </div>`
  })
}

/** The kinds that a value may be of, beside its input or in the header of its card. */
export function branchSelect({ session, locale }: FormView, row: Row, name: string): unknown {
  const { kinds } = row.field.model.rule
  const { models, knowledge, labels } = session
  const names = kinds.map(kind => branchName(kind, models.nested(kind, undefined, knowledge), labels, locale))
  const answers = distinctAnswers(
    kinds.map(kind => kind.taken.at(-1)),
    names,
    labels,
    locale,
  )
  const onChange = ({ target }: Event): void => switchValue(row, kinds[(target as HTMLSelectElement).selectedIndex])
  const option = (kind: ValueRule, index: number): unknown =>
    html`<option .selected=${live(kind.variants.includes(row.rule))}>${answers[index]}</option>`
  return html`<select
    class="control branch"
    part="control"
    aria-label=${locale.t('kindOf', { name })}
    @change=${onChange}
  >
    ${kinds.map(option)}
  </select>`
}

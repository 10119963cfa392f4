// The kind of answer, and what each kind asks further.
import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import {
  setAnswer,
  setDatatypes,
  setHasLanguages,
  setIsLong,
  setTarget,
} from '../../../src/features/designing/answers.js'
import { KINDS, type DesignedField, type Kind } from '../../../src/features/designing/designed-field.js'
import type { Edit } from '../../../src/features/designing/edit.js'
import { setAllowedLanguages } from '../../../src/features/designing/limits.js'
import { nestableShapes } from '../../../src/features/designing/first-answers.js'
import { isPopular, type Offer } from '../../../src/features/designing/offers.js'
import type { DesignerTextKey } from '../../../src/foundations/i18n/designer/en.js'
import { shrinkIri } from '../../../src/foundations/rdf/iris.js'
import { sh, xsd } from '../../../src/foundations/rdf/namespaces.js'
import { namedNode, termKey, type Term } from '../../../src/foundations/rdf/terms.js'
import { BUNDLED_LISTS } from '../../../src/shacl/code-lists/catalogue.js'
import type { Desk } from '../desk.js'
import { picture } from '../icons.js'
import { optionsEditor } from './choice.js'
import { checkBox, dropDown, faultAt, section, textBox, type Choice } from './controls.js'

const PRECISIONS: Partial<Record<DesignerTextKey, Term[]>> = {
  day: [xsd.date],
  dayAndTime: [xsd.dateTime],
  month: [xsd.gYearMonth],
  year: [xsd.gYear],
  dayOrYear: [xsd.date, xsd.gYear],
}

type Details = (desk: Desk, field: DesignedField, change: (run: (edit: Edit) => void) => void) => unknown

export const codeListChoices = ({ t }: Desk): Choice[] =>
  BUNDLED_LISTS.map(({ name }) => ({ value: name, label: t(name as DesignerTextKey) }))

const textDetails: Details = (desk, field, change) => {
  const { t, host } = desk
  const allowed = field.valueFor(sh.languageIn)
  return [
    checkBox(desk, {
      id: 'long',
      label: t('severalLines'),
      value: field.isLong,
      commit: isLong => change(edit => setIsLong(edit, field, isLong)),
    }),
    checkBox(desk, {
      id: 'languages',
      label: t('inLanguages'),
      value: field.hasLanguages,
      commit: has => change(edit => setHasLanguages(edit, field, has)),
    }),
    field.hasLanguages || allowed
      ? textBox(desk, {
          id: 'allowed-languages',
          label: t('allowedLanguages'),
          placeholder: t('allowedLanguagesExample'),
          value: allowed ? field.model.rule.languages.join(', ') : '',
          commit: text => change(edit => setAllowedLanguages(edit, field, text, host.locale.tag)),
        })
      : nothing,
  ]
}

const numberDetails: Details = (desk, field, change) =>
  checkBox(desk, {
    id: 'decimals',
    label: desk.t('decimals'),
    value: field.datatypes.some(type => /#(decimal|double|float)$/.test(type.value)),
    commit: has => change(edit => setDatatypes(edit, field, [has ? xsd.decimal : xsd.integer])),
  })

const dateDetails: Details = (desk, field, change) => {
  const keyOf = (datatypes: Term[]): string => String(datatypes.map(termKey).sort())
  const names = Object.keys(PRECISIONS) as DesignerTextKey[]
  const value = names.find(name => keyOf(PRECISIONS[name]!) === keyOf(field.datatypes)) ?? ''
  const choices = names.map(name => ({ value: name as string, label: desk.t(name) }))
  return dropDown(desk, {
    id: 'precision',
    label: desk.t('precision'),
    value,
    choices: value ? choices : [{ value, label: desk.t('asInSource') }, ...choices],
    commit: name => change(edit => setDatatypes(edit, field, PRECISIONS[name as DesignerTextKey]!)),
  })
}

const codeListDetails: Details = (desk, field, change) =>
  dropDown(desk, {
    id: 'code-list',
    label: desk.t('whichList'),
    value: field.codeList!,
    choices: codeListChoices(desk),
    commit: codeList => change(edit => setAnswer(edit, field, { kind: 'codeList', codeList })),
  })

const linkDetails: Details = (desk, field, change) => {
  const { bench, design, t } = desk
  const { labels, locale } = bench.reading
  const [current] = field.model.rule.classes
  const offers = bench.classes.some(({ term }) => term.equals(current))
    ? bench.classes
    : [{ term: current, label: labels.name(current, locale), isOwn: true }, ...bench.classes]
  const groups = [t('ownKinds'), t('commonKinds'), t('moreKinds')]
  const groupOf = ({ term, isOwn }: Offer): string => {
    if (isOwn) return t('ownKinds')
    return t(isPopular(term) ? 'commonKinds' : 'moreKinds')
  }
  const choices = offers.map(({ term, label, isOwn }) => ({
    value: term.value,
    label: isOwn ? label : `${label} (${shrinkIri(term.value, design.prefixes)?.split(':')[0] ?? term.value})`,
    group: groupOf({ term, label, isOwn }),
  }))
  const rank = ({ group }: Choice): number => groups.indexOf(group ?? '')
  return dropDown(desk, {
    id: 'target',
    label: t('linksTo'),
    note: t('linksToNote'),
    value: current.value,
    choices: choices.sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label)),
    commit: iri => change(edit => setTarget(edit, field, namedNode(iri))),
  })
}

const nestedDetails: Details = (desk, field, change) => {
  const { bench, t } = desk
  const current = bench.reading.find(field.nestedShape)
  if (!current) return html`<p class="muted">${t('onlyInSource')}</p>`
  const shapes = [...new Set([current, ...nestableShapes(bench)])]
  const open = (): void => {
    bench.open(bench.root!.term, current.term)
    void desk.focus('.way-back')
  }
  const choice = dropDown(desk, {
    id: 'target',
    label: t('nestedForm'),
    value: '0',
    choices: shapes.map((shape, index) => ({ value: String(index), label: bench.reading.nameOf(shape) })),
    commit: index => change(edit => setTarget(edit, field, shapes[Number(index)].term)),
  })
  return html`${shapes.length > 1 ? choice : nothing}
    <button type="button" class="button" @click=${open}>${t('editNested')}${picture('forward')}</button>`
}

const DETAILS: Partial<Record<Kind, Details>> = {
  text: textDetails,
  number: numberDetails,
  date: dateDetails,
  choice: optionsEditor,
  codeList: codeListDetails,
  link: linkDetails,
  nested: nestedDetails,
  file: ({ t }) => html`<p class="muted">${t('fileNote')}</p>`,
}

export function kindSettings(desk: Desk, field: DesignedField): unknown {
  const { shapes, t } = desk
  const { kind: current } = field
  const words = { options: [1, 2].map(number => t('option', { number })), firstField: t('firstField') }
  const choose = (kind: Kind): unknown => desk.attempt('kind', () => shapes.setKind(field, kind, words))
  const tile = (kind: Kind): unknown =>
    html`<label class="tile"
      ><input
        type="radio"
        name="kind"
        .checked=${live(kind === current)}
        @change=${() => choose(kind)}
      />${picture(kind)}${t(kind)}</label
    >`
  const tiles = html`<div class="tiles" role="radiogroup" aria-label=${t('kindOfAnswer')}>${KINDS.map(tile)}</div>`
  const details = current
    ? DETAILS[current]?.(desk, field, run => shapes.edit(run))
    : html`<p class="muted">${t('noKind')}</p>`
  return section(t('kindOfAnswer'), tiles, faultAt(desk, 'kind'), details)
}

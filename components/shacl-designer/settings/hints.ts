// The settings of a field while only hints are written.
import { html } from 'lit'
import { flatten, type Entry } from '../../../src/features/designing/outline.js'
import type { FieldHints } from '../../../src/store/config/hints.js'
import type { Desk } from '../desk.js'
import { checkBox, dropDown, keptList, section } from './controls.js'
import { codeListChoices } from './kind.js'
import { textSetting } from './texts.js'

const WIDTHS = ['full', 'half', 'third'] as const
const ALWAYS_SHOWN = ['label', 'help', 'placeholder', 'order', 'group', 'width', 'hidden', 'read_only']
/** Stands for a hint that says more than a select can. */
const AS_GIVEN = '?'

/** The one field that must have any answer, where the condition is that simple. */
function conditionOf({ when = {} }: FieldHints, others: Entry[]): string {
  const conditions = Object.entries(when ?? {})
  if (!conditions.length) return ''
  const [[name, answer]] = conditions
  return conditions.length === 1 && answer === true && others.some(each => each.key === name) ? name : AS_GIVEN
}

function listOf({ options }: FieldHints, names: string[]): string {
  const [name = '', ...more] = [options ?? []].flat()
  return !more.length && typeof name === 'string' && ['', ...names].includes(name) ? name : AS_GIVEN
}

export function hintSettings(desk: Desk, entry: Entry): unknown {
  const { hints: writer, bench, t } = desk
  const hints = writer.hintsOf(entry)
  const set = (hint: FieldHints): void => writer.setHint(entry, hint)
  const others = flatten(bench.outline).filter(each => each.field && each !== entry)
  const lists = codeListChoices(desk)
  const condition = conditionOf(hints, others)
  const list = listOf(
    hints,
    lists.map(each => each.value),
  )
  const asGiven = (value: string) => (value === AS_GIVEN ? [{ value, label: t('asInConfig') }] : [])
  const shown = [...ALWAYS_SHOWN, condition !== AS_GIVEN && 'when', list !== AS_GIVEN && 'options']
  const kept = Object.entries(hints).filter(([key]) => !shown.includes(key))
  return [
    section(
      t('presentation'),
      textSetting(desk, entry, { role: 'placeholder', label: t('placeholder') }),
      dropDown(desk, {
        id: 'width',
        label: t('width'),
        value: hints.width ?? 'full',
        choices: WIDTHS.map(value => ({ value, label: t(value) })),
        commit: width => set({ width: width === 'full' ? undefined : (width as FieldHints['width']) }),
      }),
      dropDown(desk, {
        id: 'when',
        label: t('shownWhen'),
        value: condition,
        choices: [
          { value: '', label: t('always') },
          ...asGiven(condition),
          ...others.map(({ key, label }) => ({ value: key, label: t('onceAnswered', { name: label }) })),
        ],
        commit: name => set({ when: name ? { [name]: true } : undefined }),
      }),
      dropDown(desk, {
        id: 'code-list',
        label: t('suggestFrom'),
        value: list,
        choices: [{ value: '', label: t('usualList') }, ...asGiven(list), ...lists],
        commit: name => set({ options: name || undefined }),
      }),
      checkBox(desk, {
        id: 'hidden',
        label: t('hidden'),
        note: t(entry.field!.minCount ? 'hiddenRequiredNote' : 'hiddenNote'),
        value: !!hints.hidden,
        commit: isOn => set({ hidden: isOn || undefined }),
      }),
      checkBox(desk, {
        id: 'read-only',
        label: t('readOnly'),
        value: !!hints.read_only,
        commit: isOn => set({ read_only: isOn || undefined }),
      }),
    ),
    keptList(
      desk,
      kept.map(([key, value]) => `${key}: ${JSON.stringify(value)}`),
    ),
    html`<p class="section muted">${t('hintsNote')}</p>`,
  ]
}

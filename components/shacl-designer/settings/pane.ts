import { html, nothing } from 'lit'
import { keyed } from 'lit/directives/keyed.js'
import { DesignedField } from '../../../src/features/designing/designed-field.js'
import { keptOfField, keptOfHolder } from '../../../src/features/designing/kept.js'
import type { Entry } from '../../../src/features/designing/outline.js'
import { shrinkIri } from '../../../src/foundations/rdf/iris.js'
import { sh } from '../../../src/foundations/rdf/namespaces.js'
import { isResource, termKey, type Term } from '../../../src/foundations/rdf/terms.js'
import { writePath } from '../../../src/shacl/shapes/path.js'
import { fieldHelp } from '../../../src/store/definitions/names.js'
import type { Desk } from '../desk.js'
import { keptList, section, textBox } from './controls.js'
import { hintSettings } from './hints.js'
import { kindSettings } from './kind.js'
import { defaultSetting, limitSettings, needSettings, patternSettings } from './rules.js'
import { languageSwitch, suggestedProperties, textSetting } from './texts.js'

function spell({ design }: Desk, term: Term | undefined): string {
  return term ? (shrinkIri(term.value, design.prefixes) ?? term.value) : ''
}

/** An edit to a field that other forms have too shows in all of them. */
function sharingNote({ bench, design, t }: Desk, { terms }: Entry): unknown {
  const holders = terms.flatMap(term => design.graph.subjects(sh.property, term))
  const others = bench.reading.nodeShapes.filter(
    shape => shape !== bench.shape && holders.some(holder => holder.equals(shape.term)),
  )
  const names = new Set(others.map(shape => bench.reading.nameOf(shape)))
  names.delete(bench.reading.nameOf(bench.shape!))
  return names.size
    ? html`<p class="notice">${t('sharedWith', { names: [...names].slice(0, 5).join(', ') })}</p>`
    : nothing
}

function storageSettings(desk: Desk, entry: Entry, field: DesignedField): unknown {
  const { shapes, design, t } = desk
  if (!field.predicate) {
    const shrink = (all: string, iri: string): string => shrinkIri(iri, design.prefixes) ?? all
    const path = writePath(field.shapes[0].path!).replace(/<([^>]*)>/g, shrink)
    return section(
      t('storage'),
      html`<code>${path}</code>
        <p class="muted">${t('onlyInSource')}</p>`,
    )
  }
  const property = textBox(desk, {
    id: 'property',
    label: t('property'),
    note: t(shapes.isProvisional(entry) ? 'propertyFollows' : 'propertyNote'),
    isCode: true,
    value: spell(desk, field.predicate),
    commit: text => shapes.setProperty(entry, text),
  })
  return section(t('storage'), property)
}

function fieldSettings(desk: Desk, entry: Entry): unknown {
  const { bench, design, t } = desk
  const { labels, locale } = bench.reading
  const label = textSetting(desk, entry, { role: 'label', label: t('label'), fallback: entry.label })
  const help = textSetting(desk, entry, {
    role: 'help',
    label: t('help'),
    fallback: fieldHelp(entry.field!, labels, locale),
  })
  if (bench.writesHints) return [html`<div class="section">${label}${help}</div>`, hintSettings(desk, entry)]
  const field = new DesignedField(entry.field!)
  if (!field.shapes.length) return html`<p class="section muted">${t('onlyInSource')}</p>`
  return [
    html`<div class="section">${sharingNote(desk, entry)}${label}${suggestedProperties(desk, entry)}${help}</div>`,
    kindSettings(desk, field),
    section(t('howMany'), needSettings(desk, field)),
    section(
      t('rules'),
      limitSettings(desk, field),
      patternSettings(desk, field),
      defaultSetting(desk, field),
      textSetting(desk, entry, { role: 'placeholder', label: t('placeholder') }),
      textSetting(desk, entry, { role: 'message', label: t('message'), note: t('messageNote') }),
    ),
    storageSettings(desk, entry, field),
    keptList(desk, keptOfField(field, design.prefixes)),
  ]
}

function groupSettings(desk: Desk, entry: Entry): unknown {
  const { bench, design, t } = desk
  const [term] = entry.terms
  const isNamedByText = !isResource(term) && !entry.group!.section && !bench.writesHints
  if (isNamedByText) return html`<p class="section muted">${t('onlyInSource')}</p>`
  const kept = isResource(term) ? keptOfHolder(bench.reading.definitions.shapes.shape(term), design.prefixes) : []
  return [
    html`<div class="section">
      ${textSetting(desk, entry, { role: 'label', label: t('groupTitle'), fallback: entry.label })}
      ${textSetting(desk, entry, { role: 'help', label: t('help') })}
    </div>`,
    bench.writesHints ? nothing : keptList(desk, kept),
  ]
}

function formSettings(desk: Desk): unknown {
  const { bench, shapes, design, t } = desk
  const shape = bench.shape!
  const advice = html`<p class="section muted">${t(bench.outline.length ? 'chooseField' : 'addFirstField')}</p>`
  if (bench.writesHints) return [advice, html`<p class="section muted">${t('hintsNote')}</p>`]
  const type = textBox(desk, {
    id: 'class',
    label: t('class'),
    note: t('classNote'),
    isCode: true,
    value: spell(desk, shape.one(sh.targetClass)),
    commit: text => shapes.setClass(text),
  })
  return [
    html`<div class="section">
      ${textSetting(desk, undefined, { role: 'label', label: t('formName'), fallback: bench.reading.nameOf(shape) })}
      ${textSetting(desk, undefined, { role: 'help', label: t('description') })}
    </div>`,
    section(t('storage'), type),
    keptList(desk, keptOfHolder(shape, design.prefixes)),
    advice,
  ]
}

export function settingsPane(desk: Desk): unknown {
  const { bench, t } = desk
  const { selected } = bench
  const groupOrField = selected?.children ? 'groupSettings' : 'fieldSettings'
  const settingsOf = selected?.children ? groupSettings : fieldSettings
  // A text that was refused belongs to the field that it was typed for.
  const key = selected?.children ? 'group' : `${termKey(bench.shape!.term)} ${selected?.key}`
  return html`<section class="pane settings" part="settings" aria-label=${t('fieldSettings')}>
    <header>
      <h2>${t(selected ? groupOrField : 'formSettings')}</h2>
      ${languageSwitch(desk)}
    </header>
    ${keyed(key, html`<div class="scroller">${selected ? settingsOf(desk, selected) : formSettings(desk)}</div>`)}
  </section>`
}

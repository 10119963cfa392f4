import { html, nothing } from 'lit'
import { keyed } from 'lit/directives/keyed.js'
import { suggestions, type Offer } from '../../../src/features/designing/offers.js'
import type { Entry } from '../../../src/features/designing/outline.js'
import { inLanguage, type TextRole } from '../../../src/features/designing/wording.js'
import { editedLanguage } from '../../../src/features/designing/writer.js'
import { shrinkIri } from '../../../src/foundations/rdf/iris.js'
import { languageName } from '../../../src/foundations/rdf/language-names.js'
import { bestText } from '../../../src/foundations/rdf/languages.js'
import { knownFieldsOf } from '../../../src/shacl/model/usual-fields.js'
import type { Desk } from '../desk.js'
import { options, textBox } from './controls.js'

/** Those of the European Union, and the others with the most readers. Any other can be written in the source. */
const COMMON_LANGUAGES = `ar bg bn ca cs cy da de el en es et eu fa fi fr ga he hi hr hu id is it ja ko lt lv mt nb nl
  pl pt ro ru sk sl sr sv sw th tr uk ur vi zh`.split(/\s+/)

interface TextSetting {
  role: TextRole
  label: string
  /** What the form shows while there is no text. */
  fallback?: string
  note?: string
}

/** While a translation is missing, the box shows the text that is to be translated. */
export function textSetting(desk: Desk, entry: Entry | undefined, setting: TextSetting): unknown {
  const { bench, writer } = desk
  const { role, label, fallback, note } = setting
  const texts = writer.textsOf(entry, role)
  const box = textBox(desk, {
    id: role,
    label,
    note,
    value: inLanguage(texts, editedLanguage(texts, bench))?.value ?? '',
    placeholder: bestText(texts, bench.languages) ?? fallback,
    isLive: true,
    isLong: role === 'help',
    commit: text => writer.setText(entry, role, text),
  })
  return keyed(bench.language, box)
}

export function languageSwitch({ bench, host, t }: Desk): unknown {
  const { languages, language } = bench
  const choice = (group: string) => (tag: string) => ({
    value: tag,
    label: tag ? (languageName(tag, host.locale.tag) ?? tag) : t('anyLanguage'),
    group,
  })
  const others = COMMON_LANGUAGES.filter(tag => !languages.includes(tag)).map(choice(t('addLanguage')))
  others.sort((a, b) => a.label.localeCompare(b.label, host.locale.tag))
  return html`<select
    class="control compact"
    aria-label=${t('textLanguage')}
    title=${t('textLanguage')}
    @change=${(event: Event) => (bench.chosenLanguage.value = (event.target as HTMLSelectElement).value)}
  >
    ${options([...languages.map(choice('')), ...others], language)}
  </select>`
}

/** Standard properties that are like the label: for a new field, and for one whose label was changed. */
export function suggestedProperties(desk: Desk, entry: Entry): unknown {
  const { bench, shapes, design, t } = desk
  const isRenamed = design.graph.changes.added.some(
    ({ subject, object }) => object.value === entry.label && subject.equals(entry.terms[0]),
  )
  const { known } = bench.reading.definitions
  const isOwnProperty = entry.field!.path.type === 'predicate' && !known.property(entry.field!.path.predicate)
  if (!shapes.isProvisional(entry) && !(isRenamed && isOwnProperty)) return nothing
  const usual = knownFieldsOf(bench.form!.model.classes[0], known)
  const offers = suggestions(bench.properties, entry.label, shapes.usedProperties(), usual)
  if (!offers.length) return nothing
  const take = (offer: Offer): void => {
    desk.attempt('label', () => shapes.takeSuggestion(entry, offer))
    desk.announcement.value = t('suggestionTaken', { name: offer.label })
    void desk.focus('#label')
  }
  const button = (offer: Offer): unknown =>
    html`<button type="button" class="offer" @click=${() => take(offer)}>
      <span
        ><b dir="auto">${offer.label}</b>
        <code>${shrinkIri(offer.term.value, design.prefixes) ?? offer.term.value}</code></span
      >
      ${offer.help && html`<span class="muted" dir="auto">${offer.help}</span>`}
    </button>`
  return html`<div class="suggestions" role="group" aria-labelledby="suggestions">
    <p class="muted" id="suggestions">${t('suggestions')}</p>
    ${offers.map(button)}
  </div>`
}

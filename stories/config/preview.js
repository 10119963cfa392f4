import { setCustomElementsManifest } from '@storybook/web-components-vite'
import { html } from 'lit'
import manifest from '../../custom-elements.json'
import '../../dist/modules/index.js'

setCustomElementsManifest(manifest)

const switchFor = (description, icon, titles) => ({
  description,
  toolbar: { icon, dynamicTitle: true, items: Object.entries(titles).map(([value, title]) => ({ value, title })) },
})

function withSwitches(story, { globals: { language, direction, scheme }, viewMode }) {
  document.documentElement.style.colorScheme = viewMode === 'story' ? scheme : ''
  const style = `color-scheme: ${scheme}; color: CanvasText; background: Canvas; padding: 1em; font-family: system-ui`
  return html`<div lang=${language} dir=${direction} style=${style}>${story()}</div>`
}

export default {
  tags: ['autodocs'],
  decorators: [withSwitches],
  globalTypes: {
    language: switchFor('Language', 'globe', { en: 'English', de: 'Deutsch', fr: 'Français', nl: 'Nederlands' }),
    direction: switchFor('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
    scheme: switchFor('Dark mode', 'contrast', { light: 'Light', dark: 'Dark' }),
  },
  initialGlobals: { language: 'en', direction: 'ltr', scheme: 'light' },
  parameters: {
    controls: { expanded: true },
    docs: { source: { excludeDecorators: true } },
  },
}

import { setCustomElementsManifest } from '@storybook/web-components-vite'
import manifest from '../../custom-elements.json'
import '../../dist/modules/index.js'

setCustomElementsManifest(manifest)

export default {
  tags: ['autodocs'],
  parameters: {
    controls: { expanded: true },
    options: { storySort: { order: ['Elements', 'Published shapes', 'Editors', 'Recipes'] } },
  },
}

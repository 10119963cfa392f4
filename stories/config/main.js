import { writeManual } from './manual.js'

writeManual()

export default {
  stories: ['../*.stories.js', '../../.cache/manual/*.@(mdx|stories.js)'],
  addons: ['@storybook/addon-docs'],
  framework: '@storybook/web-components-vite',
  staticDirs: [
    { from: '../../demo/catalogue', to: '/catalogue' },
    { from: '../../demo/dataset', to: '/dataset' },
    { from: '../../docs/pictures', to: '/docs/pictures' },
    { from: '../../.cache/manual/examples', to: '/examples' },
    { from: '../../dist', to: '/lib' },
    { from: '../../node_modules/oxigraph', to: '/oxigraph' },
    { from: '../api', to: '/api' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
}

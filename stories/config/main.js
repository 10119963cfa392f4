import { writeManual } from './manual.js'

writeManual()

const SIDEBAR = [
  'Introduction',
  'Elements',
  ['shacl-form', 'instance-select', 'wizard-dialog', 'rdf-store'],
  'First steps',
  ['Start', 'Ideas', 'React'],
  'Guides',
  ['Use a published profile', 'Pick from lists', 'Name records with templates'],
  'Examples',
  'Reference',
  'In depth',
]

export default {
  stories: ['../*.stories.js', '../../.cache/manual/*.@(mdx|stories.js)'],
  storySorts: [{ order: SIDEBAR }],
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

export default {
  stories: ['../*.stories.js'],
  addons: ['@storybook/addon-docs'],
  framework: '@storybook/web-components-vite',
  staticDirs: [
    { from: '../../demo/catalogue', to: '/catalogue' },
    { from: '../../demo/dataset', to: '/dataset' },
    { from: '../api', to: '/api' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
}

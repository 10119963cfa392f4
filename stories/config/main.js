export default {
  stories: ['../*.stories.js'],
  addons: ['@storybook/addon-docs'],
  framework: '@storybook/web-components-vite',
  staticDirs: [
    { from: '../../demo/catalogue', to: '/catalogue' },
    { from: '../api', to: '/api' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
}

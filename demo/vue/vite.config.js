import vue from '@vitejs/plugin-vue'

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: tag => tag.includes('-') } } })],
  publicDir: '../catalogue',
  // Vue warns only in its development build, which the integration test relies on.
  define: { 'process.env.NODE_ENV': '"development"' },
  resolve: { dedupe: ['vue'] },
}

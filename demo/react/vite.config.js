// StrictMode mounts twice only in React's development build, which the integration test relies on.
export default {
  publicDir: '../catalogue',
  define: { 'process.env.NODE_ENV': '"development"' },
  resolve: { dedupe: ['react'] },
}

export { extend } from './extend.js'
export { Jobs } from './jobs.js'

// What fields and labels need before any select is opened.
export { prefetchNames } from '../../shacl/code-lists/catalogue.js'
export { listsOf } from './field-lists.js'
export { listedName } from './names.js'

// What fields and labels need before any select is opened.
export { listsOf } from './field-lists.js'
export { listedName } from './names.js'

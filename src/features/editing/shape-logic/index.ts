// What a form does with conditions, computed fields, rules, and targets that have to be worked out.
export { derivedAt, derivedBeside, hasDerived } from './derived.js'
export { withDerived } from './storing.js'
export { applies, guardsIn, minCountOf, modelOf } from './switching.js'

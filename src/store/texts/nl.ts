import type { Translation } from './locale.js'
export const texts: Translation = {}

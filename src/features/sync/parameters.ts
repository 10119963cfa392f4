import { isRecord, mergeDeeply } from '../../foundations/util/merge-objects.js'
import type { PipeConfig } from '../../store/config/config.js'

const REFERENCE = /\{\{\s*Pipe\(\s*['"]([^'"]+)['"]\s*\)((?:\.[\w-]+|\[['"][^'"]+['"]\])*)\s*\}\}/g

/** A pipe's parameters with those of its `reference`, and with each `{{ Pipe('name').key }}` filled in. */
export function parametersOf(pipes: Record<string, PipeConfig>, name: string): PipeConfig {
  function inherited(each: string, chain: string[] = []): PipeConfig {
    if (!Object.hasOwn(pipes, each)) throw new Error(`there is no pipe “${each}”`)
    if (chain.includes(each))
      throw new Error(`pipes inherit from each other in a circle: ${[...chain, each].join(' → ')}`)
    const { reference, ...own } = pipes[each]
    return reference ? mergeDeeply(inherited(reference, [...chain, each]), own) : own
  }

  function lookUp(reference: string, pipe: string, path: string, trail: string[]): unknown {
    if (trail.includes(reference)) throw new Error(`${reference} refers to itself`)
    const keys = Array.from(path.matchAll(/\.([\w-]+)|['"]([^'"]+)['"]/g), match => match[1] ?? match[2])
    let value: unknown = inherited(pipe)
    for (const key of keys[0] === 'parameters' ? keys.slice(1) : keys) {
      const holder = typeof value === 'string' ? filled(value, [...trail, reference]) : value
      if (!isRecord(holder) || !Object.hasOwn(holder, key)) throw new Error(`${reference} refers to nothing`)
      value = holder[key]
    }
    return filled(value, [...trail, reference])
  }

  function filled(value: unknown, trail: string[]): unknown {
    if (Array.isArray(value)) return value.map(each => filled(each, trail))
    if (isRecord(value))
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, filled(inner, trail)]))
    if (typeof value !== 'string') return value
    const [first] = value.matchAll(REFERENCE)
    if (first?.[0] === value.trim()) return lookUp(first[0], first[1], first[2], trail)
    return value.replace(REFERENCE, (all, pipe, path) => String(lookUp(all, pipe, path, trail)))
  }

  return filled(inherited(name), []) as PipeConfig
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function mergeDeeply<T>(base: unknown, local: T): T {
  if (!isRecord(base) || !isRecord(local)) return local === undefined ? (base as T) : local
  const own = (holder: Record<string, unknown>, key: string): unknown =>
    Object.hasOwn(holder, key) ? holder[key] : undefined
  return Object.fromEntries(
    Object.keys({ ...base, ...local }).map(key => [key, mergeDeeply(own(base, key), own(local, key))]),
  ) as T
}

const MOST_NAMED = 5

export function firstFew(items: (string | number)[]): string {
  const named = items.slice(0, MOST_NAMED).join(', ')
  return items.length > MOST_NAMED ? `${named}, and ${items.length - MOST_NAMED} more` : named
}

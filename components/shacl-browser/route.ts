/** Where the user is in a browser. */
export interface Route {
  ofClass?: string
  subject?: string
}

export function routeInUrl(): Route {
  const { searchParams } = new URL(location.href)
  return { ofClass: searchParams.get('class') ?? undefined, subject: searchParams.get('record') ?? undefined }
}

/** Adds an entry to the page's history, unless the page is there already. */
export function pushRoute({ ofClass, subject }: Route): void {
  const url = new URL(location.href)
  for (const [name, value] of Object.entries({ class: ofClass, record: subject })) {
    if (value) url.searchParams.set(name, value)
    else url.searchParams.delete(name)
  }
  if (url.href !== location.href) history.pushState(history.state, '', url)
}

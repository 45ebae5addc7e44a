/** Gives the part of an address that keeps a search. */
export const searchPart = (query: string): string =>
  query ? `?${new URLSearchParams({ q: query })}` : ""

/** Gives the address of a task's page. */
export const taskAddress = (id: string): string => `/tasks/${encodeURIComponent(id)}`

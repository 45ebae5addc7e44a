/** Spells an event and its props for a message. Not a key: props may hold dots. */
export const describePath = (event: string | undefined, prop: readonly string[] = []): string =>
  event === undefined ? "(no event)" : [event, ...prop].join(".")

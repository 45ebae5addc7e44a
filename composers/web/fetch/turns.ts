/** One request's place among those that write to the same path of the store. */
export interface Turn {
  /** Whether it may write, which it may unless a later request has. */
  claim(): boolean
  /** Ends it, whatever its outcome. */
  end(): void
}

/** Makes the function that hands out turns, so that a slow old answer never replaces a newer one. */
export function createTurns(): (prop: readonly string[]) => Turn {
  const paths = new Map<string, { started: number; written: number; running: number }>()

  return (prop) => {
    const key = JSON.stringify(prop)
    const path = paths.get(key) ?? { started: 0, written: 0, running: 0 }
    const place = ++path.started
    paths.set(key, path)
    path.running++

    return {
      claim() {
        path.written = Math.max(path.written, place)
        return path.written === place
      },
      end() {
        path.running--
        if (!path.running) paths.delete(key)
      },
    }
  }
}

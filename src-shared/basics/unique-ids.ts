/** Gives out ids that are not yet taken: `stem` itself, else `stem (2)` and so on. */
export function idMaker(used: Iterable<unknown>): (stem: string) => string {
  const taken = new Set(used)
  const nextNumbers = new Map<string, number>()
  return (stem) => {
    let id = stem
    for (let number = nextNumbers.get(stem) ?? 2; taken.has(id); nextNumbers.set(stem, ++number))
      id = `${stem} (${number})`
    taken.add(id)
    return id
  }
}

/** "1-3, 7" as numbers. Undefined for no text, which means all, and null for text that is no such list. */
export function readBinRange(text: string, binCount: number): number[] | undefined | null {
  if (!text.trim()) return undefined
  const numbers = new Set<number>()
  for (const part of text.split(/[,;]/).filter((written) => written.trim())) {
    const [, from, to = from] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(part) ?? []
    if (!(Number(from) >= 1 && Number(from) <= Number(to) && Number(to) <= binCount)) return null
    for (let number = Number(from); number <= Number(to); number++) numbers.add(number)
  }
  return [...numbers]
}

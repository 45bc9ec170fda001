import type { Field } from '../fields/field'

/** One letter added, dropped or changed, or two neighbours swapped. */
export function differByOneSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false
  let start = 0
  while (start < a.length && a[start] === b[start]) start++
  const [x, y] = [a.slice(start), b.slice(start)]
  const swapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2)
  return swapped || x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1)
}

/** Whether an unknown field is probably a slip for a known one. */
export function looksLike(written: string, { key, mistakenNames }: Pick<Field, 'key' | 'mistakenNames'>): boolean {
  // A field that was set aside is one letter from its own name.
  if (written.startsWith('x-')) return false
  const [plain, wanted] = [written, key].map((name) => name.toLowerCase().replace(/[\s_-]/g, ''))
  return (
    plain === wanted || (wanted.length > 4 && differByOneSlip(plain, wanted)) || Boolean(mistakenNames?.includes(plain))
  )
}

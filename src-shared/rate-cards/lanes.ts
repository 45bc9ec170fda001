import { lanesOf, type Zone } from './card'

const plain = (text: string): string =>
  text.normalize('NFKC').toUpperCase().replace(/[‘’]/g, "'").replace(/[–—]/g, '-').replace(/\s+/g, ' ').trim()

/** The same for lanes that differ only in capitals, or in the leading zeros that a spreadsheet drops. */
export function laneKey(lane: string): string {
  return plain(lane).replace(/^0+(?=\d+$)/, '')
}

export const isPrefix = (pattern: string): boolean => pattern.endsWith('*')

/** The same for patterns that cover the same lanes. */
export function patternKey(pattern: string): string {
  return isPrefix(pattern) ? plain(pattern) : laneKey(pattern)
}

type ZoneFinder = (lane: string) => number | undefined

const finders = new WeakMap<Zone[], ZoneFinder>()

/** Finds the zone that names a lane, or else the one with its longest prefix. The zone of all other lanes is not found. */
export function zoneFinder(zones: Zone[]): ZoneFinder {
  const known = finders.get(zones)
  if (known) return known
  const [exact, loose] = [new Map<string, number>(), new Map<string, number>()]
  zones.forEach((zone, index) => {
    for (const lane of lanesOf(zone) ?? []) {
      if (!exact.has(lane)) exact.set(lane, index)
      if (!zone.lanes && !loose.has(patternKey(lane))) loose.set(patternKey(lane), index)
    }
  })
  const find: ZoneFinder = (lane) => {
    const text = plain(lane)
    let index = exact.get(lane) ?? loose.get(laneKey(lane))
    for (let end = text.length; index === undefined && end >= 0; end--) {
      // The postcode area B does not hold BA1.
      const splitsLetters = end > 0 && /^\p{L}{2}$/u.test(text.slice(end - 1, end + 1))
      if (!splitsLetters) index = loose.get(`${text.slice(0, end)}*`)
    }
    return index
  }
  finders.set(zones, find)
  return find
}

/** The fewest prefixes that cover the codes from `low` to `high`, which have as many digits. */
function prefixesBetween(low: string, high: string, stem: string = ''): string[] {
  if (/^0*$/.test(low) && /^9*$/.test(high) && stem) return [`${stem}*`]
  const [first, last] = [Number(low[0]), Number(high[0])]
  const [zeros, nines] = ['0', '9'].map((digit) => digit.repeat(low.length - 1))
  return Array.from({ length: last - first + 1 }, (_, step) => first + step).flatMap((digit) =>
    prefixesBetween(digit === first ? low.slice(1) : zeros, digit === last ? high.slice(1) : nines, `${stem}${digit}`),
  )
}

/** A range of up to three digits gives each code in it, and a longer one prefixes. Undefined where it is no range. */
export function codesBetween(from: string, to: string): string[] | undefined {
  const [, stem, low, high] = /^([A-Z]{0,2})(\d{1,10})\*? \1?(\d{1,10})\*?$/i.exec(`${from} ${to}`) ?? []
  if (!low || Number(low) > Number(high) || low.length > high.length) return undefined
  if (high.length > 3) return prefixesBetween(low.padStart(high.length, '0'), high).map((prefix) => stem + prefix)
  return Array.from(
    { length: Number(high) - Number(low) + 1 },
    (_, step) => `${stem}${String(Number(low) + step).padStart(low.length, '0')}${isPrefix(to) ? '*' : ''}`,
  )
}

/** "01, 26 38; 40-42, 75xxx, Paris". */
export function readLanePatterns(text: string): string[] {
  const parts = text
    .replace(/(\d\*?)\s*(?:[-–—]|\.\.+|\s(?:to|bis|à|a|t\/m)\s)\s*(?=[A-Z]{0,2}\d)/gi, (whole, end: string) =>
      /^\d[-–—]$/.test(whole) ? `${end}-` : `${end}…`,
    )
    .split(/[,;|\n]/)
    .map((part) => part.replace(/\s+/g, ' ').trim())
    .flatMap((part) => (/^[\d*x…\s/-]+$/i.test(part) && !/^\d{3} \d\d$/.test(part) ? part.split(/[\s/]+/) : part))
    .map((part) => part.replace(/(?<=\d)(x+|\*+|…|\.{2,})(?=$|[-…])/gi, '*'))
  const patterns = parts.filter(Boolean).flatMap((part) => {
    const [from, to, ...more] = part.split(/[-…]/)
    // 00-950 is a Polish postcode, and 1000-205 a Portuguese one.
    const isCode = !part.includes('…') && /^\d\d-\d{3}$/.test(part)
    return (to && !more.length && !isCode && codesBetween(from, to)) || part.replaceAll('…', '-')
  })
  return [...new Set(patterns)]
}

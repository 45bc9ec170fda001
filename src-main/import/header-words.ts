import { unitNamed, type Unit } from '@shared/cells/units'
import { isMadeUp, LONGEST_HEADER, plainHeader, splitHeader, splitWords } from './header-text'
import { VOCABULARY } from './vocabulary'

/** What a header says, word by word, as the meanings of `VOCABULARY`. */
export interface Wording {
  meanings: Set<string>
  /** How many of its words are not known. */
  unknown: number
  unit?: Unit
}

const MEANINGS = new Map(
  Object.entries(VOCABULARY).flatMap(([meanings, words]) =>
    words.split(/\s+/).map((word): [string, string[]] => [word, meanings.split(' ')]),
  ),
)
const LETTERS = new Map(Object.entries({ l: 'length', w: 'width', b: 'width', h: 'height', d: 'depth' }))
const LONGEST_PHRASE = 5
const HAN = /\p{sc=Han}/u
const MEASURES = ['weight', 'length', 'width', 'height', 'depth', 'size', 'volume', 'quantity', 'cost', 'profit']

const FROM = /^(from|von|ab|de|du|desde|van|vanaf|da|dal|dalle|od)$/
const UNTIL = /^(to|bis|a|au|tot|al|alle|do)$/

export const PACKAGES = ['carton', 'pallet']
/** These make a header something else than the measure that it names: "Door width", "Invoice weight". */
export const ELSEWHERE = ['other', 'customer', 'document']

export const hasAny = ({ meanings }: Wording, wanted: readonly string[]): boolean =>
  wanted.some((one) => meanings.has(one))
export const namesMeasure = (wording: Wording): boolean => hasAny(wording, MEASURES)

/** The known words that "bruttogewicht" or "auftragsnummer" is glued from, if it has no others. */
function unglue(word: string): string[] | undefined {
  const from: (string[] | undefined)[] = []
  from[word.length] = []
  for (let start = word.length - 2; start >= 0; start--) {
    for (let end = word.length; end >= start + 2 && !from[start]; end--) {
      const part = word.slice(start, end)
      const isEnding = start > 2 && end === word.length && /^(id|no|nr|wt|kgs?|lbs?|cm|mm|cbm)$/.test(part)
      const rest = from[end] ?? (/[sn]/.test(word.charAt(end)) && end + 1 < word.length ? from[end + 1] : undefined)
      if (rest && (isEnding || (part.length > 2 && MEANINGS.has(part)))) from[start] = [part, ...rest]
    }
  }
  return from[0]
}

/** Chinese has no spaces: the longest known word is taken at each place. */
function splitChinese(run: string): string[] {
  const words: string[] = []
  for (let at = 0; at < run.length; at += words[words.length - 1].length) {
    const starts = [5, 4, 3, 2].map((length) => run.slice(at, at + length))
    words.push(starts.find((word) => MEANINGS.has(word) || unitNamed(word)) ?? run[at])
  }
  return words
}

function wordsOf(header: string): string[] {
  const spelt = header
    .replace(/\bn\s?[°º]|[#№]/gi, ' number ')
    .replace(/^n\.\s/i, 'number ')
    .replace(/q['’]ty/gi, 'qty')
    .replace(/\b(y(es)?|ja?|o(ui)?|s[ií]?)\s?\/\s?n(on?|ein)?\b/gi, ' ')
    .replace(/[×*](?=\s*\p{L})/gu, ' x ')
    .replace(/(?<=\S)\/(?=\S)|\s\/\s(?=(ctn|carton|box|case|pallet)\b)/gi, ' per ')
  const parts = splitWords(spelt).map(plainHeader)
  const words: string[] = []
  for (let at = 0; at < parts.length;) {
    // "G.W." and "ship to" are one word each.
    let length = Math.min(LONGEST_PHRASE, parts.length - at)
    while (length > 1 && !MEANINGS.has(parts.slice(at, at + length).join(''))) length--
    const word = parts.slice(at, (at += length)).join('')
    if (MEANINGS.has(word) || unitNamed(word)) words.push(word)
    else words.push(...(HAN.test(word) ? splitChinese(word) : (word.length <= 40 && unglue(word)) || [word]))
  }
  return words
}

const isPackage = (word: string): boolean => /^(piece|carton|pallet)$/.test(MEANINGS.get(word)?.join() ?? '')

function readWording(header: string): Wording {
  const { unit } = splitHeader(header)
  if (isMadeUp(header)) return { meanings: new Set(), unknown: 1, unit }
  const words = wordsOf(header)
  const isUnit = (word: string): boolean =>
    unitNamed(word) !== undefined && (word.length > 1 || unitNamed(word)?.label === unit?.label)
  const found = words.flatMap((word) => MEANINGS.get(word) ?? [])
  const strange = words.filter((word) => !MEANINGS.has(word) && !LETTERS.has(word) && word !== 'no' && !isUnit(word))
  // Beside words that are known, those of another script are their translation.
  const isTranslated = words.some((word) => MEANINGS.has(word) && !HAN.test(word))
  const unknown = strange.filter((word) => !isTranslated || /[a-z\d]/.test(word)).length
  const wording: Wording = { meanings: new Set(found), unknown, unit }
  const { meanings } = wording

  const letters = words.flatMap((word) => LETTERS.get(word) ?? [])
  if (unknown) wording.unknown += letters.length
  else if (!hasAny(wording, ['volume', 'capacity', 'weight']) && wording.unit?.measure !== 'weight')
    for (const letter of letters) meanings.add(letter)
  if (wording.unit?.label === 'l' && meanings.has('length')) wording.unit = undefined
  if (wording.unit?.label === 'pallets' && !meanings.has('capacity')) wording.unit = undefined

  // "No stacking" forbids, and "Item no" counts.
  const forbids = hasAny(wording, ['rotate', 'stack', 'tilt', 'split']) && words.at(-1) !== 'no'
  if (words.includes('no')) meanings.add(forbids ? 'not' : 'number')
  if (found.filter((meaning) => meaning === 'not').length === 2 && !words.some((word) => HAN.test(word)))
    meanings.delete('not')
  meanings.delete('filler')
  // "Delivery from" and "Delivery to" are the ends of a window.
  if (hasAny(wording, ['date', 'window', 'delivery'])) {
    if (FROM.test(words.at(-1) ?? '')) meanings.add('start')
    if (UNTIL.test(words.at(-1) ?? '')) meanings.add('end')
  }
  // The total weight per pallet is the weight of one.
  if (words.some((word, at) => MEANINGS.get(word)?.[0] === 'per' && isPackage(words[at + 1]))) meanings.delete('total')

  // In "Total kg" the unit says what is measured, and "Quantity (kg)" is the weight of the line. "Sold to" is no tonnage.
  const measured = { weight: 'weight', space: 'volume' }[String(wording.unit?.measure)]
  if (!measured || unknown || /\bto$/i.test(header)) return wording
  if (measured === 'weight' && !meanings.has('weight') && meanings.delete('quantity')) meanings.add('total')
  if (!namesMeasure(wording)) meanings.add(measured)
  return wording
}

const recent = new Map<string, Wording>()

/** The same cells are looked at for each delimiter, table and field, so recent ones are kept. */
export function wordingOf(header: string): Wording {
  const text = header.slice(0, LONGEST_HEADER)
  if (recent.size > 5000) recent.clear()
  const wording = recent.get(text) ?? readWording(text)
  recent.set(text, wording)
  return wording
}

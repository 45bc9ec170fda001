import { unitNamed, type Unit } from '@shared/cells/units'

export const LONGEST_HEADER = 200

/** The name of a column that has no header. Its letters are no word and no unit, though they may spell DL or KG. */
const MADE_UP = /^Column [A-Z]{1,3}(?= \(|$)/

export const isMadeUp = (header: string): boolean => MADE_UP.test(header)

export function plainHeader(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/ł/g, 'l')
    .replace(/ı/g, 'i')
    .replace(/[×*]/g, 'x')
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** Splits at signs, at a change of script, and inside camelCase. */
export function splitWords(text: string): string[] {
  return text
    .normalize('NFKC')
    .split(
      /[^\p{L}\p{M}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{sc=Han})(?!\p{sc=Han})|(?<!\p{sc=Han})(?=\p{sc=Han})/u,
    )
    .filter(Boolean)
}

/** Units that are also ordinary words or letters count only where a unit is expected. */
export function plainlyUnit(word: string): Unit | undefined {
  const unit = /^([a-z]|in|to|gr|mt|lm|try|pal.*|plt)$/i.test(word) ? undefined : unitNamed(word)
  return unit?.measure === 'currency' && word.length !== 3 ? undefined : unit
}

function trailingUnit(text: string): { name: string; unit?: Unit } {
  const bracketed = /^(.*?)[([]\s*(?:in |en |em |w )?([^()[\]]*)[)\]]$/.exec(text)
  if (bracketed?.[1].trim())
    return { name: bracketed[1], unit: unitNamed(bracketed[2]) ?? splitHeader(bracketed[1]).unit }
  const suffixed =
    /^(.+?)(?:\s(?:in|en|em)\s|[\s_/,-]+|(?<=[a-z])(?=[A-Z]))([^\s_/,-]+)$/.exec(text) ??
    /^(\p{L}{4,}?|\p{sc=Han}+?)(kgs?|lbs?|cm|mm|cbm|m3|公斤|千克|厘米|毫米|立方米)$/iu.exec(text) ??
    /^(\p{sc=Han}+)(?<![千毫厘分方])([tgm吨克磅米])$/iu.exec(text)
  const unit = unitNamed(suffixed?.[2])
  return suffixed && unit
    ? { name: suffixed[1], unit }
    : { name: text, unit: text.length > 1 ? unitNamed(text) : undefined }
}

/** The one unit in the likes of "Weight (kg) per piece" or "Weight, kg/pc". Not in "(100 kg)", which is a multiple. */
function innerUnit(text: string): Unit | undefined {
  if (/\b\d+0\s*\p{L}/u.test(text)) return undefined
  const bracketed = [...text.matchAll(/[([]([^()[\]/]*)(?:\/\s*\p{L}{2,}\.?)?[)\]]/gu)].map(([, inside]) =>
    unitNamed(inside),
  )
  const words = splitWords(
    text.replace(/(cubic|cu|sq)[\s_.]*(feet|ft|met(?:er|re)s)/i, (_, a, b) => (a + b).toLowerCase()),
  )
  const units = [...bracketed, ...words.map(plainlyUnit)].filter((unit) => unit !== undefined)
  return new Set(units.map(({ label }) => label)).size === 1 ? units[0] : undefined
}

/** Takes the unit off "Weight (kg)", "weight_kg" or "Weight in kg". */
export function splitHeader(header: string): { name: string; unit?: Unit } {
  const madeUp = MADE_UP.exec(header)?.[0]
  if (madeUp) return { name: madeUp, unit: unitNamed(header.slice(madeUp.length + 2, -1)) }
  const text = header
    .slice(0, LONGEST_HEADER)
    .replace(/[（）［］]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[*:\s]+$/, '')
  const { name, unit } = trailingUnit(text)
  // The last word of "Size (cm) L" is no litre, and that of "kg per pallet" no pallet place.
  const isSure = unit && unit.label !== 'l' && unit.label !== 'pallets'
  return { name, unit: isSure ? unit : (innerUnit(text) ?? unit) }
}

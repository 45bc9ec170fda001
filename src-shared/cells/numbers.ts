export type DecimalMark = 'point' | 'comma'

/** A number as it was written, with the unit or currency that stood beside it. */
export interface Amount {
  digits: string
  unit?: string
}

const AMOUNT =
  /^([-+−]?)\s*([^\d\s.,+−-]{1,4})?\s*([-+−]?[.,]?\d(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*(?:e[-+]?\d+)?)(?:[.,][-–]+)?\s*(\D.{0,14})?$/i

const FORMS: Record<DecimalMark, RegExp> = {
  point: /^-?(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d{2})+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i,
  comma: /^-?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[-+]?\d+)?$/i,
}

/** Most numbers are of these forms, and need no closer look. */
const BARE = /^\d{1,15}(?:[.,]\d{1,15})?$/
const WHOLE = /^\d{1,15}$/
const WITH_POINT = /^\d{1,15}\.\d{1,2}$/

export function splitAmount(text: string): Amount | undefined {
  if (BARE.test(text)) return { digits: text, unit: undefined }
  const match = text.length <= 60 ? AMOUNT.exec(text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))) : null
  if (!match || (match[2] && match[4])) return undefined
  const digits = `${match[1]}${match[3]}`.replace(/[\s'’]|^\+/g, '').replace('−', '-')
  return { digits, unit: match[2] ?? match[4]?.trim() }
}

export function readDigits(digits: string, mark: DecimalMark): number | undefined {
  if (WHOLE.test(digits) || (mark === 'point' && WITH_POINT.test(digits))) return Number(digits)
  if (!FORMS[mark].test(digits)) return undefined
  const value = Number(mark === 'point' ? digits.replaceAll(',', '') : digits.replaceAll('.', '').replace(',', '.'))
  return Number.isFinite(value) ? value : undefined
}

/** Which decimal mark the digits need: `either` when it makes no difference, and `unclear` for the likes of 1,200. */
export function markOf(digits: string): DecimalMark | 'either' | 'unclear' {
  if (WHOLE.test(digits)) return 'either'
  if (WITH_POINT.test(digits)) return 'point'
  const [point, comma] = [readDigits(digits, 'point'), readDigits(digits, 'comma')]
  if (point === comma) return 'either'
  return comma === undefined ? 'point' : point === undefined ? 'comma' : 'unclear'
}

/** The mark that a set of numbers shows, if they show one and agree on it. */
export function markShownBy(allDigits: Iterable<string>): DecimalMark | 'both' | undefined {
  let shown: DecimalMark | undefined
  for (const digits of allDigits) {
    const mark = markOf(digits)
    if (mark !== 'point' && mark !== 'comma') continue
    if (shown && shown !== mark) return 'both'
    shown = mark
  }
  return shown
}

/** A number without a unit. Where it could be read in two ways, `mark` decides, and without one it is not read. */
export function readLoneNumber(text: string, mark?: DecimalMark): number | undefined {
  const amount = splitAmount(text)
  if (!amount || (amount.unit && !/^\p{Sc}$/u.test(amount.unit))) return undefined
  const own = markOf(amount.digits)
  const decided = own === 'unclear' ? mark : own === 'either' ? 'point' : own
  return decided && readDigits(amount.digits, decided)
}

import { LIMITS } from '../model/limits'
import { SIDES } from '../model/plan'
import { isRecord } from '../basics/records'
import { isDateTime } from '../basics/time'

/** Says what is wrong with a value that is present, as the end of a sentence that starts with its field. */
export type Check = (value: unknown) => string | undefined

export const number: Check = (value) => {
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'must be a number'
  return Math.abs(value) > LIMITS.magnitude ? `must be at most ${LIMITS.magnitude.toLocaleString('en')}` : undefined
}
export const amount: Check = (value) => number(value) ?? (Number(value) < 0 ? 'must not be negative' : undefined)
export const size: Check = (value) => number(value) ?? (Number(value) <= 0 ? 'must be more than 0' : undefined)
export const count: Check = (value) => amount(value) ?? (Number.isInteger(value) ? undefined : 'must be a whole number')
export const flag: Check = (value) => (typeof value === 'boolean' ? undefined : 'must be true or false')

export const text: Check = (value) => {
  if (typeof value !== 'string') return 'must be text'
  return value.length > LIMITS.textLength ? `must be at most ${LIMITS.textLength} characters long` : undefined
}
export const id: Check = (value) => text(value) ?? (String(value).trim() ? undefined : 'must not be empty')

export const time: Check = (value) => {
  if (typeof value === 'number') return number(value)
  if (typeof value === 'string' && isDateTime(value)) return undefined
  return 'must be a number, or a date and time like 2026-03-06T17:00 with no time zone'
}

export const point: Check = (value) =>
  isRecord(value) && !number(value.x) && !number(value.y) ? undefined : 'must have the numbers x and y'

export const labels: Check = (value) =>
  isRecord(value) && !Object.values(value).some(text) ? undefined : 'must hold text labels, like {"weight": "kg"}'

export const object: Check = (value) => (isRecord(value) ? undefined : 'must be an object')

export const list: Check = (value) => (Array.isArray(value) ? undefined : 'must be a list')

function isPlacement(value: unknown): boolean {
  if (!isRecord(value) || typeof value.id !== 'string') return false
  return (
    [value.x, value.y].every((position) => position === undefined || !number(position)) && !flag(value.rotated ?? false)
  )
}

export const bins: Check = (value) => {
  const isBin = (bin: unknown): boolean =>
    isRecord(bin) && typeof bin.type === 'string' && Array.isArray(bin.items) && bin.items.every(isPlacement)
  return Array.isArray(value) && value.every(isBin)
    ? undefined
    : 'must be a list of bins, each with a type and items as in a result file'
}

export const pallets: Check = (value) => {
  const isCarton = (one: unknown): boolean =>
    isRecord(one) && isPlacement(one) && !number(one.z ?? 0) && !side(one.up ?? 'height')
  const isPallet = (one: unknown): boolean =>
    isRecord(one) && !id(one.id) && !id(one.type) && Array.isArray(one.items) && one.items.every(isCarton)
  return Array.isArray(value) && value.every(isPallet)
    ? undefined
    : 'must be a list of pallets, each with an id, a type and items as in a result file'
}

export function oneOf(...allowed: unknown[]): Check {
  const choices = allowed.map((choice) => JSON.stringify(choice)).join(' or ')
  return (value) => (allowed.includes(value) ? undefined : `must be ${choices}`)
}

export const version: Check = (value) =>
  typeof value === 'number' && value > 3
    ? 'must be 1, 2 or 3 (a higher one needs a newer Loadfront)'
    : oneOf(1, 2, 3)(value)

export const ordinal: Check = (value) =>
  number(value) ?? (Number.isInteger(value) && Number(value) >= 1 ? undefined : 'must be a whole number from 1')

export const share: Check = (value) =>
  number(value) ?? (Number(value) >= 0 && Number(value) <= 1 ? undefined : 'must be from 0 to 1 (0% to 100%)')

export const support: Check = (value) =>
  number(value) ?? (Number(value) >= 0.7 && Number(value) <= 1 ? undefined : 'must be from 0.7 to 1 (70% to 100%)')

export const side: Check = oneOf(...SIDES)

export const sides: Check = (value) =>
  Array.isArray(value) && value.length && !value.some(side)
    ? undefined
    : 'must list the sides that may be vertical, from "height", "width" and "length". In a table, yes or no will do'

const isWords = (value: unknown): value is string[] => Array.isArray(value) && !value.some(id)

export const words: Check = (value) => (isWords(value) ? undefined : 'must be a list of words, like ["chilled"]')

export const pairs: Check = (value) =>
  Array.isArray(value) && value.every((pair) => isWords(pair) && pair.length === 2)
    ? undefined
    : 'must be a list of pairs of classes, like [["food", "chemicals"]]'

export const axles: Check = (value) => {
  if (Array.isArray(value) && value.every(isRecord)) return undefined
  return 'must list the axles, like "front at -1200, max 7500; rear at 4300, empty 2600, max 11500" in a table'
}

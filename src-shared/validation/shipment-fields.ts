import { LIMITS } from '../model/limits'
import { isDateTime } from '../basics/time'

/** Says what is wrong with a value that is present, as the end of a sentence that starts with its field. */
export type FieldRule = (value: unknown) => string | undefined

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

const number: FieldRule = (value) => {
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'must be a number'
  return Math.abs(value) > LIMITS.magnitude ? `must be at most ${LIMITS.magnitude.toLocaleString('en')}` : undefined
}
const amount: FieldRule = (value) => number(value) ?? (Number(value) < 0 ? 'must not be negative' : undefined)
const size: FieldRule = (value) => number(value) ?? (Number(value) <= 0 ? 'must be more than 0' : undefined)
const count: FieldRule = (value) => amount(value) ?? (Number.isInteger(value) ? undefined : 'must be a whole number')
const flag: FieldRule = (value) => (typeof value === 'boolean' ? undefined : 'must be true or false')

const text: FieldRule = (value) => {
  if (typeof value !== 'string') return 'must be text'
  return value.length > LIMITS.textLength ? `must be at most ${LIMITS.textLength} characters long` : undefined
}
const id: FieldRule = (value) => text(value) ?? (String(value).trim() ? undefined : 'must not be empty')

const time: FieldRule = (value) => {
  if (typeof value === 'number') return number(value)
  if (typeof value === 'string' && isDateTime(value)) return undefined
  return 'must be a number, or a date and time like 2026-03-06T17:00 with no time zone'
}

const point: FieldRule = (value) =>
  isRecord(value) && !number(value.x) && !number(value.y) ? undefined : 'must have the numbers x and y'

const labels: FieldRule = (value) =>
  isRecord(value) && !Object.values(value).some(text) ? undefined : 'must hold text labels, like {"weight": "kg"}'

const list: FieldRule = (value) => (Array.isArray(value) ? undefined : 'must be a list')

function isPlacement(value: unknown): boolean {
  if (!isRecord(value) || typeof value.id !== 'string') return false
  return (
    [value.x, value.y].every((position) => position === undefined || !number(position)) && !flag(value.rotated ?? false)
  )
}

const bins: FieldRule = (value) => {
  const isBin = (bin: unknown): boolean =>
    isRecord(bin) && typeof bin.type === 'string' && Array.isArray(bin.items) && bin.items.every(isPlacement)
  return Array.isArray(value) && value.every(isBin)
    ? undefined
    : 'must be a list of bins, each with a type and items as in a result file'
}

function oneOf(...allowed: unknown[]): FieldRule {
  const choices = allowed.map((choice) => JSON.stringify(choice)).join(' or ')
  return (value) => (allowed.includes(value) ? undefined : `must be ${choices}`)
}

const version: FieldRule = (value) =>
  typeof value === 'number' && value > 1 ? 'must be 1 (a higher one needs a newer Loadfront)' : oneOf(1)(value)

export const SHIPMENT_FIELDS: Record<string, FieldRule> = {
  format: oneOf('loadfront-shipment'),
  version,
  name: text,
  dimensions: oneOf(1, 2),
  binTypes: list,
  items: list,
  loadingTime: amount,
  maxBins: count,
  imbalance: oneOf('mean', 'worst'),
  units: labels,
  locked: bins,
}

export const BIN_TYPE_FIELDS: Record<string, FieldRule> = {
  id,
  cost: amount,
  width: size,
  length: size,
  height: size,
  capacity: amount,
  spaceCapacity: amount,
  count,
  arrival: time,
  balancePoint: point,
}

export const ITEM_FIELDS: Record<string, FieldRule> = {
  id,
  name: text,
  quantity: count,
  width: size,
  length: size,
  height: amount,
  weight: amount,
  space: amount,
  due: time,
  optional: flag,
  profit: amount,
  rotatable: flag,
}

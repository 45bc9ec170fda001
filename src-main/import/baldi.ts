import { LoadfrontError } from '@shared/basics/errors'
import { arrivalsFor, drawDue } from '@shared/instances/times'
import { Random } from '@shared/basics/random'
import { emptyShipment, type Item, type Shipment } from '@shared/model/shipment'
import { parseShipment } from '@shared/validation/shipment-problems'

export function isBaldi(text: string): boolean {
  return /^\s*NAME\b/.test(text) && /^BINS_SECTIONS?\s*$/m.test(text.slice(0, 2000))
}

/** An instance of Baldi, Crainic, Perboli and Tadei. The files have no times, so the dissertation's are drawn from `seed`. */
export function parseBaldi(name: string, text: string, seed: number): Shipment {
  const lines = text.split('\n').map((line) => line.trim())
  const section = (title: string, counted: string, fields: string): number[][] => {
    const count = Number(lines.find((line) => line.startsWith(`${counted} `))?.split(/\s+/)[1])
    const start = lines.findIndex((line) => line.startsWith(title)) + 1
    const end = lines.findIndex((line, at) => at >= start && !/^[-\d]/.test(line))
    const rows = start ? lines.slice(start, end < 0 ? undefined : end) : []
    if (rows.length !== count)
      throw new LoadfrontError('input', `${name} announces ${count || 'no'} ${counted}, but lists ${rows.length}.`)
    return rows.map((line, at) => {
      const numbers = line.split(/\s+/).map(Number)
      if (numbers.length === fields.split(' ').length && numbers.every(Number.isFinite)) return numbers
      throw new LoadfrontError(
        'input',
        `${name}, line ${start + at + 1}: "${fields}" is expected, not "${line.slice(0, 60)}".`,
      )
    })
  }
  const bins = section('BINS_SECTION', 'BINTYPES', 'id capacity cost min max')
  if (bins.some(([, , , least]) => least > 0))
    throw new LoadfrontError('input', `${name} asks for a least number of bins, which Loadfront does not support.`)
  const arrivals = arrivalsFor(bins.length)
  const byCost = bins.toSorted((a, b) => a[2] - b[2])
  const binTypes = bins.map((row) => ({
    id: `B${row[0]}`,
    capacity: row[1],
    cost: row[2],
    count: row[4],
    arrival: arrivals[byCost.indexOf(row)],
  }))
  const random = new Random(seed)
  const items = section('ITEMS_SECTION', 'ITEMS', 'id volume profit compulsory').map(
    ([id, weight, profit, compulsory]): Item => ({
      id: `I${id}`,
      weight,
      due: drawDue(random, arrivals[0]),
      ...(compulsory ? {} : { optional: true, profit }),
    }),
  )
  return parseShipment({ ...emptyShipment(name.replace(/\.txt$/i, ''), 1), binTypes, items })
}

import { expect, test } from 'vitest'
import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Item, Shipment } from '@shared/model/shipment'
import { compileProblem } from '../../model/compile'
import { binWriter } from '../../model/plan-bins'
import { Gate } from '../../rules/gate'
import { snapshot } from '../../search/snapshot'
import { shipmentOf } from '../../testing/in-process'
import { palletDay } from '../../testing/pallet-days'
import { Bin } from '../bin'
import { PalletPacker, type PalletStyle } from './pallet-packer'
import { CRUSHING } from './stacker'

const STYLE: PalletStyle = { sequence: 'largest', width: 6, roughness: 0.1, lean: 0, licence: CRUSHING, spread: 0 }
const trailer = { id: 'Trailer', width: 245, length: 1360, height: 260, cost: 1 }
const euro = { width: 80, length: 120 }

/** Lays all of a shipment's pieces into its first type, and has the evaluator check what it makes. */
function layAll(shipment: Shipment, changes: Partial<PalletStyle> = {}) {
  const problem = compileProblem(shipment)
  const bin = new Bin(problem).reset(0)
  if (new PalletPacker(problem, new Random(1)).lay(bin, [...problem.itemOf.keys()], { ...STYLE, ...changes }))
    return undefined
  const bins = binWriter(problem)(snapshot(new Gate(problem), [bin], true))
  expect(new Evaluator(shipment).evaluate(bins).conflicts).toEqual([])
  return bins[0].items
}

const stacked = (items: Item[]) => shipmentOf({ version: 2, dimensions: 3, binTypes: [trailer], items })

test('every load that it makes is legal, in any style', () => {
  let [laid, raised] = [0, 0]
  for (let seed = 1; seed <= 150; seed++) {
    const random = new Random(seed)
    const day = palletDay({
      seed,
      trailers: 1,
      lanes: 1,
      largestOrder: 1 + (seed % 9),
      stacked: seed % 5 > 0,
      crates: (seed % 3) / 8,
    })
    const items = day.items.slice(0, seed % 5 ? 34 : 24).map((item) => ({
      ...item,
      rotatable: random.chance(0.9),
      ...(seed % 5 && random.chance(0.3)
        ? random.pick([{ maxLoad: undefined }, { maxStack: 2 }, { floorOnly: true }, { stack: 'R', nesting: 5 }])
        : {}),
    }))
    const style = {
      sequence: random.pick(['largest', 'lightest', 'by order', 'any'] as const),
      licence: seed % 3,
      spread: random.next() ** 3,
      lean: 0.3 * (seed % 2),
    }
    const load = layAll({ ...day, binTypes: [trailer], items }, style)
    laid += Number(load !== undefined)
    raised += load?.filter(({ z }) => z).length ?? 0
  }
  expect(laid).toBeGreaterThan(75)
  expect(raised).toBeGreaterThan(400)
})

test('it finds as many pairs as any matching does', () => {
  const random = new Random(1)
  for (let round = 0; round < 200; round++) {
    const bases = Array.from({ length: 5 }, (_, at) => ({
      id: `B${at}`,
      ...euro,
      height: 90 + random.below(60),
      weight: 900,
      maxLoad: 100 + random.below(400),
    }))
    const tops = Array.from({ length: 5 }, (_, at) => ({
      id: `T${at}`,
      ...euro,
      height: 90 + random.below(60),
      weight: 100 + random.below(400),
      maxLoad: 0,
    }))
    const most = ([top, ...rest]: typeof tops, free: typeof bases): number => {
      if (!top) return 0
      const bearers = free.filter((base) => top.weight <= base.maxLoad && top.height + base.height <= trailer.height)
      return Math.max(
        most(rest, free),
        ...bearers.map(
          (base) =>
            1 +
            most(
              rest,
              free.filter((other) => other !== base),
            ),
        ),
      )
    }
    expect(layAll(stacked([...bases, ...tops]))!.filter(({ z }) => z)).toHaveLength(most(tops, bases))
  }
})

test.each([
  [34, 0, 0],
  [0, 26, 0],
  [19, 8, 10],
])('%i Euro pallets, %i industrial and %i halves cover a trailer to the door', (euros, industrials, halves) => {
  const items = [
    { id: 'Euro', ...euro, quantity: euros },
    { id: 'Industrial', width: 100, length: 120, quantity: industrials },
    { id: 'Half', width: 60, length: 80, quantity: halves },
  ]
  const shipment = shipmentOf({ dimensions: 2, binTypes: [trailer], items })
  expect(layAll(shipment)).toHaveLength(euros + industrials + halves)
  expect(layAll({ ...shipment, items: [...items, { id: 'One more', ...euro }] })).toBeUndefined()
})

test('a smaller pallet stands in the middle of a larger one', () => {
  const load = layAll(
    stacked([
      { id: 'Half', width: 60, length: 80, height: 100 },
      { id: 'Euro', ...euro, height: 100, rotatable: false },
    ]),
  )!
  expect([load[1].x! - load[0].x!, load[1].y! - load[0].y!, load[1].z]).toEqual([10, 20, 100])
})

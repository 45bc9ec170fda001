import type { Shipment } from '@shared/model/shipment'
import { pathsTaken } from '../src-main/optimiser/bounds/paths'
import { hardShipment } from '../src-main/optimiser/testing/hard-shipments'
import { lateShipment } from '../src-main/optimiser/testing/late-shipments'
import { pricedShipment } from '../src-main/optimiser/testing/priced-shipments'
import { emptyTally, falseClaims, shrink } from '../src-main/optimiser/testing/proof-check'
import { ruledShipment } from '../src-main/optimiser/testing/ruled-shipments'
import { stackedShipment } from '../src-main/optimiser/testing/stacked-shipments'
import { markdownTable } from './measure'

const MOST_SHRUNK = 30

const inWords = ([name, count]: [string, number]): (string | number)[] => [
  name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
  count,
]

function mixedShipment(seed: number): Shipment {
  if (seed % 7 === 0) return pricedShipment(seed)
  if (seed % 3 === 0) return lateShipment(seed)
  if (seed % 5 === 0) return stackedShipment(seed)
  return seed % 4 < 2 ? hardShipment(seed) : ruledShipment(seed, seed % 2 ? 1 : 2)
}

const GENERATORS = { mixed: mixedShipment, plain: hardShipment, late: lateShipment, priced: pricedShipment }

/** Checks every claim about so many shipments against the oracle. Any false one makes the exit code 1. */
export async function proofs(shipments: number, from: number, kind: keyof typeof GENERATORS): Promise<string> {
  const tally = emptyTally()
  const families: Record<string, number> = {}
  const failing: number[] = []
  const began = performance.now()
  for (let seed = from; seed < from + shipments; seed++) {
    const shipment = GENERATORS[kind](seed)
    families[shipment.name] = (families[shipment.name] ?? 0) + 1
    const faults = await falseClaims(shipment, seed, tally)
    if (faults.length) {
      console.log(`Seed ${seed}: ${faults.join(' ')}\n${JSON.stringify(shipment)}`)
      if (failing.push(seed) <= MOST_SHRUNK) {
        const small = await shrink(shipment, seed)
        console.log(`Shrunk: ${(await falseClaims(small, seed)).join(' ')}\n${JSON.stringify(small)}\n`)
      }
    }
    if (tally.shipments % 5000 === 0) console.error(`${tally.shipments} checked, ${failing.length} failing`)
  }
  if (failing.length) process.exitCode = 1
  const each = ((performance.now() - began) / shipments).toFixed(1)
  return [
    markdownTable(['Family', 'Shipments'], Object.entries(families)),
    markdownTable(['Checked', 'Count'], Object.entries(tally).map(inWords)),
    markdownTable(['Path', 'Times taken'], Object.entries(pathsTaken).map(inWords)),
    `Seeds ${from} to ${from + shipments - 1}, ${each} ms each. Failing: ${failing.join(', ') || 'none'}.`,
  ].join('\n\n')
}

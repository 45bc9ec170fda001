import { planShipment } from '../src-main/palletiser/plan-shipment'
import { cartonOrders } from '../src-main/palletiser/testing/carton-orders'
import { groupBy } from '@shared/basics/group-by'
import { sumOf } from '@shared/basics/numbers'
import { quantityOf } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import { billedSizeOf } from '@shared/pricing/charge'
import { defaultSettings } from '@shared/runs/settings'
import { WorkerReserve } from '../src-main/optimiser/processes/worker-reserve'
import { certifiedGap, markdownTable, percent, spawnWorker } from './measure'
import { withMemory } from './memory'

/** Cartons, products and orders. */
const SIZES = [
  [4000, 120, 10],
  [13_000, 200, 40],
  [100_000, 50, 1],
  [100_000, 50, 200],
] as const

/** From cartons to loaded vehicles, in one run. */
export async function pallets(seconds: number, seed: number): Promise<string> {
  const rows: (string | number)[][] = []
  for (const [cartons, products, orders] of SIZES) {
    const shipment = cartonOrders(seed, cartons, products, orders)
    const workers = new WorkerReserve(spawnWorker)
    const began = performance.now()
    const elapsed = (): string => ((performance.now() - began) / 1000).toFixed(1)
    let building = ''
    const settings = { ...defaultSettings(shipment), timeLimit: seconds }
    const run = planShipment({
      shipment,
      settings,
      spawnWorker: workers.lend,
      onPallets: () => (building = elapsed()),
      onWarning: console.error,
    })
    const [{ shipment: built, front }, ...memory] = await withMemory(() => run.finished)
    workers.close()
    const [{ width, length, height = 0, maxHeight }] = shipment.palletTypes!
    const byVolume = sumOf(groupBy(cartonItems(shipment), ({ order }) => order).values(), (items) =>
      Math.ceil(
        sumOf(items, (item) => quantityOf(item) * billedSizeOf(item, 'volume')) /
          (width * length * (maxHeight - height)),
      ),
    )
    rows.push([
      shipment.name,
      built.pallets!.length,
      byVolume,
      building,
      elapsed(),
      front.length,
      percent(certifiedGap(front.map(({ plan }) => plan))),
      ...memory,
    ])
  }
  return markdownTable(
    [
      'Shipment',
      'Pallets',
      'By volume alone',
      'Built, s',
      'In all, s',
      'Plans',
      'Certified gap',
      'Worker, MB',
      'Main, MB',
    ],
    rows,
  )
}

import { LoadfrontError } from '@shared/basics/errors'
import { sumOf } from '@shared/basics/numbers'
import { toResult } from '@shared/model/plan'
import { quantityOf, type Shipment } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import type { PalletisedShipment } from '@shared/pallets/palletised'
import { describeBuildProgress, PalletWording } from '@shared/presentation/pallet-wording'
import { describeThinning, plural, Wording } from '@shared/presentation/wording'
import type { Outcome } from '../optimiser/pool/optimisation'
import type { SpawnWorker } from '../optimiser/processes/worker-process'
import { planShipment } from '../palletiser/plan-shipment'
import type { Command } from './flags'
import { frontTable } from './front-table'
import { INPUT_FLAGS, readInput } from './input'
import { checkOutputs, OUTPUT_FLAGS, writeOutputs } from './outputs'
import { warnOfOverdue } from './overdue-warning'
import { readSettings, SEARCH_FLAGS } from './settings'

const ENDINGS: Record<Exclude<Outcome['status'], 'proved'>, string> = {
  finished: '',
  stopped: ' The search was stopped.',
  interrupted: ' The search ended early, because its processes died.',
}

export function closingLine({ front, seconds, status, thinnedFrom }: Outcome, proofScope: string = ''): string {
  const count = `${plural(front.length, 'plan')} in ${seconds.toFixed(1)} s.`
  const ending =
    status === 'proved' ? ` ${thinnedFrom ? 'Each' : 'The whole front'} is proved${proofScope}.` : ENDINGS[status]
  if (!thinnedFrom) return `${count}${ending}`
  return `${count}${ending} ${describeThinning(front.length, thinnedFrom)}.`
}

/** The command ends within its limit plus 20% plus 3 s. Reading a huge shipment and writing its plans take part of that. */
function searchSeconds(timeLimit: number, { items }: Shipment): number {
  const writingShare = (0.15 * sumOf(items, quantityOf)) / 100_000
  const left = (1.2 * timeLimit + 2.3 - process.uptime()) / (1 + writingShare)
  return Math.max(timeLimit / 2, Math.min(timeLimit, left))
}

const SEEKING = 'looking for a first plan'

/** One line that rewrites itself, on a terminal only. */
function progressLine(state: string): { update(state: string): void; clear(): void } {
  const began = performance.now()
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)
  const timer = setInterval(
    () => show(`${((performance.now() - began) / 1000).toFixed(1)} s  ${state}  (Ctrl-C stops and keeps them)`),
    100,
  )
  return {
    update: (next) => void (state = next),
    clear() {
      clearInterval(timer)
      show('')
    },
  }
}

export const solve = (spawnWorker: SpawnWorker): Command => ({
  summary: 'Finds the front of plans for a shipment.',
  usage: ['solve SHIPMENT.json [options]', 'solve --items FILE --bins FILE [--map FIELD=HEADER]... [options]'],
  flags: { ...SEARCH_FLAGS, ...OUTPUT_FLAGS, ...INPUT_FLAGS },
  async run(flags) {
    checkOutputs(flags)
    const given = await readInput(flags)
    const settings = readSettings(flags, given)
    const words = new Wording(given)
    const line = progressLine(cartonItems(given).length ? 'Building pallets' : SEEKING)
    let outcome: Outcome & { shipment: PalletisedShipment }
    try {
      const { stop, finished } = planShipment({
        shipment: given,
        settings: { ...settings, timeLimit: searchSeconds(settings.timeLimit, given) },
        spawnWorker,
        onBuilding: (progress) => line.update(describeBuildProgress(progress)),
        onPallets: ({ pallets = [] }) => line.update(`${plural(pallets.length, 'pallet')} built, ${SEEKING}`),
        onProgress: ({ front }) =>
          line.update(`${plural(front.length, 'plan')}, from ${words.money(front[0]?.plan.cost ?? 0)}`),
        onWarning: (warning) => console.error(`Warning: ${warning}`),
      })
      process.on('SIGINT', stop).on('SIGTERM', stop)
      outcome = await finished
    } finally {
      line.clear()
    }
    if (!outcome.front.length)
      throw new LoadfrontError('infeasible', 'No feasible plan was found before the search was stopped.')
    const { shipment } = outcome
    const result = toResult(
      settings.objectives,
      outcome.front.map(({ plan }) => plan),
      shipment.cartons && shipment.pallets,
    )
    if (shipment.cartons) console.log(`${new PalletWording(shipment).build()}.\n`)
    console.log(
      `${frontTable(shipment, outcome.front, settings.objectives)}\n\n${closingLine(outcome, words.proofScope)}`,
    )
    if (settings.objectives.includes('lateness')) warnOfOverdue(shipment, outcome.front)
    await writeOutputs(flags, shipment, result, outcome.thinnedFrom)
  },
})

import { LoadfrontError } from '@shared/basics/errors'
import { sumOf } from '@shared/basics/numbers'
import { toResult } from '@shared/model/plan'
import { quantityOf, type Shipment } from '@shared/model/shipment'
import { describeThinning, plural, Wording } from '@shared/presentation/wording'
import type { Outcome, Progress } from '../optimiser/pool/optimisation'
import { optimise } from '../optimiser/pool/pool'
import type { SpawnWorker } from '../optimiser/processes/worker-process'
import type { Command } from './flags'
import { frontTable } from './front-table'
import { INPUT_FLAGS, readInput } from './input'
import { checkOutputs, OUTPUT_FLAGS, writeOutputs } from './outputs'
import { warnOfOverdue } from './overdue-warning'
import { readSettings, SEARCH_FLAGS } from './settings'

const ENDINGS: Record<Outcome['status'], string> = {
  finished: '',
  proved: ' The whole front is proved.',
  stopped: ' The search was stopped.',
  interrupted: ' The search ended early, because its processes died.',
}

export function closingLine({ front, seconds, status, thinnedFrom }: Outcome): string {
  const count = `${plural(front.length, 'plan')} in ${seconds.toFixed(1)} s.`
  if (!thinnedFrom) return `${count}${ENDINGS[status]}`
  const ending = status === 'proved' ? ' Each is proved.' : ENDINGS[status]
  return `${count}${ending} ${describeThinning(front.length, thinnedFrom)}.`
}

/** The command ends within its limit plus 20% plus 3 s. Reading a huge shipment and writing its plans take part of that. */
function searchSeconds(timeLimit: number, { items }: Shipment): number {
  const writingShare = (0.15 * sumOf(items, quantityOf)) / 100_000
  const left = (1.2 * timeLimit + 2.3 - process.uptime()) / (1 + writingShare)
  return Math.max(timeLimit / 2, Math.min(timeLimit, left))
}

/** One line that rewrites itself, on a terminal only. */
function progressLine(words: Wording): { update(progress: Progress): void; clear(): void } {
  const began = performance.now()
  let state = 'looking for a first plan'
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)
  const timer = setInterval(
    () => show(`${((performance.now() - began) / 1000).toFixed(1)} s  ${state}  (Ctrl-C stops and keeps them)`),
    100,
  )
  return {
    update: ({ front }) =>
      void (state = `${plural(front.length, 'plan')}, from ${words.money(front[0]?.plan.cost ?? 0)}`),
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
    const shipment = await readInput(flags)
    const settings = readSettings(flags, shipment)
    const line = progressLine(new Wording(shipment))
    let outcome: Outcome
    try {
      const { stop, finished } = optimise({
        shipment,
        settings: { ...settings, timeLimit: searchSeconds(settings.timeLimit, shipment) },
        spawnWorker,
        onProgress: line.update,
        onWarning: (warning) => console.error(`Warning: ${warning}`),
      })
      process.on('SIGINT', stop).on('SIGTERM', stop)
      outcome = await finished
    } finally {
      line.clear()
    }
    if (!outcome.front.length)
      throw new LoadfrontError('infeasible', 'No feasible plan was found before the search was stopped.')
    const result = toResult(
      settings.objectives,
      outcome.front.map(({ plan }) => plan),
    )
    console.log(`${frontTable(shipment, outcome.front, settings.objectives)}\n\n${closingLine(outcome)}`)
    if (settings.objectives.includes('lateness')) warnOfOverdue(shipment, outcome.front)
    await writeOutputs(flags, shipment, result, outcome.thinnedFrom)
  },
})

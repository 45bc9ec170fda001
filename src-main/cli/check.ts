import { LoadfrontError, toFailure } from '@shared/basics/errors'
import { checkResult, type Verdict } from '@shared/evaluation/check-result'
import { OBJECTIVES, SIDES } from '@shared/model/plan'
import { PalletWording } from '@shared/presentation/pallet-wording'
import { plural, Wording } from '@shared/presentation/wording'
import { z } from 'zod'
import { readSourceFile } from '../files/read-source'
import { checkPallets } from './check-pallets'
import { usageError, type Command } from './flags'
import { INPUT_FLAGS, readInput } from './input'
import { warnOfLoads } from './load-warnings'

const INVALID = 4
const MOST_FAULTS = 50

const figure = z.number().optional()
const placement = z.object({
  id: z.string(),
  x: figure,
  y: figure,
  rotated: z.boolean().optional(),
  z: figure,
  up: z.enum(SIDES).optional(),
})
const resultFile = z.object({
  format: z.literal('loadfront-result'),
  version: z.literal(1),
  objectives: z.array(z.enum(OBJECTIVES)).min(1),
  pallets: z.array(z.object({ id: z.string(), type: z.string(), items: z.array(placement) })).optional(),
  plans: z.array(
    z.object({
      cost: figure,
      lateness: figure,
      imbalance: figure,
      costBound: figure,
      bins: z.array(z.object({ type: z.string(), items: z.array(placement) })),
      unpacked: z.array(z.object({ id: z.string(), quantity: z.int().min(0) })).optional(),
    }),
  ),
})

async function readResult(path: string): Promise<z.infer<typeof resultFile>> {
  const { name, bytes } = await readSourceFile(path)
  let json: unknown
  try {
    json = JSON.parse(new TextDecoder().decode(bytes))
  } catch (error) {
    throw new LoadfrontError('input', `${name} is not JSON: ${toFailure(error).message}.`)
  }
  const { data, error } = resultFile.safeParse(json)
  if (data) return data
  const problems = error.issues.slice(0, MOST_FAULTS).map((issue) => ({
    message: `${z.core.toDotPath(issue.path) || 'The file'}: ${issue.message}.`,
  }))
  throw new LoadfrontError('input', `${name} is not a result file.`, problems)
}

function faultLines(subject: string, faults: string[]): string[] {
  const more = faults.length > MOST_FAULTS ? [`and ${faults.length - MOST_FAULTS} more`] : []
  const details = [...faults.slice(0, MOST_FAULTS), ...more].map((fault) => `  ${fault}`)
  return [`${subject} ${plural(faults.length, 'fault')}:`, ...details]
}

/** A file's own text must not be able to drive the terminal. */
function print(lines: string[]): void {
  console.log(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'))
}

function linesOf({ evaluation, faults }: Verdict, number: number, words: Wording): string[] {
  const { cost, lateness, bins } = evaluation
  const facts = `costs ${words.money(cost)}, ${words.planLateness(lateness)}, ${plural(bins.length, 'vehicle')}`
  return faults.length ? faultLines(`Plan ${number} has`, faults) : [`Plan ${number} is valid: ${facts}.`]
}

export const check: Command = {
  summary: `Validates the pallets and every plan of a result file against its shipment. It exits with ${INVALID} unless all are valid.`,
  usage: ['check SHIPMENT.json RESULT.json', 'check --items FILE --bins FILE RESULT.json [options]'],
  flags: { ...INPUT_FLAGS, seed: { value: 'N', help: "For the times added to one of Baldi's instances (default 1)" } },
  async run(flags) {
    // What is left of the arguments names the shipment.
    const path = flags.positionals.pop()
    if (!path || !(flags.positionals.length || flags.has('items')))
      throw usageError('Give a shipment, and then a result file. See --help.')
    const given = await readInput(flags)
    const { objectives, plans, pallets } = await readResult(path)
    const { shipment, faults: palletFaults } = checkPallets(given, pallets)
    if (palletFaults.length) print(faultLines('The pallets have', palletFaults))
    else if (shipment?.cartons) print([`The pallets are valid. ${new PalletWording(shipment).build()}.`])
    if (!shipment) {
      print(['The plans cannot be checked without their pallets.'])
      process.exitCode = INVALID
      return
    }
    const verdicts = checkResult(shipment, objectives, plans).map((verdict) =>
      palletFaults.length ? { ...verdict, faults: ['Its pallets are not valid.', ...verdict.faults] } : verdict,
    )
    const words = new Wording(shipment)
    const valid = verdicts.filter(({ faults }) => !faults.length).length
    const lines = verdicts.flatMap((verdict, index) => linesOf(verdict, index + 1, words))
    lines.push(plans.length ? `Valid: ${valid} of ${plural(plans.length, 'plan')}.` : 'The result has no plan.')
    print(lines)
    verdicts.forEach(({ evaluation }, index) => {
      if (!evaluation.conflicts.length) warnOfLoads(index + 1, evaluation.bins, words)
    })
    if (!plans.length || valid < plans.length) process.exitCode = INVALID
  },
}

import { PLAN_FORMATS, type PlanFormat } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { NAMED_PICKS, pickPlan, type NamedPick } from '@shared/fronts/pareto'
import type { Plan, Result } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { listed, plural } from '@shared/presentation/wording'
import { accessSync, constants, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { resultJson } from '../export/json'
import { writeFileAtomically } from '../files/atomic-write'
import { diskCause } from '../files/disk-errors'
import { usageError, type Flag, type Flags } from './flags'
import { warnOfFront } from './load-warnings'

export const OUTPUT_FLAGS: Record<string, Flag> = {
  out: { value: 'RESULT.json', help: 'Write every plan of the front' },
  pdf: { value: 'PLAN.pdf', help: 'Write the packing plan of the picked plan' },
  labels: { value: 'LABELS.pdf', help: 'Write a label for each of its pieces' },
  xlsx: { value: 'PLAN.xlsx', help: 'Write it as a workbook' },
  csv: { value: 'PLAN.csv', help: 'Write it with a row for each piece' },
  'late-orders': { value: 'LATE.csv', help: 'Write its late orders, with their new arrival times' },
  bookings: { value: 'BOOKINGS.xlsx', help: 'Write its booking lists, a sheet for each carrier, or one table as .csv' },
  carrier: { value: 'TYPE', help: 'Keep the booking list to this vehicle type or service' },
  pick: { value: 'cheapest|earliest|balanced|N', help: 'The plan to export; N counts from 1 (default balanced)' },
  paper: { choices: ['A4', 'Letter'], help: "The PDF's paper (default A4)" },
  company: { value: 'NAME', help: 'Print this name on the PDF and the labels' },
  notes: { value: 'TEXT', help: "Print this on the PDF's first page" },
  'dock-copy': { help: 'Leave prices and the trade-off out of the PDF and the tables' },
}

const FILE_FLAGS = ['out', ...PLAN_FORMATS]

/** Finds, before any time is spent, what would keep the results from being saved. */
export function checkOutputs(flags: Flags): void {
  const pick = flags.text('pick') ?? 'balanced'
  if (!NAMED_PICKS.includes(pick as NamedPick) && !/^[1-9]\d*$/.test(pick)) {
    throw usageError(`--pick must be cheapest, earliest, balanced or a plan's number from 1, not "${pick}".`)
  }
  if (flags.has('dock-copy') && !PLAN_FORMATS.some((name) => flags.has(name)))
    throw usageError('--dock-copy needs a file to write, such as --pdf PLAN.pdf. The result file always has prices.')
  if (flags.has('carrier') && !flags.has('bookings')) throw usageError('--carrier needs --bookings BOOKINGS.xlsx.')
  const taken = new Set(
    [...flags.positionals, ...['items', 'bins', 'products'].flatMap((name) => flags.text(name) ?? [])].map((path) =>
      resolve(path),
    ),
  )
  for (const name of FILE_FLAGS) {
    const path = flags.text(name)
    if (path === undefined) continue
    if (taken.has(resolve(path))) throw usageError(`--${name} ${path} would overwrite another file of this command.`)
    taken.add(resolve(path))
    try {
      const existing = statSync(path, { throwIfNoEntry: false })
      if (existing?.isDirectory() || !path) throw Object.assign(new Error(), { code: 'EISDIR' })
      accessSync(existing ? path : dirname(resolve(path)), constants.W_OK)
    } catch (error) {
      throw usageError(`--${name} ${path} cannot be written: ${diskCause(error) ?? (error as Error).message}.`)
    }
  }
}

function pickedIndex(flags: Flags, { plans, objectives }: Result): number {
  const pick = flags.text('pick') ?? 'balanced'
  const index = /^\d/.test(pick) ? Number(pick) - 1 : pickPlan(plans, objectives, pick as NamedPick)
  if (index >= plans.length)
    throw new LoadfrontError('input', `--pick ${pick} is too high: the front has ${plural(plans.length, 'plan')}.`)
  return index
}

/** The numbers of the bins that `--carrier` asks for, or undefined for all. */
function carrierBins(flags: Flags, { bins }: Plan): number[] | undefined {
  const carrier = flags.text('carrier')
  if (carrier === undefined) return undefined
  const numbers = bins.flatMap(({ type }, index) => (type === carrier ? index + 1 : []))
  if (numbers.length) return numbers
  const used = listed([...new Set(bins.map(({ type }) => type))], 10) || 'no carrier'
  throw usageError(`--carrier ${carrier} carries nothing in this plan, which uses ${used}.`)
}

const PARTS: Partial<Record<PlanFormat, string>> = {
  'late-orders': 'the late orders of ',
  bookings: 'the bookings of ',
}

/** The result comes first, so that a failed export cannot lose it. */
export async function writeOutputs(
  flags: Flags,
  shipment: Shipment,
  result: Result,
  thinnedFrom?: number,
): Promise<void> {
  const write = async (
    name: string,
    what: string,
    render: () => Promise<{ bytes: Uint8Array | Iterable<string>; warnings?: string[] }>,
  ): Promise<void> => {
    const path = flags.text(name)
    if (!path) return
    const { bytes, warnings = [] } = await render()
    await writeFileAtomically(path, bytes)
    for (const warning of warnings) console.error(`Warning: ${warning}`)
    console.log(`Wrote ${what} to ${path}`)
  }
  await write('out', plural(result.plans.length, 'plan'), async () => ({ bytes: resultJson(result) }))
  const planIndex = pickedIndex(flags, result)
  warnOfFront(shipment, result.plans, planIndex)
  const options = {
    paper: flags.text<'A4' | 'Letter'>('paper') ?? 'A4',
    company: flags.text('company'),
    notes: flags.text('notes'),
    dockCopy: flags.has('dock-copy'),
  }
  for (const format of PLAN_FORMATS) {
    await write(format, `${PARTS[format] ?? ''}plan ${planIndex + 1}`, async () => {
      const bins = format === 'bookings' ? carrierBins(flags, result.plans[planIndex]) : undefined
      const asCsv = /\.csv$/i.test(flags.text(format) ?? '')
      const request = { shipment, result, planIndex, thinnedFrom, asCsv, options: { ...options, bins } }
      return (await import('../export/export-plan')).exportPlan(format, request)
    })
  }
}

import { exceeds } from '@shared/basics/numbers'
import type { LoadingStep, StackedPiece } from '@shared/presentation/loading-steps'
import { formatNumber, type Wording } from '@shared/presentation/wording'
import type { Letters } from './letters'

export const TIPPED = { width: 'on its side', length: 'on end' }

/** Neighbouring tiers of one item that stand the same way up. */
export function runsOf(tiers: StackedPiece[]): StackedPiece[][] {
  const runs: StackedPiece[][] = []
  for (const tier of tiers) {
    const run = runs.at(-1)
    if (run?.[0].item === tier.item && run[0].box.height === tier.box.height) run.push(tier)
    else runs.push([tier])
  }
  return runs
}

/** "24 × A, 4 across, 3 high, 2 deep", or "Stack, bottom to top: 2 × A, B". */
export function describeStep({ entries, across, deep, tiers }: LoadingStep, letterOf: Letters): string {
  const runs = runsOf(tiers)
  const counts = Object.entries({ across, high: runs.length > 1 ? 1 : tiers.length, deep })
  const shape = counts.filter(([, count]) => count > 1).map(([way, count]) => `${formatNumber(count)} ${way}`)
  if (runs.length === 1) return [`${formatNumber(entries.length)} × ${letterOf(tiers[0].item)}`, ...shape].join(', ')
  const list = runs.map((run) => `${run.length > 1 ? `${run.length} × ` : ''}${letterOf(run[0].item)}`).join(', ')
  if (!shape.length) return `Stack, bottom to top: ${list}`
  return `${formatNumber(across * deep)} stacks, ${shape.join(', ')}, each bottom to top: ${list}`
}

function sideUp({ placement: { up = 'height' }, box }: StackedPiece, wording: Wording): string {
  if (up === 'height') return 'upright'
  return `${TIPPED[up]}, ${wording.length(box.height)} tall`
}

/** "upright, long side across", "on end, 60 cm tall, long side lengthwise". */
export function describeOrientation(tiers: StackedPiece[], letterOf: Letters, wording: Wording): string {
  const ways = tiers.map((tier) => sideUp(tier, wording))
  const named = new Set(tiers.map(({ item }, tier) => `${letterOf(item)} ${ways[tier]}`))
  const up = new Set(ways).size === 1 ? ways[0] : [...named].join('; ')
  const { width, length } = tiers[0].box
  if (!exceeds(Math.abs(width - length), 0)) return up
  return `${up}, long side ${width > length ? 'across' : 'lengthwise'}`
}

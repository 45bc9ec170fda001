import type { BinReport, PieceReport } from '../model/reports'
import type { Item } from '../model/shipment'

/** In the order in which they are offered. The first that a shipment has is shown at first. */
const COLOUR_MODES = ['stop', 'order', 'lane', 'lateness', 'item'] as const
export type ColourMode = (typeof COLOUR_MODES)[number]

/** These share no factor, so neighbours differ in both, and a pair of them returns only after 72 groups. */
export const HUE_COUNT = 8
export const PATTERNS = ['plain', 'rising', 'dots', 'falling', 'grid', 'rows', 'rings', 'columns', 'cross'] as const
export type Pattern = (typeof PATTERNS)[number]

/** How a group is told from others. `none` is for the pieces that lack the field. */
export interface Swatch {
  hue: number | 'none' | 'late' | 'punctual'
  pattern: Pattern
}

/** Pieces that are drawn alike. */
export interface ColourGroup extends Swatch {
  rank: number
  label: string
  /** What is written on a piece, longest first. Empty where its id or its late flag says it already. */
  tags: string[]
}

/** The modes that say something about these items, which must be those in force. */
export function colourModes(items: readonly Item[]): ColourMode[] {
  const isUsed = (field: 'stop' | 'order' | 'lane'): boolean => items.some((item) => item[field] !== undefined)
  return COLOUR_MODES.filter((mode) => mode === 'lateness' || mode === 'item' || isUsed(mode))
}

export function swatchAt(rank: number): Swatch {
  return { hue: rank % HUE_COUNT, pattern: PATTERNS[rank % PATTERNS.length] }
}

const ON_TIME: ColourGroup = { rank: 0, label: 'On time', tags: [], hue: 'punctual', pattern: 'plain' }
const LATE: ColourGroup = { rank: 1, label: 'Late', tags: [], hue: 'late', pattern: 'rising' }

/** Which pieces are drawn alike, in any view. A group looks the same in every plan of a shipment. */
export class Colouring {
  private readonly groups = new Map<string | number | undefined, ColourGroup>()

  constructor(
    readonly mode: ColourMode,
    items: readonly Item[],
  ) {
    if (mode === 'lateness') return
    const values = [...new Set(items.flatMap((item) => this.valueOf(item) ?? []))]
    if (mode === 'stop') values.sort((a, b) => Number(a) - Number(b))
    values.forEach((value, rank) => {
      const label = mode === 'stop' ? `Stop ${value}` : String(value)
      const tags = mode === 'stop' ? [label, `S${value}`] : mode === 'item' ? [] : [label]
      this.groups.set(value, { rank, label, tags, ...swatchAt(rank) })
    })
    this.groups.set(undefined, { rank: values.length, label: `No ${mode}`, tags: [], hue: 'none', pattern: 'plain' })
  }

  groupOf({ item, lateness }: PieceReport): ColourGroup {
    return this.groups.get(this.valueOf(item)) ?? (lateness ? LATE : ON_TIME)
  }

  /** Those that these bins carry, in the legend's order. */
  groupsIn(bins: readonly BinReport[]): ColourGroup[] {
    const found = new Set<ColourGroup>()
    for (const { pieces } of bins) for (const piece of pieces) found.add(this.groupOf(piece))
    return [...found].sort((a, b) => a.rank - b.rank)
  }

  private valueOf(item: Item): string | number | undefined {
    return this.mode === 'lateness' ? undefined : item[this.mode === 'item' ? 'id' : this.mode]
  }
}

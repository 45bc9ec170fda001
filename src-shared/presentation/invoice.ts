import { groupBy } from '../basics/group-by'
import { sumOf, tidy } from '../basics/numbers'
import type { BinReport, PieceReport } from '../model/reports'
import { describeTerms } from './price-wording'
import type { Wording } from './wording'

/** What a carrier would bill on one line. The four parts add up to `cost`. */
export interface InvoiceLine {
  pieces: PieceReport[]
  cost: number
  freight: number
  fuel: number
  stops: number
  fixed: number
  /** "480 kg, billed as 499 kg at 0.4377, plus 10.5% fuel". */
  text: string
}

function lineOf(bin: BinReport, entries: number[] | undefined, isFirst: boolean, words: Wording): InvoiceLine {
  const type = isFirst ? bin.type : { ...bin.type, cost: 0 }
  const charges = entries?.flatMap((entry) => bin.terms.charges[entry] ?? []) ?? bin.terms.charges
  const terms = { ...bin.terms, charges, furtherStops: isFirst ? bin.terms.furtherStops : 0 }
  const freight = tidy(sumOf(charges, ({ price }) => price))
  const fuel = tidy(freight * (type.tariff?.surcharge ?? 0))
  const stops = tidy(terms.furtherStops * (type.stopCost ?? 0))
  return {
    pieces: entries?.map((entry) => bin.pieces[entry]) ?? bin.pieces,
    cost: tidy(freight + fuel + stops + type.cost),
    freight,
    fuel,
    stops,
    fixed: type.cost,
    text: describeTerms(type, terms, words),
  }
}

/** A bin's whole price. */
export function invoiceTotal(bin: BinReport, words: Wording): InvoiceLine {
  return lineOf(bin, undefined, true, words)
}

/** One line for a bin, or where pieces are billed alone, one for each piece or item. The first bears the bin's own charges. */
export function invoiceLines(bin: BinReport, words: Wording, per: 'piece' | 'item'): InvoiceLine[] {
  if (bin.type.tariff?.per !== 'piece' || !bin.pieces.length) return [invoiceTotal(bin, words)]
  const groups = groupBy([...bin.pieces.keys()], (entry) => (per === 'piece' ? entry : bin.pieces[entry].item.id))
  return [...groups.values()].map((entries, index) => lineOf(bin, entries, !index, words))
}

/** "3 × P-1", for each item. */
export function goodsOf(pieces: readonly PieceReport[]): string[] {
  return [...groupBy(pieces, ({ item }) => item.id)].map(([id, { length }]) => `${length} × ${id}`)
}

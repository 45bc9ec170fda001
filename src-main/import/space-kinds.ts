import { valuesOf } from './column-values'
import { plainHeader } from './headers'
import type { Table } from './table'

const BY_FAMILY = { volume: 'volume', area: 'floor area', ldm: 'loading metres', pallets: 'pallet places' } as const

export type SpaceKind = (typeof BY_FAMILY)[keyof typeof BY_FAMILY]

const BY_WORD: [SpaceKind, RegExp][] = [
  [
    'loading metres',
    /ldm|loa?d(ing)?met|la(a)?demet|laadmet|linear(met|f)|metr[eoi]s?(line|de?(plancher|carga)|ladun)|^mpl$/,
  ],
  ['volume', /^vol|volum|cbm|cub[ei]|cubag|kuba|inhoud|objetosc|hacim|[体體容][积積]/],
  ['pallet places', /pall?et|stellpl|places|positions/],
  ['floor area', /area|flache|surface|superficie|oppervlak|powierzchnia|面[积積]/],
]

/** What a column of spaces measures, by its unit or else its header. Undefined for a bare "Space". */
export function spaceKindOf(table: Table, column: number): SpaceKind | undefined {
  const family = valuesOf(table, column).unit?.family
  const header = plainHeader(table.headers[column])
  return BY_FAMILY[family as keyof typeof BY_FAMILY] ?? BY_WORD.find(([, words]) => words.test(header))?.[0]
}

import type { TableChoices } from '@shared/api/import'
import { readFlag } from '@shared/cells/flags'
import { isOfPallets, type RuleKey } from '@shared/fields/field'
import { presetNamed } from '@shared/model/pallet-presets'
import { shareFitting, valuesOf } from './column-fit'
import { FIELDS, type ColumnField } from './fields'
import { plainHeader } from './header-text'
import { contentsColumn } from './products/columns'
import type { HeaderMatch, Table } from './table'

const anyOf = (words: string): string => `(${words.split(/\s+/).join('|')})`
const headersLike = (forms: string): RegExp => new RegExp(`^${anyOf(forms)}$`)

const COUNT = `${anyOf('max(imum|imal)? noof numberof qty(of)? anzahl anz nombrede nb(re)?(de)? n(umer)?o?de aantal')}{0,2}`
const CARTONS = anyOf(`cartons? ctns? cases? cs box(es)? packs? packages? pkgs? outers? kartons? ktn krt ve vpe gebinde
  [kc]olli colis caisses? cajas? bultos dozen`)
const UNITS = anyOf(`units? pieces? pcs qty quantity items stuck stk menge anzahl unites qte quantite unidades uds
  cantidad stuks aantal`)
const PER = `${anyOf('per pro je par por x')}?`
const PALLET = anyOf('(euro)?pall?et(s|tes?|ten)? plt pal pale skid tarima')
const LAYER = anyOf('layer tier lage couche niveau lit capa nivel cama laag')
const LAYERS = anyOf('layers tiers lagen couches niveaux lits capas niveles camas')
const TYPE = anyOf('type? kind size format art tipo soort')

/** Here the order of words matters: layers per pallet are not pallets per layer, and "Pallet qty" counts pallets. */
const HEADERS: Record<string, RegExp> = {
  pallet: headersLike(
    `${PALLET}${TYPE} ${TYPE}(of|de)?${PALLET} palleti[sz]eon lademittel ladungstrager ladehilfsmittel`,
  ),
  perPallet: headersLike(`perpallet ${COUNT}${CARTONS}${PER}(full)?${PALLET} palettenfaktor`),
  perLayer: headersLike(`perlayer (pallet)?tie? ${COUNT}${CARTONS}${PER}${LAYER} lagenfaktor`),
  palletLayers: headersLike(`(pallet)?hi pallethigh ${PALLET}${LAYERS} ${COUNT}${LAYERS}${PER}${PALLET}`),
  tiHi: headersLike('(pallet)?tie?x?hi(gh)?'),
}

/** These count cartons only where a carton is not said to hold several units. */
const OF_UNITS: Record<string, RegExp> = {
  perPallet: headersLike(`${COUNT}${UNITS}${PER}${PALLET}`),
  perLayer: headersLike(`${COUNT}${UNITS}${PER}${LAYER}`),
}

const BARE_PALLET = headersLike(PALLET)

export const TI_HI = /^(\d+)\s*[x×*/]\s*(\d+)$/i

function holds(table: Table, column: number, field: ColumnField): boolean {
  const { key } = field
  const header = table.headers[column]
  const names = [header, header.replace(/[([].*?[)\]]/g, ''), ...table.headerParts[column].slice(-1)].map(plainHeader)
  const says = (form: RegExp | undefined): boolean => names.some((name) => form?.test(name))
  if (![HEADERS[key], OF_UNITS[key], BARE_PALLET].some(says)) return false
  const values = valuesOf(table, column)
  if (key === 'tiHi') return says(HEADERS.tiHi) && values.some((text) => TI_HI.test(text))
  if (key !== 'pallet')
    return (
      shareFitting(table, column, field) >= 0.5 &&
      (says(HEADERS[key]) || (says(OF_UNITS[key]) && contentsColumn(table, true) === undefined))
    )
  // Alone, "Pallet" more often numbers or counts pallets, or says whether a piece is one.
  const isWord = (text: string): boolean => !/\d/.test(text) && text.length > 2 && readFlag(text) === undefined
  const namesTypes = values.some(presetNamed) || values.every(isWord)
  return values.length > 0 && (says(HEADERS.pallet) || (BARE_PALLET.test(names[1]) && namesTypes))
}

/** The columns that seem to say how cartons go on pallets. */
export function palletMatches(table: Table): HeaderMatch[] {
  const fields = FIELDS[table.kind].filter(isOfPallets)
  return table.headers.flatMap((_, column) =>
    fields.filter((field) => holds(table, column, field)).map((field) => ({ field, column, rank: 0 })),
  )
}

/** To choose a column for one of their fields is to ask for pallets too. */
export function asksForPallets(rules: readonly RuleKey[] = [], { mapping = {} }: TableChoices = {}): boolean {
  const isChosen = (field: ColumnField): boolean => isOfPallets(field) && (mapping[field.key] ?? null) !== null
  return rules.includes('pallets') || FIELDS.items.some(isChosen)
}

import { plainHeader } from './header-text'
import type { Cell } from './sheet'

const WORD = `(grand|sub|sous|zwischen|eind|end|genel|ara)?(total(e|es|i|s)?|totaux|tot|ttl|totaal|sum|summe|somme|somma|suma|soma|som|gesamt(summe|gewicht)?|insgesamt|razem|ogo[lł]em|[lł]acznie|toplam[ı]?|celkem|totalt|итого|всего)|[合总總小共][计計]`
const LABEL = new RegExp(`^(${WORD})(general|generale|geral|weight|gewicht)?$`)
const LABEL_WORD = new RegExp(`^(${WORD})$`)

/** Spares the many cells that cannot be a label the cost of a closer look. */
const MAY_BE_LABEL = /tot|ttl|s[uo]m|gesamt|razem|og[oó]|cznie|toplam|celkem|итого|всего|[计計]/i

/** How a cell calls its row a total. */
export type Label = 'plain' | 'among words' | undefined

export function labelIn(cell: Cell): Label {
  if (typeof cell !== 'string' || cell.length > 60) return undefined
  // "Gross weight:" under a table.
  if (!MAY_BE_LABEL.test(cell)) return /[:：]$/.test(cell) && /\p{L}\s?[:：]$/u.test(cell) ? 'among words' : undefined
  if (LABEL.test(plainHeader(cell))) return 'plain'
  return cell.split(/\P{L}+/u).some((word) => LABEL_WORD.test(plainHeader(word))) ? 'among words' : undefined
}

export function isPlainLabel(cell: Cell): boolean {
  return labelIn(cell) === 'plain'
}

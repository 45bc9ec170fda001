import { SIDES, type Side } from '../model/plan'
import { readFlag } from './flags'

const NAMES: Record<Side, RegExp> = {
  height: /^(h|height|höhe|hoehe|hauteur|alto|altura|hoogte)$/,
  width: /^(w|b|width|breite|largeur|ancho|breedte)$/,
  length: /^(l|length|länge|laenge|longueur|largo|lengte)$/,
}

/** The answer to "This side up?": yes, no, or the sides that may be vertical, as in "height, width". */
export function readSides(text: string): Side[] | undefined {
  const upright = /^(any|all)$/i.test(text) ? false : readFlag(text)
  if (upright !== undefined) return upright ? ['height'] : [...SIDES]
  const words = text
    .toLowerCase()
    .split(/[\s,;|/+]+/)
    .filter((word) => word && !/^(or|and)$/.test(word))
  const named = words.map((word) => SIDES.find((side) => NAMES[side].test(word)))
  return named.length && named.every(Boolean) ? SIDES.filter((side) => named.includes(side)) : undefined
}

export function writeSides(sides: readonly unknown[]): string {
  if (SIDES.every((side) => sides.includes(side))) return 'no'
  return sides.length === 1 && sides[0] === 'height' ? 'yes' : sides.join(', ')
}

import { readFlag } from '@shared/cells/flags'
import { plainHeader, splitWords } from './header-text'
import { hasAny, wordingOf } from './header-words'
import { remembering } from './remembering'

/** How a piece may stand: only as it is given, turned on the floor, or on any side. */
export type Orientation = 'fixed' | 'upright' | 'any'

const WORDS: Record<Orientation, string> = {
  fixed: `none lengthwise lengthways asis original langs laengs aucune aucun ninguna ninguno fijo nenhuma fixo nessuna fisso brak
    stala sabit 无`,
  upright: `up thissideup thiswayup standing yaw z stehend debout depie vertikal empe inpiedi staand pionowo dik
    dieseseiteoben esteladoarriba 直立 立放 正放`,
  any: `all any free full unrestricted xyz 3d alle beliebig frei tous toutes libre todas todos cualquiera cualquier vrij livre
    qualquer tutte tutti libera libero qualsiasi dowolna dowolnie dowolny serbest hepsi 任意 自由`,
}
const BY_WORD = new Map(
  Object.entries(WORDS).flatMap(([orientation, words]) =>
    words.split(/\s+/).map((word) => [word, orientation as Orientation] as const),
  ),
)
/** They add nothing in "any side" or "Z axis only". */
const BESIDE = /^(sides?|ways?|directions?|ax[ie]s|only|keep|allowed|rotations?|orientations?|seiten?|sens|lados?)$/

/** What a word says in a column with this header. A horizontal rotation keeps a piece upright, as a vertical orientation does. */
function readOrientation(text: string, header: string): Orientation | undefined {
  if (text.length > 40 || readFlag(text) !== undefined) return undefined
  const word = splitWords(text)
    .map(plainHeader)
    .filter((one) => !BESIDE.test(one))
    .join('')
  const isOfTurning = wordingOf(header).meanings.has('rotate')
  if (isOfTurning ? /^(hori[zs]onta+le?|orizzontale|90|水平)$/.test(word) : /^vertica+le?$/.test(word)) return 'upright'
  const listed = BY_WORD.get(plainHeader(text)) ?? BY_WORD.get(word)
  const wording = wordingOf(text)
  if (listed || wording.unknown) return listed
  const forbids = wording.meanings.has('not')
  if (hasAny(wording, ['upright'])) return forbids ? undefined : 'upright'
  if (hasAny(wording, ['tilt'])) return forbids ? 'upright' : 'any'
  const isOfPlacing = [...wording.meanings].every((meaning) => ['not', 'rotate', 'orientation'].includes(meaning))
  return forbids && isOfPlacing ? 'fixed' : undefined
}

/** Some programs count the ways in which a box may stand. */
const BY_COUNT: Record<string, Orientation> = { 1: 'fixed', 2: 'upright', 6: 'any' }

/** What each cell of a column says. Undefined for a yes or a no, and for what is not known. */
export function readOrientations(texts: readonly string[], header: string): (Orientation | undefined)[] {
  const areCounts = texts.includes('6') && texts.every((text) => /^[126]?$/.test(text))
  return texts.map(areCounts ? (text) => BY_COUNT[text] : remembering((text) => readOrientation(text, header)))
}

/** The answer of a cell that repeats its header, as "Fragile" and "Non-fragile" do under "Fragile". */
export function readEcho(text: string, meaning: string): boolean | undefined {
  const { meanings, unknown } = wordingOf(text)
  if (unknown || !meanings.has(meaning)) return undefined
  const denies = meanings.has('not') || /^no\b/i.test(text)
  return meanings.size === 1 + Number(denies) ? !denies : undefined
}

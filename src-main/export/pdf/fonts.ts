import { sumOf } from '@shared/basics/numbers'
import { plural } from '@shared/presentation/wording'
import { createRequire } from 'node:module'

export type Weight = 'regular' | 'bold'

/** The build copies the last, for Chinese and Japanese, out of a package that has eight more weights than we need. */
const REGULAR = ['dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf', 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf', '#cjk-font']

/** A character is set in the first font that has it. A font is opened only when those before it fail. */
const FONT_CHAINS: Record<Weight, string[]> = {
  regular: REGULAR,
  bold: ['dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf', ...REGULAR],
}

const REPLACEMENT = '\uFFFD'
const LISTED_CHARACTERS = 12
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u
/** A right-to-left phrase, or any one character. */
const CLUSTERS =
  /(?:(?!\p{N})[\p{Script=Hebrew}\p{Script=Arabic}]\p{M}*(?: (?=[\p{Script=Hebrew}\p{Script=Arabic}]))?)+|./gsu

/** PDFKit's embedded font, which its typings leave out. */
export interface EmbeddedFont {
  id: string
  font: { hasGlyphForCodePoint(codePoint: number): boolean }
  encode(text: string, features: string[]): [string[], { advanceWidth: number }[]]
  ref(): PDFKit.PDFKitReference
}

/** Glyphs of one font, as the hexadecimal codes that a PDF shows. The width is for a size of 1. */
interface Run {
  font: EmbeddedFont
  codes: string
  width: number
}

/** Text as it can be printed: accents composed, any white space a plain space, invisible characters gone. */
export function printable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text
  return text
    .normalize('NFC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s/g, ' ')
}

/**
 * Turns text into glyphs one character at a time. That is many times faster than shaping each string, and it forms
 * no ligatures, so a search finds every id. Only right-to-left phrases are shaped.
 */
export class Fonts {
  readonly used = new Set<EmbeddedFont>()
  private readonly opened = new Map<string, EmbeddedFont>()
  private readonly glyphs = { regular: new Map<string, Run>(), bold: new Map<string, Run>() }
  private readonly missing = new Set<string>()

  constructor(private readonly document: PDFKit.PDFDocument) {}

  widthOf(text: string, weight: Weight): number {
    let width = 0
    for (const cluster of clustersOf(text)) width += this.glyphsOf(cluster, weight).width
    return width
  }

  runsOf(text: string, weight: Weight): Run[] {
    const runs: Run[] = []
    for (const cluster of clustersOf(text)) {
      const glyphs = this.glyphsOf(cluster, weight)
      const last = runs.at(-1)
      if (last?.font === glyphs.font) {
        last.codes += glyphs.codes
        last.width += glyphs.width
      } else runs.push({ ...glyphs })
    }
    return runs
  }

  warnings(): string[] {
    if (!this.missing.size) return []
    const listed = [...this.missing].slice(0, LISTED_CHARACTERS).map(describeCharacter).join(', ')
    const others = this.missing.size - LISTED_CHARACTERS
    const list = others > 0 ? `${listed} and ${others} more` : listed
    return [`The PDF's fonts lack ${plural(this.missing.size, 'character')}, printed as ${REPLACEMENT}: ${list}.`]
  }

  private glyphsOf(cluster: string, weight: Weight): Run {
    const glyphs = this.glyphs[weight].get(cluster) ?? this.encode(cluster, weight)
    this.glyphs[weight].set(cluster, glyphs)
    return glyphs
  }

  private encode(cluster: string, weight: Weight): Run {
    const font = this.fontFor(cluster, weight)
    if (!font) {
      const characters = [...cluster]
      for (const character of characters) if (!this.fontFor(character, weight)) this.missing.add(character)
      return this.encode(REPLACEMENT.repeat(characters.length), weight)
    }
    this.used.add(font)
    const [codes, positions] = font.encode(cluster, [])
    return { font, codes: codes.join(''), width: sumOf(positions, ({ advanceWidth }) => advanceWidth) / 1000 }
  }

  private fontFor(cluster: string, weight: Weight): EmbeddedFont | undefined {
    if (/\p{Cc}/u.test(cluster)) return undefined
    const codePoints = [...cluster].map(codePointOf)
    for (const file of FONT_CHAINS[weight]) {
      const embedded = this.opened.get(file) ?? this.open(file)
      if (codePoints.every((codePoint) => embedded.font.hasGlyphForCodePoint(codePoint))) return embedded
    }
    return undefined
  }

  private open(file: string): EmbeddedFont {
    // Package resolution finds the file from the sources, the bundle, an installed package and an asar alike.
    this.document.font(createRequire(import.meta.url).resolve(file))
    const { _font: embedded } = this.document as unknown as { _font: EmbeddedFont }
    this.opened.set(file, embedded)
    return embedded
  }
}

function clustersOf(text: string): Iterable<string> {
  const shown = printable(text)
  return RIGHT_TO_LEFT.test(shown) ? (shown.match(CLUSTERS) ?? []) : shown
}

function codePointOf(character: string): number {
  return character.codePointAt(0) ?? 0
}

function describeCharacter(character: string): string {
  const code = `U+${codePointOf(character).toString(16).toUpperCase().padStart(4, '0')}`
  return /\p{C}/u.test(character) ? code : `${character} (${code})`
}

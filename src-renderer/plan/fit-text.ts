import { shortened } from '@shared/presentation/captions'
import type { Box } from '@shared/presentation/drawing'

export const CAPTION_SIZE = 10
export const LINE_HEIGHT = 12
const NUMBER_HEIGHT = 15
/** Fewer characters than this tell no id from another. */
const FEWEST = 5
const NARROW_CHARACTER = 3

let ruler: CanvasRenderingContext2D | null | undefined
const widths = new Map<string, number>()

function widthOfCharacter(character: string): number {
  if (ruler === undefined) {
    ruler = document.createElement('canvas').getContext('2d')
    if (ruler) ruler.font = `${CAPTION_SIZE}px ${getComputedStyle(document.body).fontFamily}`
  }
  const width = widths.get(character) ?? ruler?.measureText(character).width ?? CAPTION_SIZE
  widths.set(character, width)
  return width
}

function fits(text: string, width: number): boolean {
  return [...text].reduce((sum, character) => sum + widthOfCharacter(character), 0) <= width
}

/** As much of a caption as fits. It is measured, since what spills over is hidden by the next piece, and that is an id's end. */
function fitted(text: string, width: number): string | undefined {
  if (fits(text, width)) return text
  for (let room = Math.min(text.length, Math.floor(width / NARROW_CHARACTER)); room >= FEWEST; room--) {
    const caption = shortened(text, room)
    if (fits(caption, width)) return caption
  }
  return undefined
}

/** The size of a piece's number. Below 7 it is not worth writing. */
export function numberSize(label: string, { width, height }: Box): number | undefined {
  const size = Math.min(14, height - 2, (1.5 * (width - 2)) / label.length - 1)
  return size >= 7 ? size : undefined
}

/** Under the number, as many lines as fit. Each is given by its wordings, longest first. */
export function captionsIn({ width, height }: Box, wordings: string[][]): string[] {
  const lines = Math.floor((height - NUMBER_HEIGHT - 2) / LINE_HEIGHT)
  if (lines < 1) return []
  const room = width - 4
  return wordings
    .flatMap((texts) => (texts.find((text) => fits(text, room)) ?? fitted(texts.at(-1) ?? '', room)) || [])
    .slice(0, lines)
}

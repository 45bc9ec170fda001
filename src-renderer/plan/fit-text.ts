import { shortened } from '@shared/presentation/captions'

export const CAPTION_SIZE = 10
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

export function fits(text: string, width: number): boolean {
  return [...text].reduce((sum, character) => sum + widthOfCharacter(character), 0) <= width
}

/** As much of a caption as fits. It is measured, since what spills over is hidden by the next piece, and that is an id's end. */
export function fitted(text: string, width: number): string | undefined {
  if (fits(text, width)) return text
  for (let room = Math.min(text.length, Math.floor(width / NARROW_CHARACTER)); room >= FEWEST; room--) {
    const caption = shortened(text, room)
    if (fits(caption, width)) return caption
  }
  return undefined
}

import type { ColourGroup } from '@shared/presentation/colouring'
import type { SeenPiece } from '@shared/presentation/flat-views'
import type { Palette } from '../../theme/palette'
import { CAPTION_SIZE, captionsIn, LINE_HEIGHT, numberSize } from '../fit-text'
import { paintOf, strokeTile, TILE } from '../paint'

/** How much of its colour a piece loses at the far wall, and while another group is singled out. */
const HAZE = { far: 0.55, dimmed: 0.8 }
const FLAG = 12

export interface FlatLook {
  palette: Palette
  groupOf(seen: SeenPiece): ColourGroup
  isDimmed(group: ColourGroup): boolean
  /** The lines under a piece's number. Without this, nothing is written. */
  captionsOf?(seen: SeenPiece, group: ColourGroup): string[][]
}

const patterns = new Map<string, CanvasPattern | null>()

function fillOf(context: CanvasRenderingContext2D, group: ColourGroup): string | CanvasPattern {
  const { ground, stroke } = paintOf(group)
  if (group.pattern === 'plain') return ground
  const side = Math.round(TILE * devicePixelRatio)
  const key = [ground, group.pattern, side].join()
  if (!patterns.has(key)) {
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side })
    const tile = canvas.getContext('2d')
    if (!tile) return ground
    tile.scale(side / TILE, side / TILE)
    tile.fillStyle = ground
    tile.fillRect(0, 0, TILE, TILE)
    Object.assign(tile, { strokeStyle: stroke, globalAlpha: 0.45 })
    strokeTile(tile, group.pattern)
    const pattern = context.createPattern(canvas, 'repeat')
    pattern?.setTransform(new DOMMatrix().scale(TILE / side))
    patterns.set(key, pattern)
  }
  return patterns.get(key) ?? ground
}

function writeLabel(context: CanvasRenderingContext2D, seen: SeenPiece, look: FlatLook, font: string): void {
  const { clear, number } = seen
  const size = clear && numberSize(String(number), clear)
  if (!size || !look.captionsOf) return
  const group = look.groupOf(seen)
  const captions = captionsIn(clear, look.captionsOf(seen, group))
  const [x, y] = [clear.x + clear.width / 2, clear.y + (clear.height - captions.length * LINE_HEIGHT) / 2 + 1]
  Object.assign(context, { fillStyle: look.palette.text, strokeStyle: paintOf(group).ground, lineWidth: 2.5 })
  ;[String(number), ...captions].forEach((text, line) => {
    context.font = line ? `${CAPTION_SIZE}px ${font}` : `600 ${Math.floor(size)}px ${font}`
    const at = line ? y + 1.5 + line * LINE_HEIGHT : y
    if (group.pattern !== 'plain') context.strokeText(text, x, at)
    context.fillText(text, x, at)
  })
}

/** On a canvas, since an element for each of thousands of cartons would be slow. */
export function paintFlat(context: CanvasRenderingContext2D, pieces: readonly SeenPiece[], look: FlatLook): void {
  const font = getComputedStyle(document.body).fontFamily
  const nearest = pieces.at(-1)?.depth ?? 0
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' })
  for (const seen of pieces) {
    const { x, y, width, height } = seen
    const group = look.groupOf(seen)
    const cover = (alpha: number): void => {
      Object.assign(context, { globalAlpha: alpha, fillStyle: look.palette.surfaceRaised })
      context.fillRect(x, y, width, height)
      context.globalAlpha = 1
    }
    context.fillStyle = fillOf(context, group)
    context.fillRect(x, y, width, height)
    if (seen.depth > nearest) cover(HAZE.far * (seen.depth - nearest))
    if (seen.piece.lateness && look.captionsOf) {
      const flag = Math.min(FLAG, width / 2, height / 2)
      context.fillStyle = look.palette.warning
      context.fill(new Path2D(`M${x} ${y}h${flag}L${x} ${y + flag}z`))
    }
    Object.assign(context, { strokeStyle: paintOf(group).stroke, lineWidth: look.captionsOf ? 0.8 : 0.5 })
    context.strokeRect(x, y, width, height)
    writeLabel(context, seen, look, font)
    if (look.isDimmed(group)) cover(HAZE.dimmed)
  }
}

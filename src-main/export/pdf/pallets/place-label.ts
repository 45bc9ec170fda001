import type { Box } from '@shared/presentation/drawing'
import { tierNames, type PalletStack } from '../../content/pallet-stacks'
import type { Canvas, TextStyle } from '../canvas'
import { tagOf } from '../stop-marks'

const ID_SIZES = [8, 7.5, 7, 6.5, 6, 5.5, 5]
const PADDING = 1.5
const LEADING = 1.12
/** For the place's number and its stop's tag. */
const HEAD = 8
const NUMBER: TextStyle = { size: 6.5 }
const SEE_CHECKLIST = 'see list'

/** What is written in one place on the floor: its number, and its ids from the bottom up. */
export class PlaceLabel {
  private readonly names: string[]

  /** `riders` rest on this place and on others, or beside others. */
  constructor(
    private readonly canvas: Canvas,
    readonly stack: PalletStack,
    riders: PalletStack[],
  ) {
    const { stop: lowest } = stack.pieces[0].item
    this.names = [stack, ...riders]
      .flatMap((own) =>
        tierNames(own.pieces).map(
          ({ name, stop }) => `${name}${own === stack ? '' : '*'}${stop === lowest ? '' : ` (${tagOf(stop)})`}`,
        ),
      )
      .map((name, index) => (index ? `+ ${name}` : name))
  }

  /** The largest size at which all ids fit, or 0. */
  sizeIn(box: Box): number {
    return ID_SIZES.find((size) => this.linesIn(box, size, false)) ?? 0
  }

  draw(box: Box, largest: number): void {
    const { canvas } = this
    const number = String(this.stack.number)
    const smallest = ID_SIZES[ID_SIZES.length - 1]
    const numberSize = Math.min(NUMBER.size, box.height - 1, (box.width - 2) / canvas.widthOf(number, { size: 1 }))
    if (numberSize >= smallest - 1)
      canvas.text(number, box.x + PADDING, box.y + Math.min(HEAD + 1, box.height) / 2, { size: numberSize })
    const size = Math.min(largest, this.sizeIn(box)) || smallest
    const lines = this.linesIn(box, size, false) ?? this.linesIn(box, size, true) ?? this.pointer(box, size)
    const step = size * LEADING
    const top = box.y + Math.max(HEAD, (box.height + HEAD / 2 - lines.length * step) / 2)
    lines.forEach((line, index) =>
      canvas.text(line, box.x + box.width / 2, top + (index + 0.5) * step, { size, weight: 'bold', align: 'centre' }),
    )
  }

  /** A line for each tier if the place is deep enough, and else several to a line. */
  private linesIn({ width, height }: Box, size: number, breaksIds: boolean): string[] | undefined {
    const { canvas } = this
    const style: TextStyle = { size, weight: 'bold' }
    const room = width - 2 * PADDING
    const most = Math.floor((height - HEAD - 0.5) / (size * LEADING))
    const fits = (text: string): boolean => canvas.widthOf(text, style) <= room
    const parts = this.names.map((name) => (fits(name) ? [name] : name.split(/ (?=\([^(]*\)$)/)))
    if (!breaksIds && !parts.flat().every(fits)) return undefined
    const tiers = parts.flat().flatMap((part) => canvas.wrap(part, room, style))
    const lines = tiers.length <= most ? tiers : canvas.wrapPhrases(parts.flat(), ' ', room, style)
    return lines.length <= most ? lines : undefined
  }

  private pointer({ width, height }: Box, size: number): string[] {
    const fits =
      this.canvas.widthOf(SEE_CHECKLIST, { size, weight: 'bold' }) <= width && height >= HEAD + size * LEADING
    return fits ? [SEE_CHECKLIST] : []
  }
}

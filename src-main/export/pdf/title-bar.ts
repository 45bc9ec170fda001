import { INK } from './canvas'
import { HEADING, NOTE, type Block, type Flow } from './flow'

const SIGNATURE_WIDTH = 130

/** The head of a sheet, with a line for whoever did the work to sign. */
export function titleBar(flow: Flow, title: string, signedAs: string, size: number = HEADING.size): Block {
  const { canvas } = flow
  const heading = flow.paragraph(title, { ...HEADING, size }, flow.width - SIGNATURE_WIDTH - 10)
  const draw = (top: number): void => {
    canvas.rule(flow.left, top + 0.6, flow.width, INK.black, 1.2)
    heading.draw(top + 5)
    canvas.text(signedAs, flow.right - SIGNATURE_WIDTH, top + 15, NOTE)
    canvas.rule(flow.right - SIGNATURE_WIDTH + 38, top + 18, SIGNATURE_WIDTH - 38, INK.muted)
  }
  return { height: heading.height + 6, draw }
}

import { sumOf, tidy } from '@shared/basics/numbers'
import type { BinReport } from '@shared/model/reports'
import { ranges, shortened } from '@shared/presentation/captions'
import type { LoadingStep } from '@shared/presentation/loading-steps'
import { formatNumber } from '@shared/presentation/wording'
import type { Letters } from '../../content/letters'
import { describeOrientation, describeStep } from '../../content/step-wording'
import { INK, type TextStyle } from '../canvas'
import { NOTE, type Block, type Flow } from '../flow'
import { measure, type Report } from '../report'
import type { Section } from '../sections'
import { spaceOf } from './load-views'
import { solidsOf, type Solid } from './scene'
import { drawStepTag } from './scene-marks'
import { PICTURE, StepPicture } from './step-picture'

const HEADER_HEIGHT = 14
const PADDING = 5
const POSITION_WIDTH = 44
/** For the tick box and the step's number. */
const INDENT = 36
const ACTION: TextStyle = { size: 8.5, weight: 'bold' }
const DETAIL: TextStyle = { size: 7.5 }
const LINE = 9.5
/** The key names the rest. */
const NAMED_ITEMS = 4
const LONGEST_ID = 40
const LISTED_BASES = 8
/** The steps in one picture lie within this many vehicle widths along the load. */
const LONGEST_STRETCH = 1.6

function detailsOf({ wording }: Report, { tiers, restsOn }: LoadingStep, letterOf: Letters): string[] {
  const items = [...new Set(tiers.map(({ item }) => item))]
  const bases =
    restsOn.length > LISTED_BASES ? 'the load' : `${restsOn.length > 1 ? 'steps' : 'step'} ${ranges(restsOn)}`
  const names = items.map((item) => `${letterOf(item)} = ${shortened(item.id, LONGEST_ID)}`)
  return [
    `On ${restsOn.length ? bases : 'the floor'}, ${describeOrientation(tiers, letterOf, wording)}`,
    ...(tiers.some(({ lateness }) => lateness > 0) ? ['late'] : []),
    ...(items.length <= NAMED_ITEMS ? names : []),
  ]
}

/** The steps of one vehicle: a picture for every few, and beside it what to do. */
export class StepPanels {
  private readonly listLeft: number

  constructor(
    private readonly flow: Flow,
    private readonly report: Report,
    private readonly bin: BinReport,
    private readonly letterOf: Letters,
  ) {
    this.listLeft = flow.left + PICTURE.width + 10
  }

  section(steps: LoadingStep[], name: string): Section {
    const { flow } = this
    const unit = this.report.units.length
    const panels = this.panels(steps)
    const heading = (title: string): Block => flow.paragraph(title, { size: 10, weight: 'bold' })
    const guide = flow.paragraph(
      `Seen from the door. Shaded pieces go in now, and white ones are there already. Build a block from the front, a wall at a time. Distances${unit ? ` are in ${unit}, and` : ''} run to its lower front left corner, with left as seen from the door.`,
      NOTE,
    )
    const head = [heading(`${name}: loading steps`), guide]
    const heightOf = (blocks: Block[]): number => sumOf(blocks, ({ height }) => height)
    const print = (): void => {
      flow.skip(10)
      flow.reserve(heightOf([...head, ...panels.slice(0, 1)]))
      flow.add(...head)
      for (const panel of panels) {
        if (panel.height > flow.room) {
          flow.newPage()
          flow.add(heading(`${name}, continued`))
        }
        flow.add(panel)
      }
    }
    return { height: 10 + heightOf([...head, ...panels]), print }
  }

  /** A picture takes steps of one stop for as long as their lines fit beside it and none hides another. */
  private panels(steps: LoadingStep[]): Block[] {
    const space = spaceOf(this.bin)
    const stretch = LONGEST_STRETCH * space.high[0]
    const rows = steps.map((step) => this.row(step))
    const fronts = steps.map(({ box }) => box.y)
    for (let at = steps.length - 2; at >= 0; at--) fronts[at] = Math.min(fronts[at], fronts[at + 1])
    const panels: Block[] = []
    let loaded: Solid[] = []
    for (let first = 0; first < steps.length;) {
      const { box, tiers } = steps[first]
      let [end, height] = [first + 1, rows[first].height]
      for (; end < steps.length; end++) {
        const next = steps[end]
        height += rows[end].height
        const isNear = next.box.y + next.box.length - box.y <= stretch
        if (height > PICTURE.height + 2 * PADDING || !isNear || next.tiers[0].item.stop !== tiers[0].item.stop) break
      }
      loaded = loaded.filter(({ high }) => high[1] > fronts[first] - space.high[0] / 3)
      let picture = new StepPicture(space, steps.slice(first, end), loaded)
      while (end > first + 1 && !picture.showsEveryStep)
        picture = new StepPicture(space, steps.slice(first, --end), loaded)
      panels.push(this.panel(picture, rows.slice(first, end), steps.length))
      loaded.push(...picture.steps.flatMap(solidsOf))
      first = end
    }
    return panels
  }

  private positions(texts: string[], y: number, style: TextStyle): void {
    const { canvas, right } = this.flow
    texts.forEach((text, index) => {
      const size = style.size * Math.min(1, (POSITION_WIDTH - 3) / canvas.widthOf(text, style))
      canvas.text(text, right - 3 - (2 - index) * POSITION_WIDTH, y, { ...style, size, align: 'right' })
    })
  }

  private row(step: LoadingStep): Block {
    const { canvas, right } = this.flow
    const x = this.listLeft + INDENT
    const action = describeStep(step, this.letterOf)
      .split(/ (?=each)/)
      .flatMap((part) => canvas.wrap(part, right - x - 3 * POSITION_WIDTH + 6, ACTION))
    const details = canvas.wrapPhrases(detailsOf(this.report, step, this.letterOf), ' · ', right - x, DETAIL)
    const height = (action.length + details.length) * LINE + 4.5
    const draw = (top: number): void => {
      const y = top + 2.5 + LINE / 2
      const { box } = step
      canvas.box({ x: this.listLeft, y: y - 3, width: 8, height: 8 }, { stroke: INK.black, lineWidth: 0.7 })
      drawStepTag(canvas, step.number, { x: this.listLeft + 22, y: y + 1 })
      action.forEach((line, at) => canvas.text(line, x, y + at * LINE, ACTION))
      this.positions([box.y, box.x, box.seat].map(tidy).map(measure), y, { size: 8.5 })
      details.forEach((line, at) => canvas.text(line, x, y + (action.length + at) * LINE, DETAIL))
      canvas.rule(this.listLeft, top + height, right - this.listLeft, INK.rule)
    }
    return { height, draw }
  }

  private panel(picture: StepPicture, rows: Block[], stepCount: number): Block {
    const { canvas, left, width } = this.flow
    const { steps } = picture
    const { stop } = steps[0].tiers[0].item
    const numbers = [...new Set([steps[0].number, steps[steps.length - 1].number])].join('–')
    const title = `${steps.length > 1 ? 'Steps' : 'Step'} ${numbers} of ${formatNumber(stepCount)}${stop === undefined ? '' : ` · for stop ${stop}`}`
    const draw = (top: number): void => {
      const middle = top + HEADER_HEIGHT / 2 + 1
      canvas.box({ x: left, y: top + 2, width, height: HEADER_HEIGHT - 2 }, { fill: INK.shade })
      canvas.text(title, left + 3, middle, ACTION)
      this.positions(['From front', 'From left', 'From floor'], middle, { size: 7, weight: 'bold' })
      picture.draw(canvas, { x: left, y: top + HEADER_HEIGHT + PADDING - 1 }, this.letterOf)
      let y = top + HEADER_HEIGHT
      for (const row of rows) {
        row.draw(y)
        y += row.height
      }
    }
    return {
      height:
        HEADER_HEIGHT +
        Math.max(
          PICTURE.height + 2 * PADDING,
          sumOf(rows, ({ height }) => height),
        ),
      draw,
    }
  }
}

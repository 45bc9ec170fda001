import type { Box } from '@shared/presentation/drawing'
import { boundSteps } from '@shared/fronts/front-chart'
import { maxOf, minOf } from '@shared/basics/numbers'
import { paretoFront, valueOf } from '@shared/fronts/pareto'
import type { Plan } from '@shared/model/plan'
import type { Point } from '@shared/model/shipment'
import { formatNumber } from '@shared/presentation/wording'
import { axisFor, type Axis } from './axis'
import { INK, type Canvas, type Paint } from './canvas'
import { BODY, NOTE, type Block, type Flow } from './flow'
import { legend } from './marks'
import type { Report } from './report'

type TradedObjective = 'lateness' | 'imbalance'

const CHART_HEIGHT = 185
const BOUND_LINE: Paint = { stroke: INK.muted, lineWidth: 0.8, dashed: true }

function drawPlan(canvas: Canvas, point: Point, radius: number = 2.4): void {
  canvas.circle(point, radius, { fill: INK.white, stroke: INK.black, lineWidth: radius / 3 })
}

function drawChosenPlan(canvas: Canvas, point: Point): void {
  canvas.circle(point, 5.5, { fill: INK.white, stroke: INK.black, lineWidth: 1 })
  canvas.circle(point, 3.4, { fill: INK.black })
}

function drawBoundSample(canvas: Canvas, { x, y }: Point): void {
  canvas.box({ x: x - 7, y: y - 3, width: 14, height: 6 }, { fill: INK.shade })
  canvas.lines([[-7, 7].map((reach) => ({ x: x + reach, y: y - 3 }))], BOUND_LINE)
}

/** The corners of the line under which no plan exists, in the units of the objectives. */
function boundLine({ plans, objectives }: Report, objective: TradedObjective, across: Axis): Point[] {
  if (objective === 'imbalance') {
    // With lateness in play, each bound speaks only of plans that are at most as late.
    if (objectives.includes('lateness')) return []
    return [across.low, across.high].map((x) => ({ x, y: maxOf(plans, ({ costBound }) => costBound) }))
  }
  const corners = boundSteps(plans, objective).map(([x, y]) => ({ x, y }))
  return [{ x: across.low, y: corners[0].y }, ...corners]
}

function drawChart(canvas: Canvas, report: Report, objective: TradedObjective, frame: Box): void {
  const { plans, planIndex, units, wording } = report
  const traded = (plan: Plan): number => valueOf(plan, objective)
  const across = axisFor(minOf(plans, traded), maxOf(plans, traded), Math.round(frame.width / 55))
  const bound = boundLine(report, objective, across)
  const cheapest = minOf(plans, ({ cost }) => cost)
  const dearest = maxOf(plans, ({ cost }) => cost)
  const up = axisFor(
    minOf(bound, ({ y }) => y, cheapest),
    dearest,
    6,
  )
  const label = (tick: number): string => formatNumber(tick, 6)

  const left = frame.x + 7 + maxOf(up.ticks, (tick) => canvas.widthOf(label(tick), NOTE))
  const right = frame.x + frame.width - Math.max(6, canvas.widthOf(label(across.high), NOTE) / 2)
  const [top, bottom] = [frame.y + 20, frame.y + frame.height - 26]
  const project = ({ x, y }: Point): Point => ({
    x: left + ((right - left) * (x - across.low)) / (across.high - across.low),
    y: bottom - ((bottom - top) * (y - up.low)) / (up.high - up.low),
  })
  const pointOf = (plan: Plan): Point => project({ x: traded(plan), y: plan.cost })

  // Where the front is proved its line hides the bound's, and only the shade shows it.
  const feet = [bound.at(-1), bound[0]].flatMap((end) => (end ? [{ x: end.x, y: up.low }] : []))
  canvas.lines(
    [[...bound, ...feet].map(project)].filter(({ length }) => length),
    { fill: INK.shade },
  )
  for (const tick of up.ticks) {
    const { y } = project({ x: 0, y: tick })
    canvas.rule(left, y, right - left, tick === up.ticks[0] ? INK.black : 0.85)
    canvas.text(label(tick), left - 7, y, { ...NOTE, align: 'right' })
  }
  const labelWidth = maxOf(across.ticks, (tick) => canvas.widthOf(label(tick), NOTE)) + 6
  const labelEvery = Math.ceil((labelWidth * (across.ticks.length - 1)) / (right - left))
  across.ticks.forEach((tick, index) => {
    if (objective === 'lateness' && wording.countsOrders && !Number.isInteger(tick)) return
    const { x } = project({ x: tick, y: 0 })
    canvas.lines([[bottom, bottom + 3].map((y) => ({ x, y }))], { stroke: INK.black, lineWidth: 0.4 })
    if (index % labelEvery === 0) canvas.text(label(tick), x, bottom + 9, { ...NOTE, align: 'centre' })
  })
  const titled = (name: string, unit: string | undefined): string => (unit ? `${name} (${unit})` : name)
  const acrossTitle = objective === 'lateness' ? wording.latenessTitle : titled('Imbalance', units.length)
  canvas.text(titled('Cost', units.currency), frame.x, frame.y + 8, { size: 7.5, weight: 'bold' })
  canvas.text(acrossTitle, (left + right) / 2, bottom + 20, { size: 7.5, weight: 'bold', align: 'centre' })

  const corners = paretoFront(plans, ['cost', objective]).map(pointOf)
  const steps = corners.flatMap((corner, index) => [{ x: corners[index - 1]?.x ?? corner.x, y: corner.y }, corner])
  canvas.lines([bound.map(project)], BOUND_LINE)
  canvas.lines([steps], { stroke: INK.black, lineWidth: 1.1 })
  for (const plan of plans) drawPlan(canvas, pointOf(plan), plans.length > 40 ? 1.5 : undefined)
  drawChosenPlan(canvas, pointOf(plans[planIndex]))
}

/** One plan makes no curve, so its cost stands beside its bound. */
function costBars(flow: Flow, { plans, planIndex, wording }: Report): Block[] {
  const { cost, costBound } = plans[planIndex]
  const bars = [
    ['This plan', cost, INK.muted],
    ['Lower bound', Math.min(cost, costBound), INK.shade],
  ] as const
  return bars.map(([name, amount, fill]) => ({
    height: 16,
    draw: (top) => {
      const width = (flow.width - 70 - flow.canvas.widthOf(wording.money(cost), BODY) - 20) * (amount / cost || 0)
      flow.canvas.text(name, flow.left, top + 9, BODY)
      flow.canvas.box({ x: flow.left + 70, y: top + 4, width, height: 10 }, { fill, stroke: INK.black })
      flow.canvas.text(wording.money(amount), flow.left + 75 + width, top + 9, BODY)
    },
  }))
}

/** Cost against each other objective, side by side. */
export function frontChart(flow: Flow, report: Report): Block[] {
  const traded = report.objectives.filter((objective) => objective !== 'cost')
  if (report.plans.length === 1 || !traded.length) return costBars(flow, report)
  const width = (flow.width - 16 * (traded.length - 1)) / traded.length
  const draw = (y: number): void =>
    traded.forEach((objective, index) => {
      drawChart(flow.canvas, report, objective, { x: flow.left + index * (width + 16), y, width, height: CHART_HEIGHT })
    })
  const entries = [
    { label: 'This plan', symbol: drawChosenPlan },
    { label: 'Other plans', symbol: drawPlan },
    { label: `Lower bound: no plan${report.wording.proofScope} can cost less`, symbol: drawBoundSample },
  ]
  return [{ height: CHART_HEIGHT, draw }, legend(flow, entries)]
}

import type { PdfOptions } from '@shared/api/api'
import { sumOf } from '@shared/basics/numbers'
import { NAMED_PICKS, pickPlan } from '@shared/fronts/pareto'
import { pieceCount } from '@shared/model/shipment'
import { describeBins, isPartLoad, tellsImbalance, wholeVehicles } from '@shared/presentation/carriage'
import {
  describeOrdersOnTime,
  describeProof,
  describeThinning,
  formatNumber,
  MEASURE_NAMES,
  plural,
} from '@shared/presentation/wording'
import { INK, type TextStyle } from './canvas'
import { BODY, gap, NOTE, type Block, type Flow } from './flow'
import { frontChart } from './front-chart'
import { allClear } from './order-tables'
import { percentage, roundTotal, type Report } from './report'

const TILE_HEIGHT = 54
const TILE_GAP = 6
const TILE_PADDING = 7
const LONG_NAME = 80

type Total = [name: string, value: string, remark: string]

export function planName({ plans, planIndex, edited, replaced, dockCopy }: Report): string {
  if (dockCopy) return 'Dock copy'
  if (edited) return 'Adjusted by hand'
  if (replaced) return 'Earlier plan'
  return plans.length > 1 ? `Plan ${planIndex + 1} of ${plans.length}` : 'The only plan'
}

/** A penalty may be a fine, so the dock's copy tells no weighted figure. */
function latenessTotal({ evaluation, wording, dockCopy }: Report): Total {
  const { lateness, latePieces, lateOrders } = evaluation
  const pieces = latePieces ? `${plural(latePieces, 'piece')} late` : 'no piece is late'
  const orders = describeOrdersOnTime(evaluation)
  if (dockCopy && wording.isWeighted()) return [MEASURE_NAMES.orders, formatNumber(lateOrders), orders]
  const remark = wording.measure === 'orders' && wording.hasDueTimes ? orders : pieces
  return [wording.latenessName, latePieces ? wording.latenessFigure(lateness) : 'On time', remark]
}

/** The plan by every measure. */
function latenessSentence({ evaluation, wording, dockCopy }: Report): string {
  const { lateOrders, latenessBy } = evaluation
  if (!lateOrders) return ''
  const figures = `${describeOrdersOnTime(evaluation)}. The worst delay is ${wording.duration(latenessBy.worst)}`
  const total = wording.latenessFigure(latenessBy.total, 'total')
  if (!wording.hasPenalties) return `${figures}, and the delays of all pieces add up to ${total}.`
  if (dockCopy) return `${figures}.`
  return `${figures}. Weighted by their penalties, the late orders count ${formatNumber(latenessBy.orders)}, and the delays of all pieces ${total}.`
}

function totalsOf(report: Report): Total[] {
  const { shipment, evaluation, wording, dockCopy } = report
  const { bins, cost, forgoneProfit, imbalance, unpacked } = evaluation
  const pieces = bins.flatMap((bin) => bin.pieces)
  const weight = sumOf(bins, (bin) => bin.weight)
  const left = sumOf(unpacked, ({ quantity }) => quantity)
  const vehicles = wholeVehicles(bins)
  const hasPartLoads = vehicles.length < bins.length
  const totals: Total[] = [
    [
      'Cost',
      wording.money(cost),
      forgoneProfit ? 'with profit forgone' : hasPartLoads ? 'for all carriers' : 'for the vehicles',
    ],
    latenessTotal(report),
    [
      hasPartLoads ? 'Loads' : 'Vehicles',
      formatNumber(bins.length),
      weight ? `load ${wording.weight(roundTotal(weight))}` : '',
    ],
    [
      'Pieces loaded',
      formatNumber(pieces.length),
      left ? `${formatNumber(left)} of ${formatNumber(pieceCount(shipment))} left behind` : 'none left behind',
    ],
  ]
  if (shipment.dimensions === 3 && vehicles.length) {
    const room = sumOf(vehicles, ({ type: { width = 0, length = 0, height = 0 } }) => width * length * height)
    totals.push([
      'Volume filled',
      percentage(
        sumOf(vehicles, ({ volume = 0 }) => volume),
        room,
      ),
      'of all the vehicles',
    ])
  }
  if (imbalance !== undefined && tellsImbalance(shipment.binTypes, report.objectives))
    totals.splice(2, 0, [
      'Imbalance',
      wording.offset(imbalance),
      { mean: 'mean of the vehicles', worst: 'in the worst vehicle', total: 'sum of the vehicles' }[
        shipment.imbalance ?? 'mean'
      ],
    ])
  return dockCopy ? totals.filter(([name]) => name !== 'Cost') : totals
}

function tiles(flow: Flow, totals: Total[]): Block {
  const { canvas } = flow
  const width = (flow.width + TILE_GAP) / totals.length - TILE_GAP
  const write = (text: string, x: number, y: number, style: TextStyle): void => {
    const shrink = Math.min(1, (width - 2 * TILE_PADDING) / canvas.widthOf(text, style))
    canvas.text(text, x + TILE_PADDING, y, { ...style, size: style.size * shrink })
  }
  const draw = (y: number): void =>
    totals.forEach(([name, value, remark], index) => {
      const x = flow.left + index * (width + TILE_GAP)
      canvas.box({ x, y, width, height: TILE_HEIGHT }, { stroke: INK.muted })
      write(name, x, y + 11, { size: 8, weight: 'bold', ink: INK.muted })
      write(value, x, y + 27, { size: 15, weight: 'bold' })
      write(remark, x, y + 44, NOTE)
    })
  return { height: TILE_HEIGHT, draw }
}

function costSentence({
  plans,
  planIndex,
  objectives,
  evaluation: { binCost, forgoneProfit },
  wording,
}: Report): string {
  const proof = `This plan is ${describeProof(plans[planIndex], objectives, wording)}.`
  if (!forgoneProfit) return proof
  return `${proof} Its cost is ${wording.money(binCost)} for vehicles and ${wording.money(forgoneProfit)} of profit forgone.`
}

/** Where the plan stands on the front, and what its neighbours would change. */
function standing({ plans, planIndex, objectives, wording, edited, replaced, thinnedFrom }: Report): string {
  const count = plans.length - (edited || replaced ? 1 : 0)
  const [verb, total] = thinnedFrom
    ? ['kept', `${describeThinning(count, thinnedFrom)}.`]
    : ['found', `${count} plans were found.`]
  if (edited || replaced) {
    const origin = edited ? 'was adjusted by hand' : 'was opened before the search ended'
    return `This plan ${origin}. It is marked beside the ${plural(count, 'plan')} that the search ${verb}.${thinnedFrom ? ` ${total}` : ''}`
  }
  if (plans.length === 1)
    return objectives.length > 1
      ? 'No trade-off was found: this plan is the best found on every objective.'
      : 'Only the cost was optimised.'
  const names = NAMED_PICKS.filter(
    (pick) =>
      (pick !== 'earliest' || objectives.includes('lateness')) && pickPlan(plans, objectives, pick) === planIndex,
  )
  const neighbours = [planIndex - 1, planIndex + 1].filter((index) => plans[index])
  return [
    ...(thinnedFrom || !names.length ? [total] : []),
    ...(names.length ? [`Of the ${count} plans ${verb}, this is the ${names.join(' and the ')} one.`] : []),
    ...neighbours.map((index) => `Plan ${index + 1}: ${wording.step(plans[planIndex], plans[index], objectives)}.`),
  ].join(' ')
}

export function printTitle(flow: Flow, report: Report, kind: string, company: string | undefined): void {
  const { name } = report.shipment
  flow.add(
    flow.paragraph([company, kind, planName(report)].filter(Boolean).join(' · '), {
      size: 9,
      weight: 'bold',
      ink: INK.muted,
    }),
    flow.paragraph(name, { size: name.length > LONG_NAME ? 12 : 20, weight: 'bold' }),
    gap(8),
  )
}

export function printNotes(flow: Flow, notes: string | undefined): void {
  if (!notes?.trim()) return
  const lines = notes
    .trim()
    .split('\n')
    .flatMap((line) => flow.canvas.wrap(line, flow.width, BODY))
  flow.section('Notes', 0)
  flow.add(...lines.map((line) => flow.paragraph(line, BODY)))
}

export function printSummary(flow: Flow, report: Report, { company, notes }: PdfOptions): void {
  const { binTypes } = report.shipment
  const { bins } = report.evaluation
  const build = report.pallets.build()
  flow.canvas.bookmark('Summary')
  printTitle(flow, report, 'Packing plan', company)
  flow.add(tiles(flow, totalsOf(report)), gap(7))
  if (build) flow.add(flow.paragraph(`${build}.`, BODY))
  if (!report.dockCopy) flow.add(flow.paragraph(costSentence(report), BODY))
  const clear = [
    bins.length ? '' : 'This plan uses no vehicles.',
    bins.some(isPartLoad) ? `It sends ${describeBins(bins, binTypes)}.` : '',
    latenessSentence(report),
    allClear(report),
  ]
    .filter(Boolean)
    .join(' ')
  if (clear) flow.add(flow.paragraph(clear, BODY))
  printNotes(flow, notes)
  if (report.dockCopy) return
  const front = [flow.paragraph(standing(report), BODY), ...frontChart(flow, report)]
  flow.section(
    report.plans.length > 1 ? 'The trade-off' : 'Cost and its lower bound',
    sumOf(front, ({ height }) => height),
  )
  flow.add(...front)
}

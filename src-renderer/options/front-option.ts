import { acrossObjective, axisTitle, boundSteps, costSteps } from '@shared/fronts/front-chart'
import { maxOf, minOf } from '@shared/basics/numbers'
import { valueOf } from '@shared/fronts/pareto'
import type { Objective } from '@shared/model/plan'
import { describeUses, tellsImbalance } from '@shared/presentation/carriage'
import type { PlanSummary } from '@shared/runs/run'
import type { Shipment } from '@shared/model/shipment'
import { describeProof, describeTidiness, formatNumber, LONG_DELAY, Wording } from '@shared/presentation/wording'
import type { EChartsCoreOption } from 'echarts/core'
import { chartFrame } from '../components/charts'
import type { Palette } from '../theme/palette'

export interface FrontView {
  shipment: Shipment
  objectives: Objective[]
  plans: PlanSummary[]
  /** The plans within the planner's limits, edited ones too. */
  allowed: PlanSummary[]
  overlay?: { name: string; plans: PlanSummary[] }
  names: ReadonlyMap<number, string[]>
  selected?: PlanSummary
}

export interface PlanPoint {
  value: number[]
  plan?: PlanSummary
}

function tooltipOf(plan: PlanSummary, { shipment, objectives }: FrontView): string {
  const words = new Wording(shipment)
  const [lateness, ...others] = words.latenessFigures(plan)
  const lines = [`${words.money(plan.cost)}, ${lateness}`, ...others, describeUses(plan, shipment.binTypes)]
  if (plan.imbalance !== undefined && tellsImbalance(shipment.binTypes, objectives))
    lines.push(`${words.offset(plan.imbalance)} off balance`)
  // Braces are the rich text's markup.
  return [...lines, describeTidiness(plan).join(', '), describeProof(plan, objectives, words)]
    .join('\n')
    .replace(/[{}]/g, '')
}

function overlaySeries(
  { name, plans }: NonNullable<FrontView['overlay']>,
  across: Objective,
  { warning: color }: Palette,
): object[] {
  const shared = { name: name.replace(/[{}]/g, '').slice(0, 40), color, silent: true }
  return [
    {
      ...shared,
      type: 'scatter',
      symbol: 'triangle',
      symbolSize: 9,
      data: plans.map((plan) => [valueOf(plan, across), plan.cost]),
    },
    { ...shared, type: 'line', symbol: 'none', lineStyle: { type: 'dotted' }, data: costSteps(plans, across) },
  ]
}

/** Ticks at whole days, for delays that are too long to read in hours. */
function axisInDays(plans: PlanSummary[], { latenessName }: Wording): object | undefined {
  const [least, most] = [minOf, maxOf].map((end) => end(plans, ({ lateness }) => lateness))
  if (most - least < LONG_DELAY) return undefined
  const rough = (most - least) / 24 / 6
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(rough)))
  const interval = 24 * magnitude * ([1, 2, 5].find((step) => step * magnitude >= rough) ?? 10)
  return {
    name: `${latenessName} (days)`,
    interval,
    min: Math.floor(least / interval) * interval,
    max: Math.ceil(most / interval) * interval,
  }
}

/** The front as steps above its bound. A third objective shows as the size and shade of the points. */
export function frontOption(view: FrontView, palette: Palette): EChartsCoreOption {
  const { shipment, objectives, plans, allowed, overlay, names, selected } = view
  const across = acrossObjective(objectives)
  const frame = chartFrame(palette, axisTitle(shipment, across), axisTitle(shipment, 'cost'))
  const hasThird = objectives.length === 3
  const pointOf = (plan: PlanSummary): PlanPoint => ({
    value: [valueOf(plan, across), plan.cost, plan.imbalance ?? 0],
    plan,
  })
  const labelled = (plan: PlanSummary): object => {
    const text = names.get(plan.id)?.join(', ')
    const label = { show: true, formatter: text, position: [16, -14] }
    return {
      ...pointOf(plan),
      label: text ? label : undefined,
      ...(plans.includes(plan) ? {} : { symbol: 'diamond', symbolSize: 16 }),
    }
  }
  const line = { type: 'line', showSymbol: false, symbol: 'none', silent: true }
  const imbalances = [minOf, maxOf].map((end) => end(plans, ({ imbalance = 0 }) => imbalance))
  const words = new Wording(shipment)
  const days =
    words.inHours &&
    words.isDuration() &&
    across === 'lateness' &&
    axisInDays([...plans, ...allowed, ...(overlay?.plans ?? [])], words)

  return {
    ...frame,
    grid: { ...frame.grid, right: hasThird ? 130 : 76 },
    legend: { ...frame.legend, selectedMode: false, itemWidth: 18 },
    tooltip: {
      ...frame.tooltip,
      formatter: ({ data }: { data: PlanPoint }) => (data.plan ? tooltipOf(data.plan, view) : ''),
    },
    xAxis: days
      ? {
          ...frame.xAxis,
          ...days,
          axisLabel: { ...frame.xAxis.axisLabel, formatter: (hours: number) => formatNumber(hours / 24) },
        }
      : { ...frame.xAxis, minInterval: across === 'lateness' && words.countsOrders ? 1 : 0 },
    yAxis: { ...frame.yAxis, boundaryGap: [0, '4%'] },
    visualMap:
      hasThird && plans.length > 1
        ? [
            {
              seriesIndex: 2,
              dimension: 2,
              min: imbalances[0],
              max: imbalances[1],
              right: 0,
              top: 'middle',
              itemHeight: 110,
              text: [`${words.offset(imbalances[1])}\noff balance`, words.offset(imbalances[0])],
              textStyle: { color: palette.textMuted },
              hoverLink: false,
              inRange: { color: [palette.accent, palette.warning], symbolSize: [7, 20] },
            },
          ]
        : [],
    series: [
      {
        ...line,
        name: 'No plan is cheaper',
        data: boundSteps(plans, across),
        color: palette.textMuted,
        lineStyle: { type: 'dashed', width: 1.2 },
        areaStyle: { opacity: 0.1, origin: 'start' },
      },
      {
        ...line,
        name: 'Cheapest found',
        data: costSteps(plans, across),
        color: palette.accent,
        lineStyle: { width: 2 },
      },
      {
        type: 'scatter',
        z: 3,
        data: allowed.map(labelled),
        symbolSize: plans.length > 40 ? 7 : 11,
        itemStyle: { color: palette.accent, opacity: 0.9, borderColor: palette.surface },
        label: { color: palette.text, fontWeight: 600, textBorderColor: palette.surface, textBorderWidth: 3 },
        labelLayout: { hideOverlap: true },
      },
      {
        type: 'scatter',
        name: 'Selected',
        z: 4,
        silent: true,
        data: selected ? [pointOf(selected)] : [],
        symbolSize: hasThird ? 26 : 20,
        itemStyle: { color: 'transparent', borderColor: palette.text, borderWidth: 2, opacity: 1 },
      },
      {
        type: 'scatter',
        silent: true,
        symbolSize: 5,
        color: palette.borderStrong,
        data: plans.filter((plan) => !allowed.includes(plan)).map(pointOf),
      },
      ...(overlay ? overlaySeries(overlay, across, palette) : []),
    ],
  }
}

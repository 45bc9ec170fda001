import { acrossObjective, axisTitle } from '@shared/fronts/front-chart'
import type { FrontScale } from '@shared/fronts/indicators'
import { valueOf } from '@shared/fronts/pareto'
import type { Objective, ObjectiveValues } from '@shared/model/plan'
import type { RunSample } from '@shared/runs/run'
import type { Shipment } from '@shared/model/shipment'
import { formatNumber } from '@shared/presentation/wording'
import type { EChartsCoreOption } from 'echarts/core'
import { chartFrame } from '../components/charts'
import type { Palette } from '../theme/palette'

const GENERATIONS = [50, 100, 200, 300, 400, 500]
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'pin', 'arrow']
const COLOURS = ['#8a7fd6', '#2f9fb3', '#3f9d63', '#c39016', '#d9703a', '#d0497a']

export interface Traced {
  name: string
  samples: RunSample[]
  front: ObjectiveValues[]
}

export interface Study {
  shipment: Shipment
  objectives: Objective[]
  runs: Traced[]
  lpBound?: number
  scale: FrontScale
  palette: Palette
}

/** The published generations and the last, or for `auto`, up to six moments. */
function snapshots(samples: RunSample[]): [string, RunSample][] {
  const last = samples.length - 1
  const isShown = ({ generation }: RunSample, at: number): boolean =>
    at === last || (generation ? GENERATIONS.includes(generation) : at % Math.ceil(samples.length / 5) === 0)
  return samples
    .filter(isShown)
    .map((sample) => [
      sample.generation ? `Generation ${sample.generation}` : `${formatNumber(sample.seconds)} s`,
      sample,
    ])
}

function boundLine({ lpBound, palette }: Study, xs: number[]): object[] {
  const data = [Math.min(...xs), Math.max(...xs)].map((x) => [x, lpBound])
  return lpBound === undefined || !xs.length
    ? []
    : [
        {
          type: 'line',
          name: 'LP bound',
          data,
          symbol: 'none',
          color: palette.textMuted,
          lineStyle: { type: 'dashed' },
        },
      ]
}

const lineOf = ({ palette }: Study, name: string, index: number, data: number[][]): object => ({
  type: 'line',
  name,
  data,
  symbol: 'none',
  color: index ? palette.warning : palette.accent,
  lineStyle: { type: index ? 'dotted' : 'solid' },
})

export function frontsOption(study: Study): EChartsCoreOption {
  const { shipment, objectives, runs, palette } = study
  const across = acrossObjective(objectives)
  const fronts =
    runs.length > 1
      ? runs.map(({ name, front }) => ({ name, front }))
      : snapshots(runs[0].samples).map(([name, { front }]) => ({ name, front }))
  const series = fronts.map(({ name, front }, index) => ({
    type: 'scatter',
    name,
    symbol: SYMBOLS[index % SYMBOLS.length],
    color: runs.length > 1 ? [palette.accent, palette.warning][index] : COLOURS[index % COLOURS.length],
    data: front.map((plan) => [valueOf(plan, across), plan.cost]),
  }))
  const frame = chartFrame(palette, axisTitle(shipment, across), axisTitle(shipment, 'cost'))
  const xs = [...new Set(series.flatMap(({ data }) => data.map(([x]) => x)))]
  return {
    ...frame,
    legend: { ...frame.legend, type: 'plain', itemWidth: 14 },
    grid: { ...frame.grid, top: 64 },
    series: [...series, ...boundLine(study, xs)],
  }
}

export function hypervolumeOption(study: Study): EChartsCoreOption {
  const series = study.runs.map(({ name, samples }, index) => ({
    ...lineOf(
      study,
      name,
      index,
      samples.map(({ seconds, front }) => [seconds, study.scale.hypervolume(front)]),
    ),
    step: 'end',
    symbol: samples.length < 3 ? 'circle' : 'none',
  }))
  return { ...chartFrame(study.palette, 'Seconds', 'Hypervolume'), series }
}

/** The population's mean by generation. `auto` has no population, so it shows its front's mean by time. */
export function meansOption(study: Study, objective: Objective): EChartsCoreOption {
  const byGeneration = study.runs.some(({ samples }) => samples[0]?.means)
  const pointOf = ({ generation, seconds, means, front }: RunSample): number[][] => {
    if (byGeneration) return generation && means ? [[generation, valueOf(means, objective)]] : []
    return front.length
      ? [[seconds, front.reduce((sum, plan) => sum + valueOf(plan, objective), 0) / front.length]]
      : []
  }
  const lines = study.runs.map(({ name, samples }) => ({ name, data: samples.flatMap(pointOf) }))
  const bound =
    objective === 'cost'
      ? boundLine(
          study,
          lines.flatMap(({ data }) => data.map(([x]) => x)),
        )
      : []
  const series = lines.flatMap(({ name, data }, index) => (data.length ? [lineOf(study, name, index, data)] : []))
  return {
    ...chartFrame(study.palette, byGeneration ? 'Generation' : 'Seconds', axisTitle(study.shipment, objective)),
    series: [...series, ...bound],
  }
}

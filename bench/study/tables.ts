import { FrontScale } from '@shared/fronts/indicators'
import { maxOf } from '@shared/basics/numbers'
import { paretoFront } from '@shared/fronts/pareto'
import { markdownTable, meanOf, percent } from '../measure'
import { READING_GROUPS, READINGS, VARIANTS, type Instance, type Job, type Published } from './jobs'
import type { Trial } from './trial'

export type Done = Job & { trial: Trial }

const is2d = ({ group }: Instance): boolean => group.startsWith('Family')
const figure = (value: number, decimals: number): string => (Number.isNaN(value) ? '' : value.toFixed(decimals))
const share = (value: number): string => (Number.isNaN(value) ? '' : percent(value, 1))
const solved = (done: Done[]): Done[] => done.filter(({ trial }) => trial.cost !== undefined)
const by = (done: Done[], wanted: string): Done[] => done.filter(({ method }) => method === wanted)
const publishedOf = (done: Done[]): Published[] => by(done, 'nsga2').flatMap(({ instance }) => instance.published ?? [])

export const excess = (done: Done[]): number =>
  meanOf(solved(done), ({ trial }) => (trial.cost ?? NaN) / trial.bound - 1)

export function excesses(done: Done[]): [published: number, nsga2: number, auto: number] {
  return [
    meanOf(publishedOf(done), ({ cost, bound }) => cost / bound - 1),
    excess(by(done, 'nsga2')),
    excess(by(done, 'auto')),
  ]
}

/** Of the two mean costs, each as a multiple of the LP bound. */
function ratioToPublished(done: Done[]): number {
  const [published, nsga2] = excesses(done)
  return (1 + nsga2) / (1 + published)
}

export function groupsOf(done: Done[], dimensions: 1 | 2): [string, Done[]][] {
  const main = done.filter(
    ({ method, instance }) => ['nsga2', 'auto'].includes(method) && is2d(instance) === (dimensions === 2),
  )
  return [...Map.groupBy(main, ({ instance }) => instance.group)].sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  )
}

function comparison(groups: [string, Done[]][]): string {
  const rows = groups.map(([group, done]) => {
    const ours = ['nsga2', 'auto'].map((method) => by(done, method))
    const failures = ours[0].length - solved(ours[0]).length
    return [
      group,
      `${ours[0].length}${failures ? ` (${failures})` : ''}`,
      ...excesses(done).map(share),
      figure(ratioToPublished(done), 2),
      figure(
        meanOf(publishedOf(done), ({ plans }) => plans),
        1,
      ),
      ...ours.map((own) =>
        figure(
          meanOf(solved(own), ({ trial }) => trial.front.length),
          1,
        ),
      ),
      ...ours.map((own) =>
        figure(
          meanOf(own, ({ trial }) => trial.seconds),
          1,
        ),
      ),
    ]
  })
  return markdownTable(
    [
      'Instances',
      'Count (`nsga2` failed)',
      'Above bound: published',
      '`nsga2`',
      '`auto`',
      '`nsga2` ÷ published',
      'Plans: published',
      '`nsga2`',
      '`auto`',
      'Seconds: `nsga2`',
      '`auto`',
    ],
    rows,
  )
}

function secondObjective(groups: [string, Done[]][]): string {
  const rows = groups.map(([group, done]) => {
    const objective = done[0].instance.objectives[1]
    const ours = ['nsga2', 'auto'].map((method) =>
      figure(
        meanOf(solved(by(done, method)), ({ trial }) => trial.front[0][objective] ?? 0),
        0,
      ),
    )
    return [
      group,
      objective,
      figure(
        meanOf(publishedOf(done), ({ second }) => second),
        0,
      ),
      ...ours,
    ]
  })
  return markdownTable(['Instances', 'Objective', 'Published', '`nsga2`', '`auto`'], rows)
}

function starts(groups: [string, Done[]][]): string {
  const halves = (done: Done[]): string[] =>
    [0, 1].flatMap((column) =>
      [true, false].map((lp) => share(excesses(done.filter(({ instance }) => instance.replicate < 5 === lp))[column])),
    )
  return markdownTable(
    ['Instances', 'Published: LP start', 'Random start', '`nsga2`: LP start', 'Random start'],
    groups.map(([group, done]) => [group, ...halves(done)]),
  )
}

function readings(done: Done[]): string {
  const cell = (method: string, group: string): string => {
    const own = by(done, method).filter(({ instance }) => instance.group === group)
    const failures = own.length - solved(own).length
    return `${share(excess(own))}${failures ? ` (${failures} failed)` : ''}`
  }
  return markdownTable(
    ['Reading', ...READING_GROUPS],
    ['nsga2', ...Object.keys(READINGS)].map((method) => [
      method === 'nsga2' ? 'Ours' : method,
      ...READING_GROUPS.map((group) => cell(method, group)),
    ]),
  )
}

function variants(done: Done[]): string {
  const all = done.filter(({ method }) => VARIANTS[method])
  const byInstance = Map.groupBy(all, ({ instance }) => instance.name)
  const indicators = ({ instance, trial }: Done): number[] => {
    const fronts = (byInstance.get(instance.name) ?? []).map((other) => other.trial.front)
    const scale = new FrontScale(fronts, instance.objectives)
    return [
      scale.hypervolume(trial.front),
      scale.generationalDistance(trial.front, paretoFront(fronts.flat(), instance.objectives)),
    ]
  }
  const rows = [false, true].flatMap((floor) =>
    Object.keys(VARIANTS).flatMap((method) => {
      const own = solved(by(all, method).filter(({ instance }) => is2d(instance) === floor))
      const means = [0, 1].map((which) =>
        figure(
          meanOf(own, (entry) => indicators(entry)[which]),
          2,
        ),
      )
      const counts = [
        figure(
          meanOf(own, ({ trial }) => trial.front.length),
          1,
        ),
        figure(
          meanOf(own, ({ trial }) => trial.seconds),
          2,
        ),
      ]
      return own.length ? [[floor ? '2D' : '1D', method, own.length, share(excess(own)), ...means, ...counts]] : []
    }),
  )
  return markdownTable(
    ['', 'Variant', 'Solved', 'Above bound', 'Hypervolume', 'Generational distance', 'Plans', 'Seconds'],
    rows,
  )
}

function checks(compared: Done[], done: Done[]): string {
  const differences = by(compared, 'nsga2')
    .map(({ instance, trial }) => ({
      name: instance.name,
      by: Math.abs(trial.bound - (instance.published?.bound ?? NaN)),
    }))
    .sort((a, b) => b.by - a.by)
  const dearer = by(compared, 'auto').filter(
    ({ instance, trial }) => (trial.cost ?? Infinity) > (instance.published?.cost ?? 0) + 0.005,
  )
  const large = by(done, 'nsga2').filter(({ instance }) => /\b200\b/.test(instance.group))
  const [line, floor] = [false, true].map((in2d) =>
    maxOf(large, ({ instance, trial }) => (is2d(instance) === in2d ? trial.seconds : 0), 0),
  )
  const againstPublished = [
    `- Largest differences from the published LP bounds: ${differences
      .slice(0, 3)
      .map(({ name, by }) => `${by.toFixed(2)} (\`${name}\`)`)
      .join(', ')}.`,
    `- Rows on which \`auto\` is dearer than the published plan: ${dearer.map(({ instance, trial }) => `\`${instance.name}\` (${trial.cost?.toFixed(2)} against ${instance.published?.cost})`).join(', ') || 'none'}.`,
  ]
  return [
    ...(compared.length ? againstPublished : []),
    ...(line && floor
      ? [`- Slowest 500 generations on 200 items: ${figure(line, 1)} s in 1D and ${figure(floor, 1)} s in 2D.`]
      : []),
  ].join('\n')
}

export function studyTables(done: Done[]): string {
  const [lines, floors] = [groupsOf(done, 1), groupsOf(done, 2)]
  const compared = lines.flatMap(([, own]) => own).filter(({ instance }) => instance.published)
  const totals: [string, Done[]][] = compared.length ? [['All published rows', compared]] : []
  const sections = {
    '1D': `${comparison([...lines, ...totals])}\n\n${checks(compared, done)}`,
    '2D': comparison(floors),
    'The second objective of the cheapest plan': secondObjective([...totals, ...floors]),
    'LP start against random start': starts([
      ...lines,
      ...totals,
      ['All 2D families', floors.flatMap(([, own]) => own)],
    ]),
    'Other readings': readings(done),
    'The options': variants(done),
  }
  return Object.entries(sections)
    .map(([title, body]) => `## ${title}\n\n${body}\n`)
    .join('\n')
}

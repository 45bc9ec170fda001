import { FAMILIES, generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance, type LineRecipe } from '@shared/instances/line-classes'
import type { Nsga2Settings } from '@shared/runs/nsga2-settings'
import type { Objective } from '@shared/model/plan'
import type { ImbalanceMeasure, Shipment } from '@shared/model/shipment'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import Papa from 'papaparse'
import { decodeText } from '../../src-main/import/decode'
import { parseBaldi } from '../../src-main/import/baldi'

export interface Published {
  cost: number
  bound: number
  second: number
  plans: number
}

export interface Instance {
  name: string
  /** Its row in the tables. */
  group: string
  /** Replicates 0 to 4 start from the LP, and 5 to 9 at random. */
  replicate: number
  objectives: Objective[]
  shipment: () => Shipment
  published?: Published
}

export interface Job {
  key: string
  instance: Instance
  /** `auto`, `nsga2`, or the name of a variant or of a reading. */
  method: string
  changes?: Partial<Nsga2Settings>
  /** The total, as in the dissertation, when absent. */
  imbalance?: ImbalanceMeasure
}

export const VARIANTS: Record<string, Partial<Nsga2Settings>> = {
  Defaults: {},
  'Random start': { start: 'random' },
  'Stop after a stall of 50': { stall: 50 },
  'Falling mutation rate': { fallingMutation: true },
  'Falling crossover rate': { fallingCrossover: true },
  'Violation allowance of 300': { allowance: 300 },
  '5% fresh individuals': { immigrants: 0.05 },
  Archive: { archive: true },
  'Weighted sum, cost 0.5': { costWeight: 0.5 },
  'Three runs': { runs: 3 },
  'Centred packer': { packer: 'centred' },
}

/** Each reads one point of the method in another way. */
export const READINGS: Record<string, Pick<Job, 'changes' | 'imbalance'>> = {
  'Imbalance is the mean': { imbalance: 'mean' },
  'No surcharge in the search': { changes: { without: ['surcharge'] } },
  'Any piece may draw "left behind"': { changes: { without: ['compulsory-draw-bins'] } },
  'No piece may draw "left behind"': { changes: { without: ['optional-may-stay'] } },
  'Half of the pieces turn, on average': { changes: { without: ['few-turns'] } },
  'Parents are always crossed': { changes: { crossoverRate: 1 } },
  'A merge keeps either bin': { changes: { without: ['merge-into-cheaper'] } },
  'Repeats rank like the rest': { changes: { without: ['repeats-last'] } },
  'A parent wins a tie': { changes: { without: ['children-first'] } },
}

/** The groups that the readings run on: one where every piece is optional, and a small and a large one with imbalance. */
export const READING_GROUPS = ['Class 1, 100', 'Family 11, 50 narrow', 'Family 18, 200 mixture']

const TIMED: Objective[] = ['cost', 'lateness']
const range = (count: number): number[] => [...Array(count).keys()]

function readRows(path: string): Record<string, string>[] {
  return existsSync(path)
    ? Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data
    : []
}

function publishedIn(row: Record<string, string>): Published {
  return {
    cost: Number(row.cost),
    bound: Number(row.lp_bound),
    second: Number(row.lateness ?? row.second_objective),
    plans: Number(row.plans),
  }
}

function baldiInstances(folder: string): Instance[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => /prob_.*\.txt$/.test(path))
  const rows = new Map(readRows(join(folder, 'published-1d.csv')).map((row) => [row.instance, row]))
  return files.sort().flatMap((path, index) => {
    const name = basename(path, '.txt')
    const [, , , size, kind, replicate] = name.split('_')
    const inClass3 = path.includes('class3')
    const row = inClass3 ? undefined : rows.get(name)
    if (!row && !inClass3 && rows.size) return []
    const group = inClass3 ? 'Class 3, 500' : `Class ${kind}, ${[25, 50, 100, 200, 500][Number(size)]}`
    const shipment = (): Shipment => parseBaldi(name, decodeText(name, readFileSync(join(folder, path))).text, index)
    return [
      {
        name: inClass3 ? `class3/${name}` : name,
        group,
        replicate: Number(replicate),
        objectives: TIMED,
        shipment,
        published: row && publishedIn(row),
      },
    ]
  })
}

function generatedInstances(): Instance[] {
  const cells = [...[0, 1, 2].flatMap((kind) => [25, 50, 100, 200].map((items) => [kind, items])), [3, 500]]
  return cells.flatMap(([kind, items]) =>
    range(10).map((replicate) => {
      const recipe = {
        class: kind,
        items,
        sizes: 1 + (replicate % 3),
        bins: replicate % 2 ? 'B' : 'A',
        compulsory: 25 * (replicate % 5),
        seed: 1000 * items + 10 * kind + replicate,
      }
      const group = `Class ${kind}, ${items}`
      return {
        name: `${group}, ${replicate}`,
        group,
        replicate,
        objectives: TIMED,
        shipment: () => generateLineInstance(recipe as LineRecipe),
      }
    }),
  )
}

function floorInstances(folder: string | undefined): Instance[] {
  const rows = folder ? readRows(join(folder, 'published-2d.csv')) : []
  return FAMILIES.flatMap(({ items, shape, objective }, index) =>
    range(10).map((replicate): Instance => {
      const row = rows.find(
        ({ family, instance }) => Number(family) === index + 1 && Number(instance) === replicate + 1,
      )
      const group = `Family ${index + 1}, ${items} ${shape}`
      return {
        name: `${group}, ${replicate}`,
        group,
        replicate,
        objectives: ['cost', objective],
        shipment: () => generateFloorInstance(index + 1, 100 * index + replicate),
        published: row && publishedIn(row),
      }
    }),
  )
}

/** Every option runs on the same instances and seeds, so its effect is a paired difference. */
function variantJobs(): Job[] {
  const instances = [
    ...generatedInstances().filter(({ group }) => group === 'Class 0, 50'),
    ...floorInstances(undefined).filter(({ group }) => group.startsWith('Family 10,')),
  ]
  return instances.flatMap((instance) =>
    Object.entries(VARIANTS)
      .filter(([, { packer }]) => !packer || instance.objectives.includes('imbalance'))
      .map(([method, changes]) => ({ key: `${method}: ${instance.name}`, instance, method, changes })),
  )
}

export function studyJobs(folder: string | undefined): Job[] {
  const instances = [...(folder ? baldiInstances(folder) : generatedInstances()), ...floorInstances(folder)]
  const startOf = ({ replicate }: Instance): Partial<Nsga2Settings> => ({ start: replicate < 5 ? 'lp' : 'random' })
  const main = instances.flatMap((instance): Job[] => [
    { key: `nsga2: ${instance.name}`, instance, method: 'nsga2', changes: startOf(instance) },
    { key: `auto: ${instance.name}`, instance, method: 'auto' },
  ])
  const readings = instances
    .filter(({ group }) => READING_GROUPS.includes(group))
    .flatMap((instance) =>
      Object.entries(READINGS).map(([method, { changes, imbalance }]): Job => ({
        key: `${method}: ${instance.name}`,
        instance,
        method,
        changes: { ...startOf(instance), ...changes },
        imbalance,
      })),
    )
  return [...main, ...readings, ...variantJobs()]
}

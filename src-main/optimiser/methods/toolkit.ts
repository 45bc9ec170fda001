import { Random } from '@shared/basics/random'
import { horizonFor, type Side } from '../bounds/dock-blocks'
import { estimateFleet, type FleetEstimate, type FleetWishes } from '../bounds/fleet-model'
import { resourcesOf, type Resources } from '../bounds/resources'
import { slotsAt } from '../bounds/slots'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import { Regrouper } from '../orders/regroup'
import { needsBeam } from '../packing/beam/suitability'
import { LevelSearch, type Aim } from '../search/level-search'
import { Recreator } from '../search/recreate'
import { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import { PatternSearch } from './pattern-search'

/** What the methods share within one worker, for one problem. Each thing is made at first need. */
export class Toolkit {
  readonly random = new Random(0)
  readonly workspace: Workspace
  readonly recreator: Recreator
  /** Its floors hold many different pieces, so the beam is always the packer but for a sketch. */
  readonly needsBeam: boolean
  private readonly kept = new Map<unknown, unknown>()

  constructor(readonly problem: Problem) {
    this.workspace = new Workspace(problem, this.random)
    this.recreator = new Recreator(this.workspace)
    this.needsBeam = needsBeam(problem)
  }

  get resources(): Resources {
    return this.keep(resourcesOf, () => resourcesOf(this.problem))
  }

  get patterns(): PatternSearch {
    return this.keep(PatternSearch, () => new PatternSearch(this.problem, this.resources.physical, this.random))
  }

  get regrouper(): Regrouper {
    return this.keep(Regrouper, () => new Regrouper(this.workspace))
  }

  /** One thing for each key, from task to task. */
  keep<Thing>(key: unknown, make: () => Thing): Thing {
    if (!this.kept.has(key)) this.kept.set(key, make())
    return this.kept.get(key) as Thing
  }

  search({ level, knownCost, costBound }: Aim): LevelSearch {
    return new LevelSearch(this.workspace, this.recreator, level, knownCost, costBound)
  }

  /** The fleet model at a level. With `usable` below 1, the cheapest fleet that has room if bins fill no further than that. */
  estimate(
    { level, start }: Pick<Aim, 'level' | 'start'>,
    budget: Budget,
    { usable = 1, side = 'relaxed', ...wishes }: FleetWishes & { usable?: number; side?: Side } = {},
  ): Promise<FleetEstimate> {
    const { problem, resources } = this
    const derated = resources.physical.map(({ size, room }) => ({ size, room: room.map((amount) => amount * usable) }))
    const slots = slotsAt(problem, level, horizonFor(problem, start), side)
    return estimateFleet(problem, slots, [...derated, ...resources.implied], budget, wishes)
  }

  /** For the rest of a task of so many milliseconds, floors are filled by the skyline beam. */
  useBeam(milliseconds: number): void {
    const usual = (TUNING.beamWidthPerTime * milliseconds) / Math.max(1, this.problem.pieceCount / 200)
    this.workspace.packer.beamWidth = Math.ceil(usual * 2 ** this.random.between(-1, 1))
  }
}

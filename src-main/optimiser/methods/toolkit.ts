import { Random } from '@shared/basics/random'
import { horizonFor, type Side } from '../bounds/dock-blocks'
import { estimateFleet } from '../bounds/fleet-model'
import type { FleetEstimate, FleetWishes } from '../bounds/fleet-programme'
import { estimateFleetWithin } from '../bounds/lateness-model'
import { resourcesOf, type Resources } from '../bounds/resources'
import { slotsAt, type Slots } from '../bounds/slots'
import type { Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { Regrouper } from '../orders/regroup'
import { needsBeam } from '../packing/beam/suitability'
import { BlockSearch } from '../search/blocks/block-search'
import { LevelSearch, type Aim } from '../search/level-search'
import { Recreator } from '../search/recreate'
import { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import { PatternSearch } from './pattern-search'
import { Timetables } from './timetables'

/** With any of these, the model proposes a fleet and proves nothing. */
interface ModelWishes extends FleetWishes {
  /** Bins fill no further than this share. */
  usable?: number
  side?: Side
  resources?: Resource[]
}

/** What the methods share within one worker, for one problem. Each thing is made at first need. */
export class Toolkit {
  readonly random = new Random(0)
  readonly workspace: Workspace
  readonly recreator: Recreator
  /** Its floors hold many different pieces, so the beam is always the packer but for a sketch. */
  readonly needsBeam: boolean
  readonly timetables: Timetables
  private readonly kept = new Map<unknown, unknown>()

  constructor(readonly problem: Problem) {
    this.workspace = new Workspace(problem, this.random)
    this.recreator = new Recreator(this.workspace)
    this.needsBeam = needsBeam(problem)
    // The search by blocks keeps its best plan for each level.
    this.timetables = new Timetables(problem, () => this.kept.delete(BlockSearch))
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

  /** The fleet model for the times that are being followed, at the level that goes with them. */
  estimate(
    { level, start }: Pick<Aim, 'level' | 'start'>,
    budget: Budget,
    wishes: ModelWishes = {},
  ): Promise<FleetEstimate> {
    return estimateFleet(this.problem, this.slots(level, start, wishes), this.limits(wishes), budget, wishes)
  }

  /** The fleet model at a level of the shipment's own measure. It leaves that level's times in force. */
  estimateWithin(
    { level, start }: Pick<Aim, 'level' | 'start'>,
    budget: Budget,
    wishes: ModelWishes = {},
  ): Promise<FleetEstimate> {
    const own = this.timetables.follow(level)
    if (this.timetables.isExact(level)) return this.estimate({ level: own, start }, budget, wishes)
    return estimateFleetWithin(this.problem, level, this.slots(0, start, wishes), this.limits(wishes), budget, wishes)
  }

  private slots(level: number, start: Packing | undefined, { side = 'relaxed' }: ModelWishes): Slots {
    return slotsAt(this.problem, level, horizonFor(this.problem, start), side)
  }

  private limits({ usable = 1, resources }: ModelWishes): Resource[] {
    if (resources) return resources
    const { physical, implied } = this.resources
    return [...physical.map(({ size, room }) => ({ size, room: room.map((amount) => amount * usable) })), ...implied]
  }

  /** For the rest of a task of so many milliseconds, floors are filled by the skyline beam. */
  useBeam(milliseconds: number): void {
    const usual = (TUNING.beamWidthPerTime * milliseconds) / Math.max(1, this.problem.pieceCount / 200)
    this.workspace.packer.beamWidth = Math.ceil(usual * 2 ** this.random.between(-1, 1))
  }
}

import type { Random } from '@shared/basics/random'
import type { Budget } from '../../model/budget'
import type { Problem, Vehicle } from '../../model/problem'
import type { Stacking, Way } from '../../model/stacking'
import type { Bin } from '../bin'
import { Bearing } from './bearing'
import type { Cargo } from './cargo'
import { Envelope } from './envelope'
import { BestLoads, PartialLoad, SeenKeys, mix } from './partial-load'
import { Spots } from './spots'
import { STYLE, type Style } from './style'
import { WasteForecast } from './waste-forecast'

/** The most pieces that a beam puts in one bin. */
export const MOST_PIECES = 250

export interface BeamSettings {
  width: number
  style: Style
  /** How many kinds that have a place are tried on each load. */
  choices: number
  /** Only loads that can reach this value are followed. */
  least: number
  /** The beam narrows to one load when this is gone. */
  budget?: Budget
}

/** A beam search that adds one piece at a time, in loading order, and ranks loads by the waste that they will cause. */
export class PieceBeam {
  /** In about microseconds. The caller resets it, unless it goes to a budget. */
  work = 0
  private readonly spots: Spots
  private readonly extended = new Envelope(MOST_PIECES + 1)
  private readonly bearing: Bearing
  private readonly seen = new SeenKeys()
  private used = new Int32Array(0)
  /** The next partial load to try. Its totals are set for a piece, and then each place is tried in turn. */
  private trial = new PartialLoad()
  private readonly totals = new PartialLoad()
  private shortlist = new BestLoads(1)
  private style = STYLE
  private type: Vehicle
  private noise = 0
  private givesUpTops = false
  private placesFound = 0

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {
    this.bearing = new Bearing(problem, stacking, MOST_PIECES)
    this.type = problem.types[0]
    this.spots = new Spots(stacking, this.bearing, this.type, MOST_PIECES + 1)
  }

  /** Adds the most valuable load with all the required pieces, behind what is in the bin. False if it finds none. */
  run(bin: Bin, cargo: Cargo, settings: BeamSettings): boolean {
    const { width, style, budget } = settings
    this.type = this.problem.types[bin.type]
    this.style = style
    this.noise = (style.noise * cargo.volume) / cargo.pieces.length
    this.givesUpTops = this.stacking.hasLimits && this.random.chance(0.7)
    this.shortlist = new BestLoads(width)
    if (this.used.length < cargo.kinds.length) this.used = new Int32Array(2 * cargo.kinds.length)
    const forecasts: WasteForecast[] = []
    const root = this.rootOf(bin)
    let best: PartialLoad | undefined
    let least = settings.least
    for (let loads = [root]; loads.length; loads = this.shortlist.drain()) {
      this.seen.clear(width)
      for (const load of loads) {
        if (cargo.value - load.forgone < least * (1 - 1e-12)) continue
        if (this.countKinds(load, cargo) && load.value >= least * (1 - 1e-12)) {
          best = load
          least = load.value * (1 + 1e-11)
        }
        if (load.size < MOST_PIECES) this.extend(load, cargo, forecasts, settings.choices, cargo.value - least)
        if (width > 1 && budget && (load === loads[0] || this.random.below(64) === 0) && budget.used() >= 1) break
      }
      this.work += this.spots.work
      this.spots.work = 0
      if (!budget) continue
      budget.spend(this.work)
      this.work = 0
    }
    if (best) this.write(best, bin)
    return best !== undefined
  }

  private rootOf(bin: Bin): PartialLoad {
    const { pieces, boxes, levels } = bin
    const partials: PartialLoad[] = []
    let load = new PartialLoad()
    for (let entry = 0; entry < bin.size; entry++) {
      const partial = new PartialLoad()
      const z = levels[2 * entry]
      const sides = { width: boxes[4 * entry + 2], length: boxes[4 * entry + 3] }
      partial.piece = pieces[entry]
      const seat = z && z + this.stacking.nesting[partial.piece]
      partial.locate(boxes[4 * entry], boxes[4 * entry + 1], seat, sides, z + levels[2 * entry + 1])
      partial.previous = load
      partial.size = entry + 1
      if (this.stacking.hasLimits) this.bearing.link(partial, partials, entry)
      partials.push((load = partial))
    }
    load.weight = bin.weight
    load.space = bin.space
    load.showing = partials
    return load
  }

  private write(load: PartialLoad, bin: Bin): void {
    if (load.kind < 0 || !load.previous) return
    this.write(load.previous, bin)
    const { piece, x, y, seat, right, far, top } = load
    const z = seat && seat - this.stacking.nesting[piece]
    bin.stack(piece, x, y, z, right - x, far - y, top - z)
  }

  /** Counts the load's pieces of each kind in `used`, and says whether it has all the required ones. */
  private countKinds(load: PartialLoad, { kinds }: Cargo): boolean {
    const { used } = this
    for (let kind = 0; kind < kinds.length; kind++) used[kind] = 0
    for (let partial: PartialLoad | undefined = load; partial && partial.kind >= 0; partial = partial.previous)
      used[partial.kind]++
    for (let kind = 0; kind < kinds.length; kind++) if (used[kind] < kinds[kind].required) return false
    return true
  }

  /** Tries the pieces of the load's stop, and those of later ones at the price of what that passes over. */
  private extend(
    load: PartialLoad,
    cargo: Cargo,
    forecasts: WasteForecast[],
    choices: number,
    mostForgone: number,
  ): void {
    const { problem, used, totals, type, style } = this
    const { kinds, stopStarts } = cargo
    this.spots.survey(load, type)
    const volumePerValue = cargo.volume / (cargo.value || 1)
    let skipped = 0
    let tried = 0
    for (let stop = load.stop; stop < stopStarts.length - 1; stop++) {
      const price = style.skipped * skipped * volumePerValue
      if (load.forgone + skipped > mostForgone + 1e-11 * cargo.value) return
      if (skipped && load.score + 0.5 * price > this.shortlist.threshold) return
      totals.stop = stop
      totals.forgone = load.forgone + skipped
      let holdsBack = false
      for (let index = stopStarts[stop]; index < stopStarts[stop + 1]; index++) {
        const { pieces, values, required, ways, volume } = kinds[index]
        if (used[index] === pieces.length) continue
        for (let at = used[index]; at < pieces.length; at++) skipped += values[at]
        const isRequired = used[index] < required
        if (isRequired) holdsBack = true
        const piece = (totals.piece = pieces[used[index]])
        totals.weight = load.weight + problem.weight[piece]
        totals.space = load.space + problem.space[piece]
        if (tried >= choices || totals.weight > type.capacity || totals.space > type.spaceCapacity) continue
        totals.kind = index
        totals.value = load.value + values[used[index]]
        const gain = values[used[index]] * volumePerValue
        const credit = volume + style.loaded * gain + 0.5 * (gain - volume) + (isRequired ? 0.5 * volume : 0)
        totals.account = load.account + price - credit
        totals.contentsKey = (load.contentsKey + mix(index, 1)) | 0
        if (!forecasts[stop]) this.work += 25 + kinds.length
        const forecast = (forecasts[stop] ??= new WasteForecast(type, this.stacking.support, cargo, stop, style))
        this.placesFound = 0
        for (const way of ways)
          this.spots.find(piece, way, (turned, x, y, seat, top) =>
            this.tryPlace(load, turned, x, y, seat, top, forecast),
          )
        if (this.placesFound) tried++
      }
      if (holdsBack) return
      tried = Math.min(tried, choices - 1)
    }
  }

  private tryPlace(
    load: PartialLoad,
    way: Way,
    x: number,
    y: number,
    seat: number,
    top: number,
    forecast: WasteForecast,
  ): void {
    const { totals, trial, shortlist, extended, bearing, stacking } = this
    const { envelope, tops, topCount } = this.spots
    const right = x + way.width
    const far = y + way.length
    if (!stacking.hasLimits) this.placesFound++
    this.work += 0.1
    const waste = envelope.shadowOf(x, right, far, top) - way.width * way.length * (top - seat)
    if (load.score + this.style.filter * waste > shortlist.threshold + 10 * this.noise) return
    const layoutKey = (load.layoutKey + mix(mix(mix(mix(mix(totals.kind, 0), x), far), top), right * 31 + y)) | 0
    if (!this.seen.add(layoutKey)) return
    trial.piece = totals.piece
    trial.locate(x, y, seat, way, top)
    if (stacking.hasLimits) {
      this.work += 0.3
      if (!bearing.link(trial, tops, topCount) || !bearing.bears(load, trial)) return
      if (this.givesUpTops && trial.spare < 1) trial.ceiling = this.type.height
      this.placesFound++
    }
    extended.extend(envelope, x, right, far, trial.ceiling, forecast.highest)
    this.work += 0.1 + 0.018 * extended.strips * extended.bands
    const score = totals.account + forecast.assess(extended)
    if (score >= shortlist.threshold) return
    // Loads of the same pieces that score alike are mirror images, or differ only where nothing more can go.
    const likeness = mix(totals.contentsKey, (score / this.type.bulk) * 2 ** 29)
    // Under limits on loads, what is hidden matters too, so they all stay while there is room.
    if ((shortlist.threshold < Infinity || !stacking.hasLimits) && !this.seen.add(likeness)) return
    trial.score = score + this.noise * this.random.next()
    if (trial.score >= shortlist.threshold) return
    trial.previous = load
    trial.size = load.size + 1
    trial.layoutKey = layoutKey
    trial.kind = totals.kind
    trial.stop = totals.stop
    trial.value = totals.value
    trial.weight = totals.weight
    trial.space = totals.space
    trial.forgone = totals.forgone
    trial.account = totals.account
    trial.contentsKey = totals.contentsKey
    this.work += 0.3
    this.trial = shortlist.add(trial)
  }
}

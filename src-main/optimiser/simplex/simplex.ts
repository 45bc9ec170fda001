import { Basis } from './basis'
import type { Column, Row } from './linear-programme'
import { Variables } from './variables'

const FEASIBLE = 1e-8
const OPTIMAL = 1e-9
const LEAST_PIVOT = 1e-7
/** Most patterns tie on price, and the dual method stalls on ties. */
const TIE_BREAK = 1e-7
const UPDATES_BETWEEN_RENEWALS = 2000
const MULTIPLICATIONS_A_MICROSECOND = 300

/** The inverse is kept whole, so its memory and the time for a pivot grow with the square of the rows. */
export const MOST_ROWS = 1500

export type SimplexStatus = 'optimal' | 'infeasible' | 'failed'

/**
 * Minimises a linear programme whose columns and ranges change between solutions, by the dual and then the primal
 * simplex method, with steepest edges and Devex weights, and Harris' ratio test. Its answers are proposals: a bound rests only on the
 * prices, through `lagrangianBound`.
 */
export class Simplex {
  /** One for each row. After `infeasible`, they are a ray that should show it. */
  readonly prices: Float64Array
  private readonly rowCount: number
  private readonly variables = new Variables()
  private readonly basis: Basis
  private readonly sums: Float64Array
  private movableCount = 0
  private pivotRowCount = 0
  private tolerance = OPTIMAL
  private valuesAreStale = true

  constructor(rows: readonly Row[], columns: readonly Column[]) {
    const size = (this.rowCount = rows.length)
    rows.forEach(({ lower, upper }, row) => this.variables.add({ cost: 0, lower, upper, rows: [row], values: [-1] }))
    this.variables.way.fill(0, 0, size)
    this.basis = new Basis(size, this.variables)
    this.prices = new Float64Array(size)
    this.sums = new Float64Array(size)
    for (const column of columns) this.add(column)
  }

  add(column: Column): void {
    this.variables.add(column)
    if (column.lower) this.valuesAreStale = true
  }

  setRange(column: number, lower: number, upper: number): void {
    const { variables } = this
    const variable = this.rowCount + column
    variables.lower[variable] = lower
    variables.upper[variable] = upper
    if (variables.way[variable] < 0 && upper === Infinity) variables.way[variable] = 1
    const way = variables.way[variable]
    if (way && variables.value[variable] !== (way > 0 ? lower : upper)) this.valuesAreStale = true
  }

  /** Returns a way back to the present basis. Ranges stay as they then are, and later columns stay outside it. */
  bookmark(): () => void {
    const ways = this.variables.way.slice(0, this.variables.count)
    const restoreBasis = this.basis.bookmark()
    return () => {
      const { way, upper, count } = this.variables
      for (let variable = 0; variable < count; variable++)
        way[variable] = variable >= ways.length || (ways[variable] && upper[variable] === Infinity) ? 1 : ways[variable]
      restoreBasis()
      this.valuesAreStale = true
    }
  }

  /** The columns' values, which the next solution overwrites. */
  values(): Float64Array {
    return this.variables.value.subarray(this.rowCount, this.variables.count)
  }

  reducedCost(column: number): number {
    return this.variables.way[this.rowCount + column] ? this.variables.reducedCost[this.rowCount + column] : 0
  }

  cost(): number {
    const { cost, value, count } = this.variables
    let sum = 0
    for (let variable = this.rowCount; variable < count; variable++) sum += cost[variable] * value[variable]
    return sum
  }

  /** About how many microseconds it has worked since the last call. */
  takeWork(): number {
    const { work } = this.basis
    this.basis.work = 0
    return work / MULTIPLICATIONS_A_MICROSECOND
  }

  solve(mustStop: () => boolean): SimplexStatus {
    this.listMovable()
    let outcome: SimplexStatus = 'failed'
    for (let attempt = 0; attempt < 3 && outcome === 'failed' && !mustStop(); attempt++) {
      if (attempt || this.basis.updates > UPDATES_BETWEEN_RENEWALS) {
        this.basis.renew()
        this.valuesAreStale = true
      }
      this.price()
      if (this.valuesAreStale) this.evaluate()
      outcome = this.restoreFeasibility(mustStop)
      if (outcome === 'optimal') outcome = this.improve(mustStop)
    }
    return outcome
  }

  private listMovable(): void {
    const { movable, lower, upper, count } = this.variables
    let listed = 0
    for (let variable = 0; variable < count; variable++)
      if (lower[variable] < upper[variable]) movable[listed++] = variable
    this.movableCount = listed
  }

  /** Computes the prices and the reduced costs afresh. */
  private price(): void {
    const { prices, basis, variables, rowCount } = this
    const { cost, reducedCost, movable, way } = variables
    prices.fill(0)
    let largest = 0
    for (let position = 0; position < rowCount; position++) {
      const own = cost[basis.members[position]]
      if (!own) continue
      const row = basis.row(position)
      for (let at = 0; at < rowCount; at++) prices[at] += own * row[at]
      if (own > largest) largest = own
      basis.work += rowCount
    }
    this.tolerance = OPTIMAL + 1e-13 * largest
    for (let rank = 0; rank < this.movableCount; rank++) {
      const variable = movable[rank]
      reducedCost[variable] = way[variable] ? cost[variable] - variables.dot(variable, prices) : 0
    }
    basis.work += 10 * this.movableCount
  }

  /** Puts each variable outside the basis at its cheaper end, and computes those inside. */
  private evaluate(): void {
    const { sums, basis, rowCount } = this
    const { way, value, lower, upper, starts, rows, entries, count, movable, reducedCost } = this.variables
    for (let rank = 0; rank < this.movableCount; rank++) {
      const variable = movable[rank]
      if (way[variable] * reducedCost[variable] < -this.tolerance && upper[variable] < Infinity) way[variable] *= -1
    }
    sums.fill(0)
    for (let variable = 0; variable < count; variable++) {
      if (!way[variable]) continue
      const amount = (value[variable] = way[variable] > 0 ? lower[variable] : upper[variable])
      if (amount)
        for (let at = starts[variable]; at < starts[variable + 1]; at++) sums[rows[at]] -= amount * entries[at]
    }
    for (let position = 0; position < rowCount; position++) {
      const row = basis.row(position)
      let sum = 0
      for (let at = 0; at < rowCount; at++) sum += row[at] * sums[at]
      value[basis.members[position]] = sum
    }
    basis.work += rowCount * rowCount + count
    this.valuesAreStale = false
  }

  /** The dual method. A reduced cost of the wrong sign counts as 0 meanwhile, and is left to the primal method. */
  private restoreFeasibility(mustStop: () => boolean): SimplexStatus {
    const { basis, variables } = this
    const { way, reducedCost, value, lower, upper, movable } = variables
    let position = this.mostInfeasible()
    if (position < 0) return 'optimal'
    for (let rank = 0; rank < this.movableCount; rank++) {
      const variable = movable[rank]
      const tieBreak = TIE_BREAK * (1 + ((variable * 0.618034) % 1))
      reducedCost[variable] = way[variable] * (Math.max(0, way[variable] * reducedCost[variable]) + tieBreak)
    }
    for (let pivots = 1; position >= 0; position = this.mostInfeasible(), pivots++) {
      if (this.hasRunAway(pivots, mustStop)) return 'failed'
      const leaving = basis.members[position]
      const side = value[leaving] < lower[leaving] ? 1 : -1
      this.computePivotRow(position)
      const entering = this.cheapestRemedy(side)
      if (entering < 0) {
        this.prices.set(basis.row(position))
        return 'infeasible'
      }
      basis.express(entering)
      const pivot = basis.column[position]
      if (Math.abs(pivot - variables.pivotEntry[entering]) > 1e-6 * Math.abs(pivot)) return 'failed'
      if (way[entering] * reducedCost[entering] < 0) reducedCost[entering] = 0
      this.move(entering, (value[leaving] - (side > 0 ? lower[leaving] : upper[leaving])) / pivot)
      this.exchange(position, entering, side)
    }
    this.price()
    return 'optimal'
  }

  private mostInfeasible(): number {
    const { basis, rowCount } = this
    const { members } = basis
    const { value, lower, upper } = this.variables
    let worst = -1
    for (let position = 0, most = 0; position < rowCount; position++) {
      const variable = members[position]
      const amount = value[variable]
      const excess = amount < lower[variable] ? lower[variable] - amount : amount - upper[variable]
      if (excess <= FEASIBLE) continue
      const steepness = (excess * excess) / basis.squaredNorm(position)
      if (steepness <= most) continue
      most = steepness
      worst = position
    }
    return worst
  }

  /** The variable that can raise (`side` 1) or lower (−1) the pivot row's basic variable at the least cost. */
  private cheapestRemedy(side: number): number {
    const { pivotRowCount, tolerance } = this
    const { way, reducedCost, pivotEntry, inPivotRow, remedies } = this.variables
    let limit = Infinity
    let count = 0
    for (let rank = 0; rank < pivotRowCount; rank++) {
      const variable = inPivotRow[rank]
      const effect = -side * way[variable] * pivotEntry[variable]
      const price = way[variable] * reducedCost[variable]
      // The rare test comes first, since a processor cannot guess the other.
      if (price > limit * effect || effect <= LEAST_PIVOT) continue
      limit = Math.min(limit, Math.max(0, price + tolerance) / effect)
      remedies[count++] = variable
    }
    let best = -1
    for (let rank = 0, most = 0; rank < count; rank++) {
      const variable = remedies[rank]
      const effect = Math.abs(pivotEntry[variable])
      if (effect <= most || way[variable] * reducedCost[variable] > limit * effect) continue
      most = effect
      best = variable
    }
    return best
  }

  /** The primal method, from a feasible basis. */
  private improve(mustStop: () => boolean): SimplexStatus {
    const { basis, variables } = this
    const { way, value, lower, upper, weight, pivotEntry, movable, inPivotRow } = variables
    for (let rank = 0; rank < this.movableCount; rank++) weight[movable[rank]] = 1
    let pivots = 0
    for (let entering = this.mostPromising(); entering >= 0; entering = this.mostPromising()) {
      if (this.hasRunAway(++pivots, mustStop)) return 'failed'
      basis.express(entering)
      const direction = way[entering]
      const range = upper[entering] - lower[entering]
      const position = this.firstToBlock(direction, range)
      if (position < 0) {
        if (range === Infinity) return 'failed'
        this.move(entering, direction * range)
        way[entering] = -direction
        continue
      }
      const leaving = basis.members[position]
      const pivot = basis.column[position]
      const side = direction * pivot > 0 ? 1 : -1
      this.computePivotRow(position)
      if (Math.abs(pivot - pivotEntry[entering]) > 1e-6 * Math.abs(pivot)) return 'failed'
      const own = weight[entering] / (pivot * pivot)
      for (let rank = 0; rank < this.pivotRowCount; rank++) {
        const variable = inPivotRow[rank]
        const through = pivotEntry[variable] * pivotEntry[variable] * own
        if (through > weight[variable]) weight[variable] = through
      }
      weight[leaving] = Math.max(own, 1)
      this.move(entering, (value[leaving] - (side > 0 ? lower[leaving] : upper[leaving])) / pivot)
      this.exchange(position, entering, side)
    }
    if (pivots) this.price()
    return 'optimal'
  }

  private mostPromising(): number {
    const { movableCount, tolerance } = this
    const { way, reducedCost, weight, movable } = this.variables
    let best = -1
    for (let rank = 0, most = 0; rank < movableCount; rank++) {
      const variable = movable[rank]
      const gain = -way[variable] * reducedCost[variable]
      if (gain <= tolerance || gain * gain <= most * weight[variable]) continue
      most = (gain * gain) / weight[variable]
      best = variable
    }
    return best
  }

  /** The position whose variable first reaches an end as the expressed one moves, or −1 if that gets through its range. */
  private firstToBlock(direction: number, range: number): number {
    const { members, column, touched, touchedCount } = this.basis
    const { value, lower, upper } = this.variables
    let limit = range
    for (let rank = 0; rank < touchedCount; rank++) {
      const variable = members[touched[rank]]
      const fall = direction * column[touched[rank]]
      const room = fall > 0 ? value[variable] - lower[variable] : upper[variable] - value[variable]
      if (Math.abs(fall) > LEAST_PIVOT) limit = Math.min(limit, (Math.max(room, 0) + FEASIBLE / 10) / Math.abs(fall))
    }
    let best = -1
    for (let rank = 0, most = LEAST_PIVOT; rank < touchedCount && limit < range; rank++) {
      const variable = members[touched[rank]]
      const fall = direction * column[touched[rank]]
      const room = fall > 0 ? value[variable] - lower[variable] : upper[variable] - value[variable]
      if (Math.abs(fall) <= most || room > limit * Math.abs(fall)) continue
      most = Math.abs(fall)
      best = touched[rank]
    }
    return best
  }

  private computePivotRow(position: number): void {
    const { movableCount } = this
    const { way, pivotEntry, movable, inPivotRow, starts, entries, rows } = this.variables
    const row = this.basis.row(position)
    let count = 0
    for (let rank = 0; rank < movableCount; rank++) {
      const variable = movable[rank]
      if (!way[variable]) continue
      let sum = 0
      for (let at = starts[variable], end = starts[variable + 1]; at < end; at++) sum += entries[at] * row[rows[at]]
      pivotEntry[variable] = sum
      inPivotRow[count] = variable
      count += Number(Math.abs(sum) > 1e-11)
    }
    this.pivotRowCount = count
    this.basis.work += 15 * movableCount
  }

  /** Changes the expressed variable, and the basic ones with it. */
  private move(variable: number, step: number): void {
    const { members, column, touched, touchedCount } = this.basis
    const { value } = this.variables
    for (let rank = 0; rank < touchedCount; rank++) value[members[touched[rank]]] -= step * column[touched[rank]]
    value[variable] += step
  }

  /** The variable at `position` leaves for its lower end (`side` 1) or its upper (−1). */
  private exchange(position: number, entering: number, side: number): void {
    const { basis, pivotRowCount } = this
    const { way, value, lower, upper, reducedCost, pivotEntry, inPivotRow } = this.variables
    const leaving = basis.members[position]
    const step = reducedCost[entering] / basis.column[position]
    for (let rank = 0; rank < pivotRowCount; rank++)
      reducedCost[inPivotRow[rank]] -= step * pivotEntry[inPivotRow[rank]]
    reducedCost[entering] = way[entering] = 0
    reducedCost[leaving] = -step
    way[leaving] = side
    value[leaving] = side > 0 ? lower[leaving] : upper[leaving]
    basis.replace(position, entering)
  }

  private hasRunAway(pivots: number, mustStop: () => boolean): boolean {
    return pivots % 64 === 0 && (pivots > 30 * this.rowCount + 2 * this.movableCount + 500 || mustStop())
  }
}

import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { TUNING } from '../tuning'
import { groupPieces } from './groups'
import { lateChoices } from './late-choices'
import { Master } from './master'
import { layOutMaster } from './master-layout'
import { Programme } from './programme'
import type { Slots } from './slots'

/**
 * The pattern programme where lateness adds up. An item is a group for each tier that it may pay to go in, and a late
 * choice moves its demand from the group that is on time to that one. Undefined where that makes too many groups.
 */
export function latenessMaster(
  problem: Problem,
  level: number,
  model: Slots,
  resources: Resource[],
): Master | undefined {
  const programme = new Programme(problem)
  const choices = lateChoices(problem, level, model, problem.weight, programme)
  if (!choices?.isExact) return undefined
  const { tiers, lots, escapes, columns } = choices
  const classes = lots.flatMap(({ pieceClass, pieces, onTime, delays }) =>
    [onTime, ...delays.map(({ tier }) => tier)].map((last) => ({
      pieces,
      allowed: model.classes[pieceClass].allowed.map(
        (isAllowed, slot) => isAllowed && Number(tiers.ofSlot[slot] <= last),
      ),
    })),
  )
  const slots = { ...model, classes }
  const grouping =
    classes.length <= TUNING.mostQuickRows ? groupPieces(problem, slots, resources, 'relaxed') : undefined
  if (!grouping?.exact || grouping.groups.length !== classes.length) return undefined
  grouping.groups.forEach((group, at) => (group.pieces = classes[at].pieces))

  const { rows, counters, stopgaps } = layOutMaster(problem, slots, grouping)
  for (const column of columns) column.rows = column.rows.map((row) => rows.length + row)
  let onTime = 0
  lots.forEach(({ delays }, lot) => {
    escapes[lot].forEach(({ column, pieces, tier }, at) => {
      column.rows.push(onTime)
      column.values.push(pieces)
      if (tier === Infinity) return
      rows[onTime + 1 + at].lower = 0
      column.rows.push(onTime + 1 + at)
      column.values.push(-pieces)
    })
    onTime += 1 + delays.length
  })
  const ofBins = counters.slice(0, slots.sets.length + slots.slots.length)
  return new Master(problem, slots, grouping, {
    rows: [...rows, ...programme.rows],
    counters: [...ofBins, ...columns],
    stopgaps,
  })
}

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { Levels } from '../model/levels'
import { solve } from '../testing/in-process'
import { bruteForceFront, propertyRuns, tinyShipments, type Point } from '../testing/oracle'

const pointsOf = (plans: Point[]) => plans.map(({ cost, lateness }) => ({ cost, lateness }))

describe.each([1, 2] as const)('tiny %iD shipments against brute force', (dimensions) => {
  // A 1D run ends when it is proved. A 2D run often cannot, and uses all that it is given.
  const iterations = dimensions === 1 ? 80 : 30

  test('the front is the true one, with a lock and without, and infeasible shipments are refused', async () => {
    const matchesOracle = fc.asyncProperty(tinyShipments(dimensions), async (shipment) => {
      const truth = bruteForceFront(shipment)
      if (!truth.length)
        return void (await expect(solve(shipment, { iterations: 8 })).rejects.toMatchObject({ kind: 'infeasible' }))
      const { plans } = await solve(shipment, { iterations })
      expect(pointsOf(plans)).toEqual(truth)
      const withLock = { ...shipment, locked: plans[0].bins.slice(-1) }
      expect(pointsOf((await solve(withLock, { iterations })).plans)).toEqual(bruteForceFront(withLock))
    })
    await fc.assert(matchesOracle, propertyRuns(dimensions === 1 ? 70 : 25))
  })

  // A run caps each bound at its plan's cost, which would hide a bound that is too high. Here nothing caps them.
  test('no bound exceeds the true cost, at any level', async () => {
    const isSound = fc.asyncProperty(tinyShipments(dimensions), async (shipment) => {
      const truth = bruteForceFront(shipment)
      const problem = compileProblem(shipment)
      // A run with nothing to pack hands out no tasks.
      fc.pre(problem.pieceCount > 0)
      const levels = new Levels(problem)
      const runner = new TaskRunner(problem)
      for (const { cost, lateness } of truth) {
        const level = levels.atMost(Math.round(lateness / problem.latenessUnit))
        const task = { level, knownCost: Infinity, costBound: 0, seed: 1, milliseconds: 15 }
        for (const job of [{ method: 'fleet' }, { method: 'patterns', round: 1 }] as const) {
          expect((await runner.run({ ...task, ...job })).bound).toBeLessThanOrEqual(cost + 1e-9)
        }
      }
    })
    await fc.assert(isSound, propertyRuns(60))
  })
})

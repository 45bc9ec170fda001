import { boundSteps, costSteps } from '@shared/fronts/front-chart'
import { expect, test, vi } from 'vitest'
import { closingLine } from '../../cli/solve'
import { readPdf } from '../../export/testing/read-pdf'
import { endOfRun, startServices, VANS } from '../../testing/harness'
import { settingsFor, shipmentOf, solve } from '../testing/in-process'

// As a large shipment's front is thinned, but quickly.
vi.mock('@shared/fronts/pareto', async (original) => {
  const pareto = await original<typeof import('@shared/fronts/pareto')>()
  return { ...pareto, thin: (entries, objectives, count) => pareto.thin(entries, objectives, Math.min(count, 4)) }
})

/** Its front has 9 plans: at a lateness of 23 + n, the cost is 71 − 9 n, and on time it is 80. */
const LADDER = shipmentOf({
  binTypes: [
    { id: 'Now', capacity: 1, cost: 10, arrival: 0 },
    { id: 'Later', capacity: 1, cost: 1, arrival: 30 },
  ],
  items: Array.from({ length: 8 }, (_, due) => ({ id: `P${due}`, weight: 1, due })),
})
const leastCost = (lateness: number) => (lateness < 23 ? 80 : 71 - 9 * (lateness - 23))

test.each([
  ['', VANS],
  [' with a locked vehicle', { ...VANS, locked: [{ type: 'Express', items: [{ id: 'urgent' }] }] }],
])('on a proved front%s the bound meets the plans along every step', async (_, shipment) => {
  const { plans, status, thinnedFrom } = await solve(shipment)
  expect([status, thinnedFrom, plans.length > 1]).toEqual(['proved', undefined, true])
  expect(boundSteps(plans, 'lateness')).toEqual(costSteps(plans, 'lateness'))
})

test('the bounds of a thinned front leave room for the plans that were dropped', async () => {
  const outcome = await solve(LADDER, { iterations: 400 })
  const later = outcome.plans.filter(({ lateness }) => lateness > 0)
  expect(later.map((plan) => plan.boundIfLessLate)).toEqual(later.map(({ lateness }) => leastCost(lateness - 1)))
  expect(closingLine(outcome)).toMatch(/^4 plans in \S+ s\. Each is proved\. 4 of the 9 plans found were kept/)
})

test('a stored run and its PDF say what was kept', async () => {
  const { api, saved } = startServices()
  const { id } = await api.createShipment(LADDER)
  const run = await endOfRun(api, (await api.startRun(id, settingsFor({ iterations: 400 }))).id)
  expect([run.plans.length, run.thinnedFrom]).toEqual([4, 9])
  await api.exportPlan(run.id, run.plans[0].id, 'pdf', { paper: 'A4' })
  expect((await readPdf(saved[0].bytes)).pages[0].text).toContain('4 of the 9 plans found were kept')
})

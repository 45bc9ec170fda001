import { expect, test } from 'vitest'
import { settingsFor } from '../optimiser/testing/in-process'
import { endOfRun, startServices, VANS } from '../testing/harness'
import { pack } from '../store/encoding'
import { openStore } from '../store/store'
import { ARGUMENTS } from './arguments'
import { earlierFront } from './earlier-front'

async function withRun() {
  const app = startServices()
  const shipment = await app.api.createShipment(VANS)
  const run = await endOfRun(app.api, (await app.api.startRun(shipment.id, settingsFor())).id)
  return { ...app, shipment, run }
}

test('a run streams, and its front and chosen plan are there after a restart', async () => {
  const { api, run, events, close, folder } = await withRun()
  expect(events.map((event) => event.type === 'run' && event.run.status)).toEqual(
    expect.arrayContaining(['running', 'proved']),
  )
  await api.choosePlan(run.id, run.plans[1].id)
  await close()
  const reopened = startServices(folder).api
  const { plans, chosenPlanId, shipment } = await reopened.getRun(run.id)
  expect([plans.map(({ cost }) => cost), shipment]).toEqual([[200, 280, 360], VANS])
  expect((await reopened.getPlan(run.id, chosenPlanId!)).bins.map(({ type }) => type)).toEqual(['Express', 'Night'])
})

test('a run is out of date after an edit, but not after a new name', async () => {
  const { api, run, shipment } = await withRun()
  await api.saveShipment(shipment.id, { ...VANS, name: 'Renamed' }, 1)
  expect((await api.getRun(run.id)).outOfDate).toBe(false)
  await api.saveShipment(shipment.id, { ...VANS, maxBins: 9 }, 2)
  expect(await api.getRun(run.id)).toMatchObject({ outOfDate: true, shipment: VANS })
})

test('a run starts from the last front, unless it is repeatable or has another seed or engine', async () => {
  const { run, shipment, folder } = await withRun()
  const store = openStore(folder)
  const startOf = (changes: object) =>
    earlierFront(store, shipment.id, VANS, settingsFor({ iterations: undefined, ...changes }))
  expect(startOf({})?.plans.map(({ cost }) => cost)).toEqual(run.plans.map(({ cost }) => cost))
  expect([{ iterations: 5 }, { seed: 2 }, { engine: 'nsga2' }].map(startOf)).toEqual([undefined, undefined, undefined])
  store.database.close()
})

test('an earlier front is told in the measure that the shipment has now', async () => {
  const { shipment, folder } = await withRun()
  const store = openStore(folder)
  const latenessUnder = (lateness: 'orders' | 'total') =>
    earlierFront(
      store,
      shipment.id,
      { ...VANS, version: 3, lateness },
      settingsFor({ iterations: undefined }),
    )?.plans.map((plan) => plan.lateness)
  expect(latenessUnder('orders')).toEqual([2, 1, 0])
  expect(latenessUnder('total')).toEqual([104, 40, 0])
  store.database.close()
})

test('a run keeps its measure when the shipment takes another', async () => {
  const { api, shipment } = await withRun()
  const items = VANS.items.map((item) => ({ ...item, penalty: 5 }))
  await api.saveShipment(shipment.id, { ...VANS, version: 3, lateness: 'orders', items }, 1)
  await endOfRun(api, (await api.startRun(shipment.id, settingsFor())).id)
  expect(await api.listRuns(shipment.id)).toMatchObject([
    { measure: 'orders', isWeighted: true },
    { measure: 'worst', isWeighted: false },
  ])
})

test('after an edit, the next run has no plan or proof that the edit has broken', async () => {
  const { api, shipment } = await withRun()
  const items = [...VANS.items, { id: 'extra', weight: 1, due: 21 }]
  const binTypes = VANS.binTypes.map((type) => ({ ...type, cost: type.cost / 2 }))
  await api.saveShipment(shipment.id, { ...VANS, items, binTypes }, 1)
  const { status, plans } = await endOfRun(
    api,
    (await api.startRun(shipment.id, settingsFor({ iterations: undefined }))).id,
  )
  expect([status, plans.map(({ cost, costBound }) => [cost, costBound])]).toEqual([
    'proved',
    [
      [150, 150],
      [190, 190],
      [270, 270],
    ],
  ])
})

test('a draft with mistakes is stored, and refused a run', async () => {
  const { api } = startServices()
  const draft = { ...VANS, name: "'); DROP TABLE shipments; --", items: [{ id: 'a', weight: 'heavy' }] }
  const { id } = await api.createShipment(draft)
  expect((await api.getShipment(id)).draft).toEqual(draft)
  await expect(api.startRun(id, settingsFor())).rejects.toMatchObject({ problems: [{ path: ['items', 0, 'weight'] }] })
  expect(await api.listRuns(id)).toEqual([])
})

test('when two windows edit one shipment, neither version is lost', async () => {
  const first = startServices()
  const second = startServices(first.folder)
  const { id, revision } = await first.api.createShipment(VANS)
  await first.api.saveShipment(id, { ...VANS, maxBins: 5 }, revision)
  expect((await second.api.saveShipment(id, { ...VANS, maxBins: 6 }, revision)).keptAs).toBe(
    'Vans (from another window)',
  )
  const all = await Promise.all((await first.api.listShipments()).map((summary) => first.api.getShipment(summary.id)))
  expect(all.map(({ draft }) => draft.maxBins).sort()).toEqual([5, 6])
})

test('an export is named after its shipment, and the name cannot leave the folder', async () => {
  const { api, saved } = startServices()
  const { id } = await api.createShipment({ ...VANS, name: '../..\\a:b' })
  const run = await endOfRun(api, (await api.startRun(id, settingsFor())).id)
  await api.exportPlan(run.id, run.plans[0].id, 'pdf', { paper: 'Letter' })
  expect([saved[0].name, Buffer.from(saved[0].bytes).toString('latin1', 0, 5)]).toEqual(['a b plan.pdf', '%PDF-'])
})

test('a result with a plan that is not feasible is not exported', async () => {
  const { api, run, saved, folder } = await withRun()
  await api.exportResult(run.id)
  const { plans } = JSON.parse(Buffer.from(saved[0].bytes).toString())
  expect(Object.keys(plans[0])).toEqual(['cost', 'lateness', 'costBound', 'bins', 'unpacked'])
  const { database } = openStore(folder)
  database.prepare('UPDATE plan_bins SET body = ?').run(pack({ bins: plans[0].bins.slice(1), unpacked: [] }))
  database.close()
  await expect(api.exportResult(run.id)).rejects.toThrow(/urgent|evening/)
  expect(saved).toHaveLength(1)
})

test('every call refuses arguments of the wrong shape', async () => {
  const { call } = startServices()
  for (const method of [...Object.keys(ARGUMENTS), 'constructor', '__proto__', 7]) {
    for (const args of [undefined, [false], [{}, {}], [1.5, 'x', []], Array(9).fill(1)]) {
      expect(await call(method, args), `${method} ${JSON.stringify(args)}`).toMatchObject({
        ok: false,
        failure: { kind: 'input' },
      })
    }
  }
})

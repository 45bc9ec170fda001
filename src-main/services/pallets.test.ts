import { Evaluator } from '@shared/evaluation/evaluate'
import { lateOrdersOf } from '@shared/model/plan-facts'
import { defaultSettings } from '@shared/runs/settings'
import { withLock, withOnlyLocks } from '@shared/workbench/locking'
import { deadlinesFor, obstacleToOnTime, withDeadlines } from '@shared/workbench/on-time'
import { expect, test } from 'vitest'
import { checkPallets } from '../cli/check-pallets'
import { inProcessWorker } from '../optimiser/processes/in-process-worker'
import { cartonShipmentOf } from '../palletiser/testing/carton-orders'
import { endOfRun, startServices } from '../testing/harness'

/** 20 to a pallet. */
const CASE = { width: 400, length: 600, height: 300, weight: 10 }
const ORDERS = cartonShipmentOf([
  { id: 'A', order: 'One', quantity: 24, due: 20, ...CASE },
  { id: 'B', order: 'One', quantity: 3, due: 30, ...CASE },
  { id: 'C', order: 'Two', quantity: 5, due: 60, ...CASE },
])
const SETTINGS = { ...defaultSettings(ORDERS), timeLimit: 60, workers: 1 }
const MOVE = { item: 'A', count: 4, from: 'P1', to: 'P2' }

async function desk(draft = ORDERS, abilities = {}) {
  const services = startServices(undefined, abilities)
  const { api } = services
  const { id } = await api.createShipment(draft)
  async function plan(settings = {}) {
    const run = await api.startRun(id, { ...SETTINGS, ...settings })
    await endOfRun(api, run.id)
    return api.getRun(run.id)
  }
  async function change(edit) {
    const { draft, revision } = await api.getShipment(id)
    await api.saveShipment(id, edit(draft), revision)
  }
  return { ...services, id, plan, change }
}

const sizesIn = ({ shipment }) => shipment.pallets.map(({ id, items }) => `${id} ${items.length}`).join(', ')
const withQuantity = (id, quantity) => (draft) => ({
  ...draft,
  items: draft.items.map((item) => (item.id === id ? { ...item, quantity } : item)),
})

test('a run builds the pallets that were said back, stores them and exports them', async () => {
  const { api, id, plan, events, saved } = await desk()
  const text = '32 cartons make 3 pallets: 1 full, 1 mixed, 1 part-filled'
  const build = { cartons: 32, pallets: 3, full: 1, mixed: 1, text }
  expect(await api.previewPallets(id)).toEqual({ build, mayShrink: true, misfits: [] })
  const run = await plan()
  expect(run).toMatchObject({ status: 'proved', outOfDate: false, build })
  expect(events[0]).toMatchObject({ run: { building: { cartons: 32 } } })
  expect(await api.previewPallets(id)).toMatchObject({ build, mayShrink: false })
  expect((await api.getAnalysis(run.id)).lpBound).toBeGreaterThan(0)

  await api.exportResult(run.id)
  await api.exportRunShipment(run.id)
  const [result, file] = saved.map(({ bytes }) => JSON.parse(String(bytes)))
  expect(file.items).toEqual(ORDERS.items)
  expect(checkPallets(file, result.pallets).faults).toEqual([])
})

test('a preview that is under way gives way to a run', async () => {
  const { api, id, plan } = await desk()
  const preview = api.previewPallets(id).catch(({ message }) => message)
  await Promise.resolve()
  expect([(await plan()).status, await preview]).toEqual(['proved', expect.stringMatching(/a run has begun/)])
  expect((await api.previewPallets(id)).build?.pallets).toBe(3)
})

test('an import makes cartons of the rows when pallets are asked for', async () => {
  const table = 'id,length (mm),width (mm),height (mm),Cartons per pallet\nRice,400,300,200,30'
  const files = [{ name: 'items.csv', base64: Buffer.from(table).toString('base64') }]
  const { draft } = await startServices().api.previewImport({ files, buildPallets: true, pallets: { type: 'half' } })
  expect(draft.items).toMatchObject([{ pallet: 'Half', perPallet: 30 }])
})

test('a carton that fits no pallet is named, and its run stays sound', async () => {
  const { api, id, plan } = await desk(cartonShipmentOf([{ id: 'Pole', ...CASE, length: 3000 }]))
  expect((await api.previewPallets(id)).misfits[0].message).toMatch(/Pole fits no EUR pallet/)
  const run = await plan()
  expect(run).toMatchObject({ status: 'failed', plans: [], build: undefined, outOfDate: false })
  expect(await api.getAnalysis(run.id)).toEqual({ samples: [], lpBound: undefined })
  await expect(api.moveCartons(run.id, MOVE)).rejects.toThrow('built no pallets')
})

test('a run that is stopped or loses its workers while building has no plans, and does not hinder the next', async () => {
  let dies = true
  const spawnWorker = () => {
    const worker = inProcessWorker()
    return dies ? { ...worker, send() {}, onExit: (listener) => void setTimeout(listener) } : worker
  }
  const { api, id, plan } = await desk(ORDERS, { spawnWorker })
  expect(await plan()).toMatchObject({
    status: 'failed',
    failure: { message: expect.stringMatching(/could not be built/) },
  })
  dies = false
  const stopped = await api.startRun(id, SETTINGS)
  await api.stopRun(stopped.id)
  expect(await api.getRun(stopped.id)).toMatchObject({ status: 'stopped', plans: [], build: { pallets: 3 } })
  expect((await plan()).status).toBe('proved')
})

test('a label in the field "pallet" makes no cartons while there are no pallet types', async () => {
  const { api, id, plan } = await desk({ ...ORDERS, palletTypes: undefined })
  expect(await api.previewPallets(id)).toEqual({ mayShrink: false, misfits: [] })
  expect(await plan({ iterations: 5 })).toMatchObject({ failure: undefined, build: undefined })
})

test('moved cartons leave the plans as they are, and every later run keeps them until their order changes', async () => {
  const { api, plan, change, saved } = await desk()
  const first = await plan()
  const edits = await api.moveCartons(first.id, MOVE)
  expect(await api.getRun(first.id)).toEqual({ ...first, palletEdits: edits })
  await api.exportPlan(first.id, first.plans[0].id, 'csv', { paper: 'A4' })
  expect(saved[0].warnings).toEqual([expect.stringMatching(/Cartons were moved/)])

  await change(withQuantity('C', 21))
  expect(sizesIn(await plan())).toBe('P1 16, P2 11, P3 20, P4 1')
  const last = await plan({ seed: 7 })
  expect(sizesIn(last)).toBe('P1 16, P2 11, P3 20, P4 1')
  await change(withQuantity('B', 2))
  await expect(api.moveCartons(last.id, MOVE)).rejects.toThrow('have changed in the shipment')
  expect(sizesIn(await plan({ seed: 7 }))).toBe('P1 20, P2 6, P3 20, P4 1')
})

test('moves can be taken back after a re-plan, and edits that lose a carton are refused', async () => {
  const { api, plan } = await desk()
  const first = await plan()
  const edits = await api.moveCartons(first.id, { ...MOVE, to: null })
  await expect(api.savePalletEdits(first.id, edits.slice(0, 1))).rejects.toThrow('hold 20 of A')
  expect(sizesIn(await plan())).toBe('P1 16, P2 7, P3 5, P4 4')
  await api.savePalletEdits(first.id, [])
  expect(sizesIn(await plan())).toBe(sizesIn(first))
})

test('a locked vehicle keeps its pallets when their order grows, and unlocking releases them', async () => {
  const { api, id, plan, change } = await desk()
  const first = await plan()
  const [bin] = (await api.getPlan(first.id, first.plans[0].id)).bins
  await change((draft) => withLock(draft, bin, first.shipment.pallets))
  await expect(api.moveCartons(first.id, MOVE)).rejects.toThrow('P1 is in a locked vehicle')
  await change(withQuantity('A', 26))
  const second = await plan()
  expect(sizesIn(second)).toBe(`${sizesIn(first)}, P4 2`)
  expect((await api.getPlan(second.id, second.plans[0].id)).bins[0]).toEqual(bin)
  const { draft } = await api.getShipment(id)
  expect(withOnlyLocks(draft, [])).toEqual(withQuantity('A', 26)(ORDERS))
  expect(() => withLock(draft, bin, first.shipment.pallets)).toThrow('in another locked vehicle')

  const own = { ...ORDERS, pallets: first.shipment.pallets!.slice(0, 1) }
  expect(withOnlyLocks(withLock(own, bin, first.shipment.pallets), [])).toEqual(own)
})

test('asking what on time would cost gives the cartons a deadline, unless that would bind other pallets', async () => {
  async function lateIn({ api, plan }) {
    const run = await plan()
    const evaluator = new Evaluator(run.shipment)
    const { bins } = evaluator.evaluate((await api.getPlan(run.id, run.plans[0].id)).bins)
    return { evaluator, order: lateOrdersOf(bins)[0] }
  }
  const ordered = await desk()
  const { evaluator, order } = await lateIn(ordered)
  const { wanted } = deadlinesFor(evaluator, order.key)
  expect([obstacleToOnTime(evaluator, order), ...wanted]).toEqual([undefined, ['A', 20], ['B', 30]])
  await ordered.change((draft) => withDeadlines(draft, wanted))
  expect((await ordered.plan()).plans).toMatchObject([{ cost: 1500, lateness: 0 }])

  const loose = await lateIn(await desk(cartonShipmentOf([{ id: 'A', quantity: 24, due: 20, ...CASE }])))
  expect(obstacleToOnTime(loose.evaluator, loose.order)).toMatch(/^A is on other pallets too/)
})

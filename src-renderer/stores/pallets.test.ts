import { createPinia, setActivePinia } from 'pinia'
import { expect, test, vi } from 'vitest'
import { settingsFor } from '../../src-main/optimiser/testing/in-process'
import { cartonShipmentOf } from '../../src-main/palletiser/testing/carton-orders'
import { eventually, startServices } from '../../src-main/testing/harness'
import { usePalletStore } from './pallets'
import { usePlanStore } from './plan'
import { useRunStore } from './run'
import { useShipmentStore } from './shipment'

const client = vi.hoisted(() => ({ api: Object.create(null), onApiEvent: vi.fn(), onReconnect() {} }))
vi.mock('../api/client', () => client)
vi.mock('../shell/notices', () => ({ showError: (error) => Promise.reject(error) }))

test('a run that is opened while it builds gets its pallets, whose moves are stored, undone and kept from locks', async () => {
  setActivePinia(createPinia())
  const { api } = startServices(undefined, { emit: (event) => client.onApiEvent.mock.lastCall![0](event) })
  client.api = api
  const [shipment, runs, pallets, plan] = [useShipmentStore(), useRunStore(), usePalletStore(), usePlanStore()]
  const { id } = await api.createShipment(
    cartonShipmentOf([{ id: 'A', quantity: 24, width: 400, length: 600, height: 300 }]),
  )
  await shipment.open(id)
  const runId = await runs.start(id, settingsFor({ iterations: 5 }))
  await runs.open(id, runId)
  expect(pallets.all).toEqual([])
  await eventually(() => runs.run?.status !== 'running')
  await plan.open(runId, runs.plans[0].id)
  const sizes = () => pallets.all.map(({ items }) => items.length)
  expect([sizes(), plan.isComplete]).toEqual([[20, 4], true])

  await pallets.move({ item: 'A', count: 4, from: 'P2', to: 'P1' })
  expect([sizes(), pallets.outcome?.isRefusal, pallets.canUndo]).toEqual([[20, 4], true, false])
  await pallets.move({ item: 'A', count: 8, from: 'P1', to: 'P2' })
  plan.toggleLock(0)
  expect([sizes(), plan.refusal?.message]).toEqual([[12, 12], expect.stringMatching(/Plan again before you lock/)])
  await pallets.undo()
  expect([sizes(), (await api.getRun(runId)).palletEdits]).toEqual([[20, 4], []])

  plan.toggleLock(0)
  expect([shipment.draft?.pallets?.length, shipment.problems]).toEqual([2, []])
  await pallets.redo()
  expect([sizes(), pallets.outcome?.text]).toEqual([[20, 4], expect.stringMatching(/in a locked vehicle/)])
  plan.toggleLock(0)
  await pallets.redo()
  expect([sizes(), shipment.draft?.pallets]).toEqual([[12, 12], undefined])
})

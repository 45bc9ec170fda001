import { LoadfrontError } from '@shared/basics/errors'
import { Evaluator } from '@shared/evaluation/evaluate'
import { createPinia, setActivePinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { settingsFor } from '../../src-main/optimiser/testing/in-process'
import { openStore } from '../../src-main/store/store'
import { startServices, VANS } from '../../src-main/testing/harness'
import { usePlanStore } from './plan'
import { useRunStore } from './run'

const client = vi.hoisted(() => ({ api: Object.create(null), onApiEvent: vi.fn(), onReconnect() {} }))
vi.mock('../api/client', () => client)
vi.mock('../shell/notices', () => ({}))

const load = (type: string, id: string) => ({ type, items: Array(4).fill({ id }) })
const planOf = (id: number, first: string, second: string) => ({
  id,
  plan: new Evaluator(VANS).toPlan([load(first, 'urgent'), load(second, 'evening')]),
})
const [POOR, BETTER, EARLY] = [
  planOf(1, 'Night', 'Express'),
  planOf(2, 'Night', 'Night'),
  planOf(3, 'Express', 'Express'),
]
const reorder = (editor) => editor.reorder(0, 1)

/** The real services, with a run whose fronts the test records, and its first plan open. */
async function duringRun() {
  setActivePinia(createPinia())
  const { api, folder } = startServices(undefined, { emit: (event) => client.onApiEvent.mock.lastCall![0](event) })
  client.api = Object.create(api)
  const store = openStore(folder)
  onTestFinished(() => void store.database.close())
  const { id } = await api.createShipment(VANS)
  const runId = store.runs.create(id, VANS, settingsFor())
  const [runs, plan] = [useRunStore(), usePlanStore()]
  const publish = async (...front) => {
    store.runs.record(runId, { status: 'running', seconds: 1, front })
    store.runs.sweep(runId)
    await runs.open(id, runId)
  }
  await publish(POOR, EARLY)
  await plan.open(runId, POOR.id)
  return { api, runId, runs, plan, publish }
}

test('a plan that was opened, replaced, edited and undone is still there', async () => {
  const { api, runId, runs, plan, publish } = await duringRun()
  await publish(BETTER)
  await plan.edit(reorder)
  await publish(BETTER)
  await plan.undo()
  expect(await api.getPlan(runId, plan.id!)).toEqual(POOR.plan)
  expect(runs.allPlans.map(({ id }) => runs.nameOf(id))).toEqual(['Plan 1', 'Earlier plan 1'])
  expect(runs.selected?.id).toBe(POOR.id)
  await expect(api.getPlan(runId, EARLY.id)).rejects.toThrow('replaced')
  expect(await api.exportPlan(runId, plan.id!, 'csv', { paper: 'A4' })).toMatchObject({ kind: 'saved' })
})

test('an edit whose save failed is stored before another plan opens', async () => {
  const { api, runId, plan } = await duringRun()
  client.api.saveEdit = () => Promise.reject(new LoadfrontError('storage', 'The disk is full'))
  await expect(plan.edit(reorder)).rejects.toThrow('full')
  const edited = plan.bins
  await expect(plan.open(runId, EARLY.id)).rejects.toThrow('full')
  delete client.api.saveEdit
  await plan.open(runId, EARLY.id)
  const [edit] = (await api.getRun(runId)).edits
  expect((await api.getPlan(runId, edit.id)).bins).toEqual(edited)
})

test('an edit made while another plan loads is not overwritten by an edit of that plan', async () => {
  const { api, runId, plan } = await duringRun()
  client.api.saveEdit = async (...args) => {
    await new Promise((resolve) => setTimeout(resolve, 5))
    return api.saveEdit(...args)
  }
  client.api.getPlan = async (...args) => {
    delete client.api.getPlan
    void plan.edit(reorder)
    return api.getPlan(...args)
  }
  await plan.open(runId, EARLY.id)
  await plan.flush()
  await plan.edit(reorder)
  expect((await api.getRun(runId)).edits.map(({ cost }) => cost)).toEqual([280, 360])
})

test('a complete state is stored even if a piece is put aside before its turn comes', async () => {
  const { api, runId, plan } = await duringRun()
  let release = () => {}
  const slow = new Promise<void>((resolve) => (release = resolve))
  client.api.saveEdit = (...args) => slow.then(() => api.saveEdit(...args))
  const retype = (editor) => editor.replaceBin(0, load('Night', 'evening'))
  for (const change of [reorder, retype, (editor) => editor.leaveBehind({ bin: 0, entry: 0 })]) {
    void plan.edit(change)
    await vi.waitUntil(() => !plan.busy)
  }
  release()
  await plan.flush()
  expect((await api.getRun(runId)).edits).toMatchObject([{ cost: 200 }])
})

test('the id of a deleted edit, which another window may hold, is not given out again', async () => {
  const { api, runId } = await duringRun()
  const deleted = await api.saveEdit(runId, POOR.plan.bins, null)
  await api.deleteEdit(runId, deleted)
  await api.saveEdit(runId, BETTER.plan.bins, null)
  await api.saveEdit(runId, EARLY.plan.bins, deleted)
  expect((await api.getRun(runId)).edits.map(({ cost }) => cost)).toEqual([200, 360])
})

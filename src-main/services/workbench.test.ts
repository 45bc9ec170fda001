import { Evaluator } from '@shared/evaluation/evaluate'
import type { PlanBin } from '@shared/model/plan'
import type { FrontPlan, RunStatus } from '@shared/runs/run'
import { expect, onTestFinished, test } from 'vitest'
import { settingsFor } from '../optimiser/testing/in-process'
import { openStore } from '../store/store'
import { startServices, VANS } from '../testing/harness'

const binsOf = (urgent: string, evening: string): PlanBin[] =>
  [
    [urgent, 'urgent'],
    [evening, 'evening'],
  ].map(([type, id]) => ({ type, items: Array.from({ length: 4 }, () => ({ id })) }))
/** 200 at 16 late, 280 at 10, 360 on time, and 280 at 16. */
const [CHEAP, MIDDLE, EARLY, POOR] = [
  binsOf('Night', 'Night'),
  binsOf('Express', 'Night'),
  binsOf('Express', 'Express'),
  binsOf('Night', 'Express'),
]

/** A stored run whose claims may be false, which no search of ours can be made to give. */
async function withClaims(claims: [PlanBin[], number, number?][], status: RunStatus = 'proved') {
  const log: string[] = []
  const app = startServices(undefined, { log: (line) => void log.push(line) })
  const { runs, database } = openStore(app.folder)
  onTestFinished(() => void database.close())
  const id = runs.create((await app.api.createShipment(VANS)).id, VANS, settingsFor())
  const front = claims.map(([bins, costBound, boundIfLessLate], at): FrontPlan => {
    const { plan, tidiness } = new Evaluator(VANS).toCountedPlan(bins, costBound)
    return { id: at + 1, plan: { ...plan, boundIfLessLate }, tidiness }
  })
  runs.record(id, { status, seconds: 1, front })
  const claimed = () => {
    const { status, plans, edits } = runs.summary(id)
    return [status, ...[plans, edits].map((list) => list.map((plan) => [plan.costBound, plan.boundIfLessLate]))]
  }
  return { ...app, id, log, runs, front, claimed }
}

test('an edit that refutes nothing takes its bound from the front', async () => {
  const { api, id, log, claimed } = await withClaims([
    [CHEAP, 200, 280],
    [MIDDLE, 280, 360],
    [EARLY, 360],
  ])
  const [, plans] = claimed()
  await api.saveEdit(id, MIDDLE, null)
  expect([claimed(), log]).toEqual([['proved', plans, [[280, undefined]]], []])
})

test('an edit withdraws the bounds that it refutes, from plans, edits and exports, and keeps the others', async () => {
  const { api, id, log, claimed, saved, events } = await withClaims([
    [POOR, 280, 360],
    [EARLY, 360],
  ])
  await api.saveEdit(id, POOR, null)
  await api.saveEdit(id, CHEAP, null)
  const none = [0, undefined]
  expect(claimed()).toEqual([
    'finished',
    [
      [0, 360],
      [360, undefined],
    ],
    [none, none],
  ])
  expect(log).toEqual([
    `Run ${id}: A plan made by hand costs 200 at lateness 16. Withdrawn: costBound 280 of plan 1, costBound 280 of plan 1000000000, the proof of the whole front.`,
  ])
  expect(events.at(-1)).toMatchObject({ run: { status: 'finished' } })
  await api.exportResult(id)
  expect(JSON.parse(Buffer.from(saved[0].bytes).toString()).plans).toMatchObject([{ costBound: 0 }, { costBound: 360 }])
})

test('a missing step withdraws only the bound on less late plans', async () => {
  const { api, id, claimed } = await withClaims([
    [CHEAP, 200, 360],
    [EARLY, 360],
  ])
  await api.saveEdit(id, MIDDLE, null)
  expect(claimed()).toEqual([
    'finished',
    [
      [200, undefined],
      [360, undefined],
    ],
    [[200, undefined]],
  ])
})

test('an edit that is earlier than a proved front ends the proof', async () => {
  const { api, id, log, claimed } = await withClaims([[CHEAP, 200]])
  await api.saveEdit(id, EARLY, null)
  expect([claimed()[0], log]).toEqual([
    'finished',
    [expect.stringContaining('Withdrawn: the proof of the whole front')],
  ])
})

test('a search that is still running cannot bring a refuted bound back', async () => {
  const { id, runs, front, claimed } = await withClaims([[POOR, 280]], 'running')
  runs.refute(id, { cost: 200, lateness: 16 })
  expect(runs.record(id, { status: 'proved', seconds: 2, front })).toHaveLength(1)
  expect(claimed()).toEqual(['finished', [[0, undefined]], []])
})

import { Evaluator } from '@shared/evaluation/evaluate'
import { generateFloorInstance } from '@shared/instances/floor-families'
import { Random } from '@shared/basics/random'
import { setTimeout as pause } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { settingsFor } from '../optimiser/testing/in-process'
import { endOfRun, eventually, temporaryFolder, VANS } from '../testing/harness'
import { processes, serveApp } from '../testing/served-app'

const ENDLESS = settingsFor({ objectives: ['cost', 'imbalance'], iterations: undefined, workers: 1 })
const CRATES = generateFloorInstance(10, 1)

type Served = Awaited<ReturnType<typeof serveApp>>
const workersOf = ({ pid }: Served) =>
  processes()
    .filter(({ parent }) => parent === pid)
    .map((worker) => worker.pid)
const announced = ({ events }: Served) => events.flatMap((event) => (event.type === 'run' ? event.run.plans : []))

describe.skipIf(process.platform === 'win32')('real processes', () => {
  test(
    'killed 50 times at random moments, the app loses no confirmed edit and leaves no worker',
    { timeout: 300_000 },
    async () => {
      const data = temporaryFolder()
      const random = new Random(1)
      let confirmed = 0
      let interrupted: { id: number; cheapest: number } | undefined
      const workers: number[] = []

      for (let kills = 0; kills <= 50; kills++) {
        const app = await serveApp(data)
        const { api } = app
        if (!kills) await Promise.all([api.createShipment({ ...VANS, maxBins: 0 }), api.createShipment(CRATES)])
        const stored = await api.getShipment(1)
        // The edit that was under way may have been stored without being confirmed.
        expect([confirmed, confirmed + 1]).toContain(stored.draft.maxBins)
        confirmed = stored.draft.maxBins!
        if (interrupted) {
          const { status, plans } = await api.getRun(interrupted.id)
          expect([status, plans[0].cost <= interrupted.cheapest]).toEqual(['interrupted', true])
          for (const { id } of plans)
            expect(new Evaluator(CRATES).evaluate((await api.getPlan(interrupted.id, id)).bins).faults).toEqual([])
        }
        if (kills === 50) break

        const run = kills % 5 === 0 ? await api.startRun(2, ENDLESS) : undefined
        if (run) await eventually(() => announced(app).length)
        if (run) workers.push(...workersOf(app))
        const editing = (async () => {
          for (let { revision } = stored; ; confirmed++)
            ({ revision } = await api.saveShipment(1, { ...VANS, maxBins: confirmed + 1 }, revision))
        })().catch(() => {})
        await pause(random.below(run ? 400 : 40))
        await app.kill()
        await editing
        interrupted = run && { id: run.id, cheapest: Math.min(...announced(app).map(({ cost }) => cost)) }
      }
      expect([confirmed > 50, workers.length]).toEqual([true, 10])
      await eventually(() => !processes().some(({ pid }) => workers.includes(pid)))
    },
  )

  test('a worker that is killed is replaced, and if they all die the run ends with its best front', async () => {
    const app = await serveApp(temporaryFolder())
    const run = await app.api.startRun((await app.api.createShipment(CRATES)).id, ENDLESS)
    await eventually(() => announced(app).length)
    const killed: number[] = []
    while (killed.length < 3) {
      const worker = await eventually(() => workersOf(app).find((pid) => !killed.includes(pid)))
      expect((await app.api.getRun(run.id)).status).toBe('running')
      process.kill(worker, 'SIGKILL')
      killed.push(worker)
    }
    const { status, plans } = await endOfRun(app.api, run.id)
    expect([status, plans.length > 0]).toEqual(['interrupted', true])
  })

  test('two apps that start together on one new folder corrupt nothing, and leave each other’s runs alone', async () => {
    const data = temporaryFolder()
    const apps = await Promise.all([serveApp(data), serveApp(data)])
    const run = await apps[0].api.startRun((await apps[0].api.createShipment(CRATES)).id, ENDLESS)
    await Promise.all(
      apps.flatMap(({ api }, which) =>
        Array.from({ length: 40 }, (_, at) => api.createShipment({ ...VANS, name: `${which} ${at}` })),
      ),
    )
    expect((await apps[1].api.getRun(run.id)).status).toBe('running')
    await Promise.all(apps.map(({ kill }) => kill()))
    expect(new Set((await (await serveApp(data)).api.listShipments()).map(({ name }) => name)).size).toBe(81)
  })
})

import { generateLineInstance } from '@shared/instances/line-classes'
import { afterEach, expect, test, vi } from 'vitest'
import { optimise } from '../pool/pool'
import { settingsFor, solve } from '../testing/in-process'
import { inProcessWorker } from './in-process-worker'
import { WorkerReserve } from './worker-reserve'

afterEach(() => vi.useRealTimers())

function watchedReserve() {
  const workers: { alive: boolean; die(): void }[] = []
  const reserve = new WorkerReserve(() => {
    const worker = inProcessWorker()
    const state = { alive: true, die: () => {} }
    workers.push(state)
    return {
      ...worker,
      onExit: (listener) => void (state.die = listener),
      kill: () => void ((state.alive = false), worker.kill()),
    }
  })
  const start = (seed: number, more = {}) =>
    optimise({
      shipment: shipmentFor(seed),
      settings: settingsFor({ iterations: 4 }),
      spawnWorker: reserve.lend,
      ...more,
    })
  return { reserve, start, workers, living: () => workers.map(({ alive }) => alive) }
}

const shipmentFor = (seed: number) => generateLineInstance({ class: 0, items: 25, seed })

test('a second run gets the same workers, and they remember nothing of the first', async () => {
  const { reserve, start, living } = watchedReserve()
  await start(1).finished
  expect((await start(2).finished).front).toEqual((await solve(shipmentFor(2), { iterations: 4 })).front)
  expect(living()).toEqual([true, true])
  reserve.close()
  expect(living()).toEqual([false, false])
})

test('a worker that is stopped in a task is not kept', async () => {
  const { start, living } = watchedReserve()
  const { stop, finished } = start(1)
  stop()
  await finished
  expect(living()).toEqual([false, false])
})

test('one that dies while it waits is not lent', async () => {
  const { reserve, start, workers } = watchedReserve()
  reserve.fill(2)
  workers[0].die()
  const onWarning = vi.fn()
  await start(1, { onWarning }).finished
  expect([workers.length, onWarning.mock.calls]).toEqual([3, []])
})

test('they end when nobody has come for ten minutes', () => {
  vi.useFakeTimers()
  const { reserve, living } = watchedReserve()
  reserve.fill(1)
  vi.advanceTimersByTime(9 * 60_000)
  expect(living()).toEqual([true])
  vi.advanceTimersByTime(2 * 60_000)
  expect(living()).toEqual([false])
})

import { toFailure } from '@shared/errors'
import { compileProblem } from './model/problem'
import { TaskRunner } from './task-runner'
import type { FromWorker, ToWorker } from './tasks'

/** A worker's behaviour, apart from how its messages travel. */
export function workerSession(reply: (message: FromWorker) => void): (message: ToWorker) => Promise<void> {
  let runner: TaskRunner | undefined
  let preparing = 0
  return async (message) => {
    try {
      if (message.type === 'start') {
        const began = performance.now()
        runner = new TaskRunner(compileProblem(message.shipment))
        preparing = performance.now() - began
      } else if (runner) {
        const deadlineIn = message.deadlineIn === undefined ? undefined : message.deadlineIn - preparing
        preparing = 0
        reply({ type: 'report', report: await runner.run(message.task, deadlineIn) })
      }
    } catch (error) {
      // Caught here because HiGHS, left uncaught, prints its whole minified source.
      reply({ type: 'fault', message: toFailure(error).message.slice(0, 500) })
    }
  }
}

import { buildBatch } from '../../palletiser/build-batch'
import { toFailure } from '@shared/basics/errors'
import type { Objective } from '@shared/model/plan'
import { TaskRunner } from '../methods/task-runner'
import { budgetFor } from '../model/budget'
import { compileProblem } from '../model/compile'
import { partsOf } from '../model/parts'
import type { Problem } from '../model/problem'
import { EvolutionRunner } from '../nsga2/evolution-task'
import type { FromWorker, ToWorker } from './messages'

/** The runner for the whole problem or for one of its parts, made at first need. */
function taskRunners(problem: Problem, objectives: readonly Objective[]): (part?: number) => TaskRunner {
  const parts = partsOf(problem, objectives)
  const runners = new Map<number | undefined, TaskRunner>()
  return (part) => {
    const runner = runners.get(part) ?? new TaskRunner(part === undefined ? problem : parts[part].compile())
    runners.set(part, runner)
    return runner
  }
}

/** A worker's behaviour, apart from how its messages travel. */
export function workerSession(reply: (message: FromWorker) => void): (message: ToWorker) => Promise<void> {
  let runners: { tasks: (part?: number) => TaskRunner; evolution: EvolutionRunner } | undefined
  return async (message) => {
    try {
      if (message.type === 'start') {
        reply({ type: 'receipt' })
        const problem = compileProblem(message.shipment, message.objectives)
        runners = { tasks: taskRunners(problem, message.objectives), evolution: new EvolutionRunner(problem) }
      } else if (message.type === 'end') runners = undefined
      else {
        const { task, endsAt } = message
        const deadlineIn = endsAt === undefined ? undefined : endsAt - Date.now()
        const report = await (task.method === 'palletise'
          ? buildBatch(task, budgetFor(task.milliseconds, deadlineIn))
          : task.method === 'evolve'
            ? runners?.evolution.run(task, deadlineIn)
            : runners?.tasks(task.part).run(task, deadlineIn))
        if (report) reply({ type: 'report', report })
      }
    } catch (error) {
      // Caught here because HiGHS, left uncaught, prints its whole minified source.
      reply({ type: 'fault', message: toFailure(error).message.slice(0, 500) })
    }
  }
}

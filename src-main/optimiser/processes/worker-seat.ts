import type { Build, BuildTask } from '../../palletiser/build-batch'
import { isCostJob, type Report, type Task } from '../methods/methods'
import type { EvolutionReport, EvolutionTask } from '../nsga2/evolution-task'
import type { FromWorker, ToWorker } from './messages'
import type { SpawnWorker, WorkerProcess } from './worker-process'

const MOST_DEATHS = 3

/** One place in the pool. It starts its worker at the first task, and replaces one that dies, a few times. */
export class WorkerSeat {
  /** Why the last worker was lost. */
  lastFault?: string
  started = false
  private worker?: WorkerProcess
  private settle?: (report: unknown) => void
  private onReceipt?: () => void
  private task?: Task | EvolutionTask | BuildTask
  private deaths = 0
  private closed = false

  constructor(
    private readonly spawnWorker: SpawnWorker,
    private readonly opening: ToWorker,
    private readonly warn: (message: string) => void,
  ) {}

  get lost(): boolean {
    return this.deaths >= MOST_DEATHS
  }

  get usable(): boolean {
    return !this.closed && !this.lost
  }

  /** Starts the worker ahead of its first task. It resolves once the worker has the shipment, or is gone. */
  prepare(): Promise<void> {
    return new Promise((resolve) => {
      this.settle = () => resolve()
      this.onReceipt = resolve
      this.worker ??= this.start()
    })
  }

  /** Resolves to undefined if the worker dies or the seat is closed. */
  run(task: Task, deadlineIn: number | undefined): Promise<Report | undefined> {
    return this.ask(task, deadlineIn)
  }

  evolve(task: EvolutionTask, deadlineIn: number): Promise<EvolutionReport | undefined> {
    return this.ask(task, deadlineIn)
  }

  build(task: BuildTask, deadlineIn: number | undefined): Promise<Build | undefined> {
    return this.ask(task, deadlineIn)
  }

  private ask<Answer>(
    task: Task | EvolutionTask | BuildTask,
    deadlineIn: number | undefined,
  ): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      this.task = task
      this.settle = (report) => {
        this.task = undefined
        resolve(report as Answer | undefined)
      }
      const endsAt = deadlineIn === undefined ? undefined : Date.now() + deadlineIn
      this.worker ??= this.start()
      this.worker.send({ type: 'task', task, endsAt } satisfies ToWorker)
    })
  }

  /** Killing is the only stop that a worker inside HiGHS hears. It holds nothing that has not been reported. */
  close(): void {
    this.closed = true
    if (!this.task) this.worker?.release?.()
    this.dismiss()
  }

  /** Drops a search for cheaper plans that is under way, if it was given more than so many milliseconds. */
  abandonSearch(longerThan: number): void {
    const { task } = this
    if (
      task &&
      task.method !== 'evolve' &&
      task.method !== 'palletise' &&
      isCostJob(task) &&
      task.milliseconds > longerThan
    )
      this.dismiss()
  }

  private start(): WorkerProcess {
    const worker = this.spawnWorker()
    this.started = true
    const lose = (fault: string): void => {
      if (this.worker !== worker) return
      this.deaths++
      this.lastFault = fault
      this.warn(`An optimiser process was lost: ${fault}`)
      this.dismiss()
    }
    worker.onMessage((received) => {
      const message = received as FromWorker
      if (message.type === 'fault') lose(message.message)
      else if (message.type === 'receipt') this.onReceipt?.()
      else if (this.worker === worker) this.settle?.(message.report)
    })
    worker.onExit(() => lose('it ended unexpectedly'))
    worker.send(this.opening)
    return worker
  }

  private dismiss(): void {
    const { worker } = this
    this.worker = undefined
    worker?.kill()
    this.settle?.(undefined)
  }
}

import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import type { Build, BuildTask } from './build-batch'
import type { Batch } from './cargo'
import { palletCount, type Load } from './loads'

/** In milliseconds for each mixed pallet, at the first attempt to save one. Each failure doubles it. */
const FIRST_ATTEMPT = 8
const MOST_ROUNDS = 8

interface Account extends Omit<Build, 'loads'> {
  batch: Batch
  loads?: Load[]
  round: number
  isBusy: boolean
}

/** Gives every batch a first build, and then time to those that are likeliest to save a pallet for it. It knows no clock or process. */
export class BuildSchedule {
  private readonly accounts: Account[]
  private readonly issued = new Map<BuildTask, Account>()
  private readonly random: Random
  /** The batches that wait for their first build, the next one last. */
  private readonly unbuilt: Account[]

  constructor(batches: Batch[], seed: number) {
    this.accounts = batches.map((batch) => ({ batch, hope: 1, mixed: 0, round: 0, isBusy: false }))
    this.unbuilt = this.accounts.toReversed()
    this.random = new Random(seed)
  }

  /** For each batch, once it has been built. */
  get loads(): (Load[] | undefined)[] {
    return this.accounts.map(({ loads }) => loads)
  }

  get pallets(): number {
    return sumOf(this.loads, (loads = []) => palletCount(loads))
  }

  get waiting(): number {
    return this.unbuilt.length
  }

  /** With no time left, there are only first builds. */
  next(millisecondsLeft: number): BuildTask | undefined {
    const timeFor = ({ mixed, round }: Account): number => FIRST_ATTEMPT * 2 ** round * Math.min(12, mixed)
    const isOpen = (account: Account): boolean =>
      !account.isBusy &&
      account.hope > 0 &&
      account.round < (account.batch.items.length > 1 ? MOST_ROUNDS : 3) &&
      timeFor(account) < 1.5 * millisecondsLeft
    const promiseOf = (account: Account): number => account.hope / timeFor(account) / 1.3 ** account.round
    const account = this.unbuilt.pop() ?? this.accounts.filter(isOpen).sort((a, b) => promiseOf(b) - promiseOf(a))[0]
    if (!account) return undefined
    const { batch, loads, round } = account
    const task: BuildTask = {
      method: 'palletise',
      batch,
      pallets: loads && palletCount(loads),
      round,
      seed: this.random.below(2 ** 31),
      milliseconds: timeFor(account) || 1,
    }
    account.isBusy = true
    this.issued.set(task, account)
    return task
  }

  /** `build` is absent where the task's worker died. */
  accept(task: BuildTask, build: Build | undefined): void {
    const account = this.issued.get(task)!
    this.issued.delete(task)
    account.isBusy = false
    if (!build && !account.loads) this.unbuilt.push(account)
    if (!build) return
    const { loads, hope, mixed } = build
    Object.assign(account, { hope, mixed }, loads.length ? { loads } : { round: account.round + 1 })
  }
}

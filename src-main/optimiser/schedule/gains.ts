import { maxOf } from '@shared/basics/numbers'
import type { MethodName } from '../methods/methods'
import { TUNING } from '../tuning'

interface Account {
  gain: number
  milliseconds: number
}

/**
 * What each method has lately gained for each millisecond. Time is given in proportion to that, as in adaptive large
 * neighbourhood search (Ropke and Pisinger 2006). The parts of a shipment are alike enough to share one record.
 */
export class Gains {
  private readonly accounts = new Map<MethodName, Account>()
  private total = 0
  private tasks = 0

  /** Methods that are left `without` time get none at all. */
  constructor(readonly without: readonly MethodName[] = []) {}

  /** Each method's claim to time, from 1 for the best of them. One that is untried counts as one that has never failed. */
  claims(names: readonly MethodName[]): number[] {
    const trust = (TUNING.methodTrust * this.total) / this.tasks || 1
    const rates = names.map((name) => {
      const { gain, milliseconds } = this.accounts.get(name) ?? { gain: 0, milliseconds: 0 }
      return (gain + trust) / (milliseconds + trust)
    })
    const best = maxOf(rates, Number)
    return rates.map((rate) => Math.max(TUNING.leastShare, rate / best))
  }

  /** The gain is in milliseconds too: how long a task of any method would be worth for such a result. */
  record(name: MethodName, gain: number, milliseconds: number): void {
    this.total += milliseconds
    this.tasks++
    // Older results count for less, so that the record is always of about the later half of the run.
    const kept = 1 - milliseconds / (this.total * (1 + 20 / this.tasks))
    if (!this.accounts.has(name)) this.accounts.set(name, { gain: 0, milliseconds: 0 })
    for (const [other, account] of this.accounts) {
      account.gain = kept * account.gain + (other === name ? gain : 0)
      account.milliseconds = kept * account.milliseconds + (other === name ? milliseconds : 0)
    }
  }
}

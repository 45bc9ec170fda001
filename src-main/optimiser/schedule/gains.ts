import { maxOf, minOf } from '@shared/basics/numbers'
import { TUNING } from '../tuning'

interface Account {
  gain: number
  milliseconds: number
}

/**
 * What each method has lately gained for each millisecond. Time is given in proportion to that, as in adaptive large
 * neighbourhood search (Ropke and Pisinger 2006). A method that is untried counts as one that has never failed.
 */
export class Gains<Name> {
  private readonly accounts = new Map<Name, Account>()
  private total = 0

  /** `slice` is the length of a short task. */
  constructor(private readonly slice: number) {}

  /** The method that is furthest behind its share, given the milliseconds that each has had. */
  furthestBehind(names: readonly Name[], spentOn: (name: Name) => number): Name {
    const rates = names.map((name) => {
      const { gain, milliseconds } = this.accounts.get(name) ?? { gain: 0, milliseconds: 0 }
      return (gain + this.slice) / (milliseconds + this.slice)
    })
    const least = TUNING.leastShare * maxOf(rates, Number)
    const leads = names.map((name, at) => (spentOn(name) + this.slice) / Math.max(rates[at], least))
    return names[leads.indexOf(minOf(leads, Number))]
  }

  /** The gain is in milliseconds too: how long a task of any method would be worth for such a result. */
  record(name: Name, gain: number, milliseconds: number): void {
    this.total += milliseconds
    const kept = 1 - milliseconds / (this.total + 20 * this.slice)
    if (!this.accounts.has(name)) this.accounts.set(name, { gain: 0, milliseconds: 0 })
    for (const [other, account] of this.accounts) {
      account.gain = kept * account.gain + (other === name ? gain : 0)
      account.milliseconds = kept * account.milliseconds + (other === name ? milliseconds : 0)
    }
  }
}

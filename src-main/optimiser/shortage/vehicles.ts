import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import { stopsOf } from '@shared/model/orders'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { formatNumber, plural } from '@shared/presentation/wording'
import { apart } from '@shared/rules/apart'
import { lanes } from '@shared/rules/lanes'
import { mostStops } from '@shared/rules/most-stops'
import type { Rule } from '@shared/rules/rule'
import type { Demand } from './demand'
import { overfills, roomIn } from './measures'
import type { Measure } from './measure'
import { idsOf, listed, namesOf, theRules, type Shortage } from './shortage'

/** Items that share no bin with the other parties, and the fewest bins that they need. */
interface Party {
  name: string
  items: Item[]
  bins: number
  /** The rules that raise that number. */
  rules: Rule[]
}

const MOST_CLASSES_TRIED = 40

const stopsAllowed = ({ maxStops = Infinity }: BinType): number => maxStops
const binsOf = (parties: Party[]): number => sumOf(parties, ({ bins }) => bins)

function groupedBy(items: Item[], field: 'lane' | 'class'): [string, Item[]][] {
  return [...groupBy(items, (item) => item[field])].filter((group): group is [string, Item[]] => group[0] !== undefined)
}

/** Counts the bins that groups of a demand's items need at the least. */
class Count {
  constructor(
    private readonly shipment: Shipment,
    private readonly demand: Demand,
    private readonly measures: Measure[],
  ) {}

  lanes(): Party[] {
    return groupedBy(this.demand.items, 'lane').map(([lane, items]) => {
      const [whole, foes] = [this.party(lane, items), this.foes(items)]
      if (binsOf(foes) <= whole.bins) return whole
      return { ...whole, bins: binsOf(foes), rules: [apart, ...foes.flatMap(({ rules }) => rules)] }
    })
  }

  /** Classes that are all kept apart from one another, chosen greedily to need many bins. */
  foes(items: Item[]): Party[] {
    const pairs = this.shipment.apart ?? []
    if (!pairs.length) return []
    const keys = new Set(pairs.flatMap(([a, b]) => [JSON.stringify([a, b]), JSON.stringify([b, a])]))
    const classes = groupedBy(items, 'class')
      .map(([name, members]) => this.party(name, members))
      .sort((a, b) => b.bins - a.bins)
      .slice(0, MOST_CLASSES_TRIED)
    let best: Party[] = []
    for (const first of classes) {
      const chosen = [first]
      for (const next of classes)
        if (chosen.every(({ name }) => keys.has(JSON.stringify([name, next.name])))) chosen.push(next)
      if (chosen.length > 1 && binsOf(chosen) > binsOf(best)) best = chosen
    }
    return best
  }

  private party(name: string, items: Item[]): Party {
    const types = [...new Set([...new Set(items.map(this.demand.typesOf))].flat())]
    const fewest = (isShort: (room: number) => boolean, roomOf: (type: BinType) => number): number => {
      let [low, high] = [0, sumOf(items, ({ quantity = 1 }) => quantity)]
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2)
        if (isShort(roomIn(types, roomOf, middle))) low = middle
        else high = middle
      }
      return high
    }
    const bySize = maxOf(this.measures, (measure) => fewest(overfills(items, measure), measure.room))
    const stops = stopsOf(items).length
    const byStops = fewest((served) => stops > served, stopsAllowed)
    return { name, items, bins: Math.max(bySize, byStops), rules: byStops > bySize ? [mostStops] : [] }
  }
}

/** Where lanes, classes or stops call for more vehicles than some items have. */
export function vehicleShortages(shipment: Shipment, demand: Demand, measures: Measure[]): Shortage[] {
  const { items, types, maxBins, whose, confinement } = demand
  const said = (rules: Rule[], concerned: Item[], message: string, ofOneLoad: string): Shortage[] => [
    {
      kind: 'vehicles',
      message: `Too few vehicles for ${theRules(namesOf(rules))}: ${message}${confinement().why}`,
      ofOneLoad: `It breaks ${theRules(namesOf(rules))}: ${ofOneLoad}`,
      path: ['binTypes'],
      rules: namesOf([...rules, ...confinement().rules]),
      items: idsOf(concerned),
    },
  ]

  const available = roomIn(types, () => 1, maxBins)
  if (available < Infinity) {
    const count = new Count(shipment, demand, measures)
    for (const [rule, parties] of [[lanes, count.lanes()] as const, [apart, count.foes(items)] as const]) {
      if (parties.length < 2 || binsOf(parties) <= available) continue
      const named = ({ name, items }: Party): string => `${name} (${listed(idsOf(items))})`
      const shares = listed(parties.map((party) => `${formatNumber(party.bins)} for ${named(party)}`))
      return said(
        [rule, ...parties.flatMap(({ rules }) => rules)],
        parties.flatMap((party) => party.items),
        `${whose} need at least ${plural(binsOf(parties), 'vehicle')}, and only ${formatNumber(available)} may be used. That is ${shares}.`,
        `${listed(parties.map(named))} cannot go in one vehicle.`,
      )
    }
  }

  const stops = stopsOf(items)
  const served = roomIn(types, stopsAllowed, maxBins)
  if (stops.length <= served) return []
  const concerned = items.filter(({ stop }) => stop !== undefined)
  const have = `${whose} have ${plural(stops.length, 'stop')}`
  const ids = `They are ${listed(idsOf(concerned))}.`
  return said(
    [mostStops],
    concerned,
    `${have}, and their vehicles may make ${formatNumber(served)} in all. ${ids}`,
    `${have}, and it may make ${formatNumber(served)}.`,
  )
}

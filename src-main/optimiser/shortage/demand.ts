import { maxOf } from '@shared/basics/numbers'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { deadline } from '@shared/rules/deadline'
import type { Rule } from '@shared/rules/rule'
import type { Consignment } from './consignments'
import type { Dock } from './dock'
import { idsOf, listed, namesOf, theRules } from './shortage'

/** Items that must go, and all the types that any of them may use. */
export interface Demand {
  items: Item[]
  types: BinType[]
  maxBins: number
  /** For each of the items, the types that it may use. */
  typesOf: (item: Item) => BinType[]
  /** What to call the items. */
  whose: string
  /** The rules that keep the items out of the other types, and a sentence on them unless only size does. Slow on a large shipment. */
  confinement: () => { rules: Rule[]; why: string }
}

const MOST_CONFINEMENTS = 50

/** The whole shipment first, and then the items that are confined to each choice of types, or to the dock's first positions. */
export function* demandsOf(
  { binTypes, maxBins = Infinity }: Shipment,
  all: Consignment[],
  dock: Dock,
): Generator<Demand> {
  const groups = new Map<string, { types: BinType[]; members: Consignment[] }>()
  for (const consignment of all) {
    let key = ''
    for (const bar of consignment.bars) key += bar ? '0' : '1'
    const group = groups.get(key) ?? { types: binTypes.filter((_, type) => !consignment.bars[type]), members: [] }
    groups.set(key, group)
    group.members.push(consignment)
  }
  let usable: Map<Item, BinType[]> | undefined
  const typesOf = (item: Item): BinType[] => {
    usable ??= new Map(
      [...groups.values()].flatMap(({ types, members }) =>
        members.flatMap(({ items }) => items.map((own) => [own, types])),
      ),
    )
    return usable.get(item) ?? []
  }
  const common = { maxBins, typesOf }
  const everything = all.flatMap(({ items }) => items)
  yield {
    ...common,
    items: everything,
    types: binTypes,
    whose: 'the items that must go',
    confinement: () => ({ rules: [], why: '' }),
  }

  for (const { types } of [...groups.values()].slice(0, MOST_CONFINEMENTS)) {
    // With every type, they are the whole shipment again.
    if (types.length === binTypes.length) continue
    const confined = [...groups.values()]
      .filter((other) => other.types.every((type) => types.includes(type)))
      .flatMap(({ members }) => members)
    const items = confined.flatMap((consignment) => consignment.items)
    const others = [...binTypes.keys()].filter((type) => !types.includes(binTypes[type]))
    const confinement: Demand['confinement'] = () => {
      const rules = [...new Set(confined.flatMap(({ bars }) => others.flatMap((type) => bars[type]?.rules ?? [])))]
      const why = ` Under ${theRules(namesOf(rules))}, no other vehicle takes ${listed(idsOf(items))}.`
      return { rules, why: rules.every(({ isAboutRoom }) => isAboutRoom) ? '' : why }
    }
    const whose = `the items that fit only ${idsOf(types).join(' or ')}`
    yield { ...common, items, types, whose, confinement }
  }

  const lasts = all.map(({ items, bars }) =>
    maxOf(binTypes.entries(), ([at, type]) => (bars[at] ? 0 : dock.lastPosition(items, type))),
  )
  const limits = [...new Set(lasts)].filter((last) => last < maxBins).sort((a, b) => a - b)
  for (const limit of new Set([...limits.slice(0, MOST_CONFINEMENTS), ...limits.slice(-1)])) {
    const items = all.flatMap((consignment, at) => (lasts[at] <= limit ? consignment.items : []))
    const types = [...new Set(items.flatMap(typesOf))]
    const confinement: Demand['confinement'] = () => {
      const first = limit > 1 ? plural(limit, 'vehicle') : 'vehicle'
      const behind = dock.lockedBins ? ` after ${plural(dock.lockedBins, 'locked vehicle')}` : ''
      const why = ` Under ${theRules([deadline.name])}, only the first ${first} at the dock${behind} can take ${listed(idsOf(items))}.`
      return { rules: [deadline], why }
    }
    yield { items, types, typesOf, maxBins: limit, whose: 'the most urgent items', confinement }
  }
}

import type { Pallet } from '../model/pallet'
import type { PlanBin } from '../model/plan'
import type { ShipmentDraft } from '../model/shipment'
import { likePallets } from '../presentation/pallet-wording'
import { Refusal } from './refusal'

/** The ids of locked pallets that the shipment listed before they were locked, and so keeps afterwards. */
const OWN = 'x-own-pallets'

type Draft = ShipmentDraft & { [OWN]?: string[] }

const idsIn = (bins: readonly PlanBin[]): Set<string> => new Set(bins.flatMap(({ items }) => items.map(({ id }) => id)))
const listOf = <Entry>(list: Entry[] | undefined): Entry[] => (Array.isArray(list) ? list : [])

function withLists(draft: Draft, lists: Required<Pick<Draft, 'locked' | 'pallets' | typeof OWN>>): ShipmentDraft {
  const emptied = Object.entries(lists).filter(
    ([key, list]) => !list.length && Array.isArray(draft[key as keyof Draft]),
  )
  const filled = Object.entries(lists).filter(([, list]) => list.length)
  const rest = Object.entries(draft).filter(([key]) => !emptied.some(([other]) => other === key))
  return Object.fromEntries([...rest, ...filled]) as ShipmentDraft
}

/** The draft with one more vehicle locked. Those of the run's pallets that it carries are written into the draft. */
export function withLock(draft: Draft, bin: PlanBin, built: readonly Pallet[] = []): ShipmentDraft {
  const [ids, locked, pallets] = [idsIn([bin]), draft.locked ?? [], listOf(draft.pallets)]
  const carried = built.filter(({ id }) => ids.has(id))
  const [listed, held] = [new Map(pallets.map((pallet) => [pallet.id, pallet])), idsIn(locked)]
  for (const pallet of carried) {
    const other = listed.get(pallet.id)
    if (held.has(pallet.id)) throw new Refusal(`Pallet ${pallet.id} is in another locked vehicle. Unlock that first.`)
    if (other && likePallets([pallet, other]).length > 1)
      throw new Refusal(
        `The shipment now has another pallet ${pallet.id}. Optimise again before you lock this vehicle.`,
      )
  }
  return withLists(draft, {
    locked: [...locked, bin],
    pallets: [...pallets, ...carried.filter(({ id }) => !listed.has(id))],
    [OWN]: [...listOf(draft[OWN]), ...carried.flatMap(({ id }) => (listed.has(id) ? id : []))],
  })
}

/** The draft with only these of its locks. The pallets of the others are released, so that they may be built anew. */
export function withOnlyLocks(draft: Draft, locked: PlanBin[]): ShipmentDraft {
  const [before, held, own] = [idsIn(draft.locked ?? []), idsIn(locked), listOf(draft[OWN])]
  const stays = ({ id }: Pallet): boolean => !before.has(id) || held.has(id) || own.includes(id)
  return withLists(draft, {
    locked,
    pallets: listOf(draft.pallets).filter(stays),
    [OWN]: own.filter((id) => held.has(id)),
  })
}

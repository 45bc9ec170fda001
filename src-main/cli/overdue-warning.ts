import type { Shipment } from '@shared/model/shipment'
import { hiddenByOverdue } from '@shared/presentation/overdue'
import { listed } from '@shared/presentation/wording'
import type { FrontPlan } from '@shared/runs/run'
import { warn } from './load-warnings'

const MOST_IDS = 20

export function warnOfOverdue(shipment: Shipment, front: FrontPlan[]): void {
  const plans = front.map(({ plan, tidiness }) => ({ ...tidiness, lateness: plan.lateness }))
  const ids = hiddenByOverdue(shipment, plans).map(({ id }) => id)
  if (!ids.length) return
  warn(
    `Nothing can deliver ${listed(ids, MOST_IDS)} on time. That pins the worst delay, so shorter delays cost nothing and other options are hidden. See them with --lateness orders.`,
  )
}

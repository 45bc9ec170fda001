import type { RunSummary } from '@shared/runs/run'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { api } from '../api/client'
import { runName } from './run-label'
import { useRunStore } from './run'

const MOST_SHIPMENTS = 12

export interface Overlay {
  name: string
  run: RunSummary
}

/** A second front to draw beside the open run's: another of its runs, or the latest of another shipment. */
export const useOverlayStore = defineStore('overlay', () => {
  const runs = useRunStore()
  const shown = shallowRef<Overlay>()
  const offered = shallowRef<Overlay[]>([])

  async function refresh(): Promise<void> {
    const { run } = runs
    // Hours and orders cannot share an axis.
    const isAlike = ({ plans, measure, isWeighted }: RunSummary): boolean =>
      plans.length > 0 && measure === run?.measure && isWeighted === run.isWeighted
    const others = (await api.listShipments())
      .filter(({ id, runCount }) => id !== run?.shipmentId && runCount)
      .slice(0, MOST_SHIPMENTS)
    const latest = await Promise.all(
      others.map(async ({ id, name }) =>
        (await api.listRuns(id))
          .filter(isAlike)
          .slice(0, 1)
          .map((other) => ({ name, run: other })),
      ),
    )
    const own = runs.runs
      .filter((other) => other.id !== run?.id && isAlike(other))
      .map((other) => ({ name: runName(other, runs.runs), run: other }))
    offered.value = [...own, ...latest.flat()]
  }

  watch(
    () => runs.run?.id,
    () => (shown.value = undefined),
  )
  return { shown, offered, refresh }
})

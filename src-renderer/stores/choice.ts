import { planNames } from '@shared/fronts/front-chart'
import { compareBy, thin } from '@shared/fronts/pareto'
import { OBJECTIVES } from '@shared/model/plan'
import type { PlanSummary } from '@shared/runs/run'
import { isWithin, recommend, type Limits } from '@shared/workbench/choose'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useRunStore } from './run'

/** A longer front is first shown as this many plans, spread along it. */
const SHORTLIST = 7
const LONGEST_FULL_LIST = 15
const MOST_COMPARED = 4

/** How the planner narrows the open run's plans down to one. */
export const useChoiceStore = defineStore('choice', () => {
  const runs = useRunStore()
  const limits = ref<Limits>({})
  /** What one unit of lateness costs the planner. */
  const rate = ref<number>()
  const showsAll = ref(false)
  const compared = ref<number[]>([])

  const allowed = computed(() =>
    runs.allPlans.filter((plan) => isWithin(plan, limits.value)).sort(compareBy(OBJECTIVES)),
  )
  const recommended = computed(() => (rate.value === undefined ? undefined : recommend(allowed.value, rate.value)))
  const mayShorten = computed(() => allowed.value.length > LONGEST_FULL_LIST)

  /** Names are earned among the plans that are within the limits. */
  const names = computed(() => {
    const front = allowed.value.filter((plan) => runs.plans.includes(plan))
    const earned = new Map(planNames(front, runs.objectives).map((own, index) => [front[index].id, own]))
    for (const { id } of runs.run?.edits ?? []) earned.set(id, ['Edited'])
    for (const { id } of runs.run?.replaced ?? []) earned.set(id, ['Opened earlier'])
    if (recommended.value) earned.get(recommended.value.id)?.unshift('Recommended')
    return earned
  })

  const listed = computed(() => {
    if (showsAll.value || !mayShorten.value) return allowed.value
    const spread = new Set(thin(allowed.value, runs.objectives, SHORTLIST))
    return allowed.value.filter(
      (plan) =>
        spread.has(plan) ||
        plan === runs.selected ||
        names.value.get(plan.id)?.length ||
        compared.value.includes(plan.id),
    )
  })

  function toggleCompared({ id }: PlanSummary): void {
    compared.value = compared.value.includes(id)
      ? compared.value.filter((other) => other !== id)
      : [...compared.value, id].slice(-MOST_COMPARED)
  }

  watch(
    () => runs.run?.id,
    () => {
      limits.value = {}
      compared.value = []
      rate.value = undefined
    },
  )
  watch(
    () => runs.allPlans,
    (plans) => (compared.value = compared.value.filter((id) => plans.some((plan) => plan.id === id))),
  )
  watch(
    () => recommended.value?.id,
    () => recommended.value && runs.select(recommended.value),
  )
  // A plan that is out of sight must not be the one that "Open this plan" opens.
  watch(allowed, (plans) => {
    if (plans.length && !plans.some(({ id }) => id === runs.selected?.id)) runs.select(recommended.value ?? plans[0])
  })
  return { limits, rate, showsAll, compared, allowed, mayShorten, names, listed, toggleCompared }
})

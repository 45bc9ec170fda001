<script setup lang="ts">
import type { Evaluation } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { describeRescue, stepsFrom } from '@shared/workbench/rescues'
import { computed, ref, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'

/** Each step takes a whole plan to be read and evaluated. */
const STEPS_AT_ONCE = 3

const { evaluation, words } = defineProps<{ evaluation: Evaluation; words: Wording }>()
const runs = useRunStore()
const plan = usePlanStore()
const route = useRoute()
const router = useRouter()
const wanted = ref(STEPS_AT_ONCE)
const told = shallowRef<{ id: number; text: string }[]>([])
const ids = computed(() => stepsFrom(evaluation.lateness, runs.plans).map(({ id }) => id))

watch(
  [() => evaluation, () => ids.value.slice(0, wanted.value).join()],
  async (_, __, onCleanup) => {
    const { run, evaluator } = runs
    if (!run || !evaluator) return
    let isStale = false
    onCleanup(() => (isStale = true))
    const steps: typeof told.value = []
    let from = evaluation
    for (const id of ids.value.slice(0, wanted.value)) {
      const { bins } = await api.getPlan(run.id, id)
      if (isStale) return
      const to = evaluator.evaluate(bins)
      steps.push({ id, text: describeRescue(from, to, words) })
      from = to
    }
    told.value = steps
  },
  { immediate: true },
)

async function open(planId: number): Promise<void> {
  // After an edit the address still names the original, so going back to that is no navigation.
  if (runs.run && planId === Number(route.params.planId)) await plan.open(runs.run.id, planId)
  else await router.replace({ name: 'plan', params: { planId } })
}
</script>

<template>
  <section class="small steps" aria-label="Steps towards on time">
    <p v-if="!ids.length">No plan that is less late was found.</p>
    <template v-else>
      <strong>What each next step buys</strong>
      <ol class="plain-list">
        <li v-for="{ id, text } in told" :key="id">
          <span class="grow">{{ text }}</span>
          <AppButton size="tiny" :aria-label="`Open ${runs.nameOf(id)}`" @click="open(id)">{{
            runs.nameOf(id)
          }}</AppButton>
        </li>
      </ol>
      <AppButton v-if="ids.length > wanted" size="tiny" @click="wanted += STEPS_AT_ONCE">Further steps</AppButton>
    </template>
  </section>
</template>

<style scoped>
.steps {
  flex: none;
  max-height: 45%;
  padding: 8px 12px;
  overflow: auto;
  border-top: 1px solid var(--border);
  background: var(--surface-raised);
  overflow-wrap: anywhere;
}
li {
  display: flex;
  gap: 8px;
  align-items: start;
  padding: 4px 0;
}
</style>

<script setup lang="ts">
import type { RunStatus, RunSummary } from '@shared/runs/run'
import { formatNumber, plural } from '@shared/presentation/wording'
import { computed, onUnmounted, ref } from 'vue'

const { run, proofScope = '' } = defineProps<{ run: RunSummary; proofScope?: string }>()
const now = ref(Date.now())
const timer = setInterval(() => run.status === 'running' && (now.value = Date.now()), 200)
onUnmounted(() => clearInterval(timer))

const seconds = computed(() =>
  run.status === 'running' ? Math.max(0, now.value - Date.parse(run.startedAt)) / 1000 : run.seconds,
)
const texts = computed((): [title: string, detail: string] => {
  const plans = run.thinnedFrom
    ? `${run.plans.length} of ${plural(run.thinnedFrom, 'option')}`
    : plural(run.plans.length, 'option')
  const time = `${formatNumber(seconds.value, 1)} s`
  const byStatus: Record<RunStatus, [string, string]> = {
    running: [
      run.plans.length ? `${plans} so far` : 'Searching…',
      `${Math.floor(seconds.value)} of at most ${run.settings.timeLimit} s`,
    ],
    finished: [plans, `Searched for ${time}`],
    proved: [
      plans,
      `Finished in ${time}: ${run.thinnedFrom ? 'each is proved' : 'nothing better exists'}${proofScope}`,
    ],
    stopped: [plans, `Stopped after ${time}`],
    interrupted: [plans, 'The search was interrupted. These are the plans that it had saved'],
    failed: ['No plan', ''],
  }
  const [title, detail] = byStatus[run.status]
  return [title, run.thinnedFrom ? `${detail}. Both ends and an even spread are kept` : detail]
})
</script>

<template>
  <div class="row status">
    <h1>{{ texts[0] }}</h1>
    <progress v-if="run.status === 'running'" :value="seconds" :max="run.settings.timeLimit" aria-label="Search time" />
    <span class="muted ellipsis" :title="texts[1]" data-testid="run-status" :data-status="run.status">{{
      texts[1]
    }}</span>
  </div>
</template>

<style scoped>
.status {
  gap: 12px;
}
h1 {
  white-space: nowrap;
}
progress {
  width: 130px;
  accent-color: var(--accent);
}
</style>

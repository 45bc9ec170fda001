<script setup lang="ts">
import type { Evaluation } from '@shared/model/reports'
import { sumOf } from '@shared/basics/numbers'
import { binsByType } from '@shared/model/plan-facts'
import { ranges } from '@shared/presentation/captions'
import { describeBins, isPartLoad, tellsImbalance } from '@shared/presentation/carriage'
import { loadWarnings } from '@shared/presentation/load-warnings'
import { formatNumber, plural, shareOnTime, type Wording } from '@shared/presentation/wording'
import { computed } from 'vue'
import { useRunStore } from '../stores/run'

const { evaluation, words, proof } = defineProps<{ evaluation: Evaluation; words: Wording; proof: string }>()
const runs = useRunStore()

interface Total {
  label: string
  /** Shown in place of the label. */
  heading?: string
  value: string
  note: string
  warns?: boolean
}

const NAMED_VEHICLES = 3

function vehiclesOf(numbers: number[]): string {
  if (numbers.length > NAMED_VEHICLES) return plural(numbers.length, 'vehicle')
  return `${numbers.length > 1 ? 'vehicles' : 'vehicle'} ${ranges(numbers)}`
}

/** The measure goes into the heading, since the row has no room for a sentence in large type. */
function latenessTotal(): Total {
  const { lateness, lateOrders } = evaluation
  const [first, ...others] = words.latenessFigures(evaluation)
  const total = { label: 'Lateness', value: first, note: others.join(' · ') || 'nothing late' }
  if (words.countsOrders && words.hasDueTimes)
    return { ...total, heading: 'Orders on time', value: shareOnTime(evaluation) }
  if (words.measure === 'worst' || !lateOrders) return total
  return { ...total, heading: words.latenessName, value: words.latenessFigure(lateness) }
}

const totals = computed((): Total[] => {
  const { cost, imbalance, bins, unpacked, forgoneProfit, splitOrders } = evaluation
  const warned = bins.filter((bin) => loadWarnings(bin, words).length).map(({ number }) => number)
  const warnings = sumOf(bins, (bin) => loadWarnings(bin, words).length)
  const fleet = runs.shipment?.binTypes ?? []
  const hasPartLoads = bins.some(isPartLoad)
  const behind = sumOf(unpacked, ({ quantity }) => quantity)
  return [
    { label: 'Cost', value: words.money(cost), note: proof },
    latenessTotal(),
    ...(imbalance === undefined || !tellsImbalance(fleet, runs.objectives)
      ? []
      : [{ label: 'Imbalance', value: words.offset(imbalance), note: 'off the balance point' }]),
    ...(warnings
      ? [{ label: 'Warnings', value: formatNumber(warnings), note: `check ${vehiclesOf(warned)}`, warns: true }]
      : []),
    {
      label: 'Vehicles',
      heading: hasPartLoads ? 'Loads' : undefined,
      value: formatNumber(bins.length),
      note: hasPartLoads
        ? describeBins(bins, fleet)
        : [...binsByType(bins)].map(([type, count]) => `${count} × ${type}`).join(', '),
    },
    ...(splitOrders ? [{ label: 'Split orders', value: formatNumber(splitOrders), note: 'on several vehicles' }] : []),
    {
      label: 'Left behind',
      value: behind ? plural(behind, 'piece') : 'nothing',
      note: behind ? `forgoes ${words.money(forgoneProfit)}` : 'everything goes',
    },
  ]
})
</script>

<template>
  <dl class="card totals">
    <div v-for="total in totals" :key="total.label" :data-total="total.label">
      <dt class="small muted">{{ total.heading ?? total.label }}</dt>
      <dd class="value">{{ total.value }}</dd>
      <dd class="small muted ellipsis note" :class="{ warns: total.warns }" :title="total.note">{{ total.note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.totals {
  display: flex;
  margin: 0;
  padding: 7px 0;
}
.totals > div {
  display: grid;
  flex: 1 1 auto;
  grid-template-columns: max-content 1fr;
  gap: 0 8px;
  align-items: baseline;
  padding: 0 14px;
}
/* The list of types can be of any length, so it alone gives way. */
.totals > [data-total='Vehicles'] {
  flex-basis: 0;
  flex-grow: 8;
  min-width: 120px;
}
.totals > [data-total='Cost'] {
  min-width: 150px;
}
.totals > div + div {
  border-left: 1px solid var(--border);
}
dd {
  margin: 0;
}
dt,
.value {
  white-space: nowrap;
}
.value {
  font-size: 17px;
  font-weight: 700;
}
.note {
  grid-column: span 2;
}
.warns {
  color: var(--warning);
  font-weight: 600;
}
</style>

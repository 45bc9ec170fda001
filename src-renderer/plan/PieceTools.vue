<script setup lang="ts">
import { binsByType, fullness } from '@shared/model/plan-facts'
import { formatPercent } from '@shared/presentation/wording'
import type { PieceRef, Target } from '@shared/workbench/edits'
import { explainLatePiece, explainLeftBehind } from '@shared/workbench/explain'
import { RotateCw } from '@lucide/vue'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'
import { useKeys } from '../components/use-keys'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'

const MOST_OFFERED = 200

const { piece } = defineProps<{ piece: PieceRef }>()
const runs = useRunStore()
const plan = usePlanStore()
const loaded = computed(() => ('bin' in piece ? piece : undefined))
const onFloor = computed(() => (runs.shipment?.dimensions === 2 ? loaded.value : undefined))
const why = computed(() => {
  if (!plan.editor) return undefined
  return 'id' in piece ? explainLeftBehind(plan.editor, piece.id) : explainLatePiece(plan.editor, piece)
})
const party = computed(() => plan.editor?.partyOf(piece).length ?? 1)

function hintFor(target: Target, otherwise: string | undefined): string | undefined {
  const rule = plan.editor?.objection(piece, target)?.rule
  return !rule ? otherwise : rule.isAboutRoom ? 'no room' : `ruled out: ${rule.name}`
}

/** Of very many vehicles, the emptiest are offered. */
const targets = computed((): MenuEntry[] => {
  const others = (plan.evaluation?.bins ?? [])
    .filter(({ number }) => number - 1 !== loaded.value?.bin)
    .map((bin) => ({ bin, share: fullness(bin) }))
  const offered = others
    .sort((a, b) => a.share - b.share)
    .slice(0, MOST_OFFERED)
    .sort((a, b) => a.bin.number - b.bin.number)
  const inUse = binsByType(plan.evaluation?.bins ?? [])
  return [
    ...offered.map(({ bin: { number, type }, share }) => ({
      label: `Vehicle ${number}: ${type.id}`,
      hint: hintFor(number - 1, `${formatPercent(share)} full`),
      run: () => plan.edit((editor) => editor.move(piece, number - 1)),
    })),
    ...(runs.shipment?.binTypes ?? []).map(({ id, cost, count = Infinity }) => ({
      label: `A new ${id}`,
      hint: hintFor({ type: id }, (inUse.get(id) ?? 0) < count ? runs.words?.money(cost) : 'none left'),
      run: () => plan.edit((editor) => editor.move(piece, { type: id })),
    })),
  ]
})

function rotate(): Promise<void> | false {
  const at = onFloor.value
  return at !== undefined && plan.edit((editor) => editor.rotate(at))
}

function leaveBehind(): Promise<void> | false {
  return loaded.value !== undefined && plan.edit((editor) => editor.leaveBehind(piece))
}

/** The keys follow the drawing, in which a long floor lies on its side. */
function nudge(right: number, down: number): Promise<void> | false {
  const at = onFloor.value
  if (!at) return false
  const { width = 0, length = 0 } = plan.evaluation?.bins[at.bin].type ?? {}
  const [alongX, alongY] = length >= width ? [-down, right] : [right, down]
  return plan.edit((editor) => editor.nudge(at, alongX ? 'x' : 'y', alongX + alongY > 0 ? 1 : -1))
}

useKeys({
  r: rotate,
  Delete: leaveBehind,
  Backspace: leaveBehind,
  ArrowLeft: () => nudge(-1, 0),
  ArrowRight: () => nudge(1, 0),
  ArrowUp: () => nudge(0, -1),
  ArrowDown: () => nudge(0, 1),
  Escape: () => plan.select(plan.binIndex),
})
</script>

<template>
  <div class="stack tools" role="group" aria-label="This piece">
    <p v-if="why" class="small why" :data-testid="loaded ? 'why-not-earlier' : 'why-behind'">{{ why }}</p>
    <p v-if="party > 1" class="small muted">Its order is kept together, so all {{ party }} pieces go with it.</p>
    <div class="row">
      <MenuButton :label="loaded ? 'Move to' : 'Load into'" :entries="targets" />
      <AppButton v-if="onFloor" size="small" title="Turn (R)" @click="rotate"
        ><template #icon><RotateCw :size="14" /></template>Turn</AppButton
      >
      <AppButton v-if="loaded" size="small" title="Leave behind (Delete)" @click="leaveBehind">Leave behind</AppButton>
    </div>
    <p v-if="onFloor" class="small muted">Drag it, or move it with the arrow keys.</p>
  </div>
</template>

<style scoped>
.tools {
  gap: 5px;
  padding: 8px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface-raised);
}
.why {
  max-height: 9lh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
</style>

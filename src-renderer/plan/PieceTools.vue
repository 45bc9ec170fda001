<script setup lang="ts">
import { isPartLoad } from '@shared/presentation/carriage'
import { plural } from '@shared/presentation/wording'
import type { Edited, Loaded, PieceRef } from '@shared/workbench/edits'
import { explainLatePiece, explainLeftBehind } from '@shared/workbench/explain'
import { StackEditor } from '@shared/workbench/stack-edits'
import { RotateCw } from '@lucide/vue'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'
import { useKeys } from '../components/use-keys'
import { usePalletStore } from '../stores/pallets'
import { usePlanStore } from '../stores/plan'
import { usePlanViewStore } from '../stores/plan-view'
import { useRunStore } from '../stores/run'
import { moveTargets } from './move-targets'

const { piece } = defineProps<{ piece: PieceRef }>()
const runs = useRunStore()
const plan = usePlanStore()
const pallets = usePalletStore()
const view = usePlanViewStore()
/** A part load is not drawn, so there is nothing to arrange in it. */
const isUndrawn = computed(() => {
  const home = 'bin' in piece ? plan.evaluation?.bins[piece.bin] : undefined
  return home !== undefined && isPartLoad(home)
})
const stacks = computed(() => (plan.editor instanceof StackEditor ? plan.editor : undefined))
const loaded = computed(() => ('bin' in piece ? { ...piece, withStack: plan.withStack } : undefined))
const held = computed(() => loaded.value ?? piece)
const onFloor = computed(() => (runs.shipment?.dimensions === 1 || isUndrawn.value ? undefined : loaded.value))
const riders = computed(() => ('bin' in piece ? (stacks.value?.ridersOf(piece).length ?? 0) : 0))
const id = computed(() => ('id' in piece ? piece.id : plan.bins[piece.bin].items[piece.entry].id))
const pallet = computed(() => pallets.words?.pallets.get(id.value))
const mayTip = computed(
  () => stacks.value && onFloor.value && (runs.evaluator?.items.get(id.value)?.up?.length ?? 1) > 1,
)
const why = computed(() => {
  if (!plan.editor) return undefined
  return 'id' in piece ? explainLeftBehind(plan.editor, piece.id) : explainLatePiece(plan.editor, piece)
})
const party = computed(() => plan.editor?.partyOf(piece).length ?? 1)

const targets = computed((): MenuEntry[] => {
  if (!plan.editor || !plan.evaluation || !runs.words) return []
  return moveTargets(plan.editor, plan.evaluation.bins, held.value, runs.words).map(({ target, ...entry }) => ({
    ...entry,
    run: () => plan.edit((editor) => editor.move(held.value, target)),
  }))
})

function rotate(): Promise<void> | false {
  const at = onFloor.value
  return at !== undefined && plan.edit((editor) => editor.rotate(at))
}

function leaveBehind(): Promise<void> | false {
  return loaded.value !== undefined && plan.edit((editor) => editor.leaveBehind(held.value))
}

function tip(): Promise<void> | false {
  const [editor, at] = [stacks.value, loaded.value]
  return editor !== undefined && at !== undefined && plan.edit(() => editor.tip(at))
}

function pair(prompt: string, change: (editor: StackEditor, other: Loaded) => Edited): boolean {
  const editor = stacks.value
  if (!editor) return false
  plan.pairing = { prompt: `${prompt}, in this vehicle or another.`, change: (other) => change(editor, other) }
  return true
}

function putOn(): boolean {
  const first = held.value
  return pair(`Pick the piece to put ${id.value} on`, (editor, other) => editor.putOn(first, other))
}

function swap(): boolean {
  const first = loaded.value
  return (
    first !== undefined && pair(`Pick the piece to swap ${id.value} with`, (editor, other) => editor.swap(first, other))
  )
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
  b: () => pallet.value !== undefined && view.openPallet(id.value),
  r: rotate,
  t: tip,
  p: putOn,
  x: swap,
  s: () => riders.value > 0 && void (plan.withStack = !plan.withStack),
  Delete: leaveBehind,
  Backspace: leaveBehind,
  ArrowLeft: () => nudge(-1, 0),
  ArrowRight: () => nudge(1, 0),
  ArrowUp: () => nudge(0, -1),
  ArrowDown: () => nudge(0, 1),
  Escape: () => !plan.pairing && plan.select(plan.binIndex),
})
</script>

<template>
  <div class="stack tools" role="group" aria-label="This piece">
    <p v-if="why" class="small why" :data-testid="loaded ? 'why-not-earlier' : 'why-behind'">{{ why }}</p>
    <p v-if="party > 1" class="small muted">Its order is kept together, so all {{ party }} pieces go with it.</p>
    <label v-if="riders" class="row small" title="Otherwise what stands on it settles down (S)">
      <input v-model="plan.withStack" type="checkbox" />With the {{ plural(riders, 'piece') }} on it
    </label>
    <div v-if="pallet" class="row">
      <AppButton size="small" type="primary" title="See how it is built (B)" @click="view.openPallet(id)"
        >Open pallet</AppButton
      >
      <span class="small muted ellipsis grow" :title="pallets.words?.contents(pallet, 20)">{{
        pallets.words?.contents(pallet)
      }}</span>
    </div>
    <div class="row actions">
      <MenuButton :label="loaded ? 'Move to' : 'Load into'" :entries="targets" />
      <AppButton v-if="onFloor" size="small" title="Turn (R)" @click="rotate"
        ><template #icon><RotateCw :size="14" /></template>Turn</AppButton
      >
      <AppButton v-if="mayTip" size="small" title="Tip it onto another side (T)" @click="tip">Tip</AppButton>
      <AppButton v-if="stacks" size="small" title="Put it on another piece (P)" @click="putOn">Put on…</AppButton>
      <AppButton v-if="stacks && onFloor" size="small" title="Swap it with another piece (X)" @click="swap"
        >Swap…</AppButton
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
.actions {
  flex-wrap: wrap;
  gap: 5px;
}
.why {
  max-height: 9lh;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
</style>

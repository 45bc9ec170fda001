<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import type { Point } from '@shared/model/shipment'
import { computed, ref, shallowRef, useTemplateRef, watchEffect } from 'vue'
import { usePlanStore } from '../../stores/plan'
import { usePlanViewStore } from '../../stores/plan-view'
import { coloursOf } from '../../theme/swatches'
import { useTheme } from '../../theme/use-theme'
import type { ScenePiece } from './load-scene'
import { hintOf } from './piece-hint'
import { useDragSurface } from './pointer-drag'
import { isClick, turnByKey, useScene } from './use-scene'

const { bin, isShown = undefined } = defineProps<{ bin: BinReport; isShown?: (entry: number) => boolean }>()
const plan = usePlanStore()
const view = usePlanViewStore()
const { palette, isDark } = useTheme()
const frame = useTemplateRef('frame')
const signs = shallowRef<Record<string, Point>>()
const scene = useScene(frame, (front, door) => (signs.value = { 'Front wall': front, Door: door }))
const hovered = ref<number>()
const picked = computed(() => view.pickedIn(bin.number - 1))
let pressed: PointerEvent | undefined
/** A piece is dragged at the level at which it was taken, as by a crane. */
let level = 0

const { preview, grab } = useDragSurface(frame, {
  bin: () => bin,
  floorPointAt: (pointer) => scene.value?.floorPointAt(pointer, level),
})

watchEffect(() => {
  if (!scene.value) return
  const { colouring, highlighted } = view
  const [dark, chosen, colours] = [isDark.value, picked.value, palette.value]
  const pieces = bin.pieces.flatMap((piece, entry): ScenePiece[] => {
    if (!piece.box || isShown?.(entry) === false) return []
    const group = colouring.groupOf(piece)
    const isDimmed = highlighted !== undefined && group !== highlighted && entry !== chosen
    const look =
      entry === chosen
        ? { fill: colours.accent, line: colours.onAccent, ink: colours.onAccent, pattern: 'plain' as const }
        : { ...coloursOf(group, dark), ink: colours.text, pattern: group.pattern }
    return [{ entry, box: piece.box, ...look, isLate: piece.lateness > 0, isDimmed }]
  })
  scene.value.showVehicle(bin.type, colours)
  scene.value.showPieces(pieces, colours)
})
watchEffect(() => {
  const { accent, danger, good, text } = palette.value
  const box = bin.pieces[picked.value ?? -1]?.box
  const { boxes = [], isRefused = false } = preview.value ?? {}
  scene.value?.showMarkers([
    ...(box ? [{ box, colour: accent, edge: text }] : []),
    ...boxes.map((box) => ({ box, colour: isRefused ? danger : good, edge: isRefused ? danger : text })),
  ])
})

/** Dragging the picked piece moves it. Any other drag is left to the camera. */
function press(pointer: PointerEvent): void {
  pressed = pointer
  const hit = scene.value?.pieceAt(pointer)
  if (pointer.button || plan.pairing || !hit || hit.entry !== picked.value) return
  pointer.stopPropagation()
  pressed = undefined
  level = hit.level
  grab(hit.entry, pointer)
}

function release(pointer: PointerEvent): void {
  const start = pressed
  pressed = undefined
  if (!isClick(start, pointer)) return
  const hit = scene.value?.pieceAt(pointer)
  plan.select(bin.number - 1, hit && { bin: bin.number - 1, entry: hit.entry })
}

function hover(pointer: PointerEvent): void {
  if (!pointer.buttons) hovered.value = scene.value?.pieceAt(pointer)?.entry
}

/** While a piece is picked, the arrows are its own. */
function turn(event: KeyboardEvent): void {
  if (picked.value === undefined) turnByKey(scene.value, event)
}

defineExpose({ zoom: (factor: number) => scene.value?.zoom(factor), reset: () => scene.value?.reset() })
</script>

<template>
  <div
    ref="frame"
    class="orbit"
    :class="{ movable: hovered !== undefined && hovered === picked }"
    role="img"
    tabindex="0"
    :aria-label="`Vehicle ${bin.number} in 3D. The arrow keys turn it.`"
    :title="hintOf(bin, hovered, view.colouring)"
    data-view="orbit"
    @pointerdown.capture="press"
    @pointerup="release"
    @pointermove="hover"
    @keydown="turn"
  >
    <span
      v-for="({ x, y }, name) in signs"
      :key="name"
      class="small sign"
      :style="{ transform: `translate(${x}px, ${y}px) translate(-50%, -70%)` }"
      >{{ name }}</span
    >
  </div>
</template>

<style scoped>
.orbit {
  position: absolute;
  overflow: hidden;
  outline-offset: -2px;
  inset: 0;
}
.orbit :deep(canvas) {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab !important;
}
.movable :deep(canvas) {
  cursor: move !important;
}
.sign {
  position: absolute;
  padding: 0 7px;
  border-radius: 9px;
  background: var(--text);
  color: var(--surface);
  font-weight: 600;
  white-space: nowrap;
  pointer-events: none;
}
</style>

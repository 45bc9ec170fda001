<script setup lang="ts">
import type { PalletType } from '@shared/model/pallet'
import { ref, useTemplateRef, watchEffect } from 'vue'
import { coloursOf } from '../../theme/swatches'
import { useTheme } from '../../theme/use-theme'
import type { ScenePiece } from '../stacked/load-scene'
import { isClick, turnByKey, useScene } from '../stacked/use-scene'
import type { ShownPallet } from './shown-pallet'

/** `picked` is the rank of the item that stands out. */
const {
  shown,
  type,
  placed,
  picked = undefined,
} = defineProps<{ shown: ShownPallet; type: PalletType; placed: number; picked?: number }>()
const emit = defineEmits<{ pick: [rank: number | undefined] }>()
const { palette, isDark } = useTheme()
const scene = useScene(useTemplateRef('frame'))
const hovered = ref<string>()
let pressed: PointerEvent | undefined

watchEffect(() => {
  const ink = palette.value.text
  // A carton bears the number of its item, so that items do not differ by colour alone.
  const cartons = shown.bin.pieces.slice(0, placed).flatMap(({ box }, at): ScenePiece[] => {
    const { rank, pattern } = shown.groups[at]
    const look = { ...coloursOf(shown.groups[at], isDark.value), ink, pattern }
    return box ? [{ entry: rank, box, ...look, isLate: false, isDimmed: picked !== undefined && rank !== picked }] : []
  })
  scene.value?.showPallet(type, palette.value)
  scene.value?.showPieces(cartons, palette.value)
})

const press = (pointer: PointerEvent): void => void (pressed = pointer)

function release(pointer: PointerEvent): void {
  if (isClick(pressed, pointer)) emit('pick', scene.value?.pieceAt(pointer)?.entry)
  pressed = undefined
}

function hover(pointer: PointerEvent): void {
  const entry = pointer.buttons ? undefined : scene.value?.pieceAt(pointer)?.entry
  hovered.value = shown.groups.find(({ rank }) => rank === entry)?.label
}

defineExpose({ zoom: (factor: number) => scene.value?.zoom(factor), reset: () => scene.value?.reset() })
</script>

<template>
  <div
    ref="frame"
    class="orbit"
    role="img"
    tabindex="0"
    aria-label="The pallet in 3D. The arrow keys turn it."
    :title="hovered"
    data-view="orbit"
    @pointerdown.capture="press"
    @pointerup="release"
    @pointermove="hover"
    @keydown="turnByKey(scene, $event)"
  />
</template>

<style scoped>
.orbit {
  position: absolute;
  outline-offset: -2px;
  inset: 0;
}
.orbit :deep(canvas) {
  display: block;
  width: 100%;
  height: 100%;
  cursor: grab !important;
}
</style>

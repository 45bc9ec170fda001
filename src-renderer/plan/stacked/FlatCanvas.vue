<script setup lang="ts">
import type { SeenPiece } from '@shared/presentation/flat-views'
import { useTemplateRef, watchPostEffect } from 'vue'
import { usePlanViewStore } from '../../stores/plan-view'
import { useTheme } from '../../theme/use-theme'
import { paintFlat, type FlatLook } from './paint-flat'

const {
  pieces,
  width,
  height,
  captionsOf = undefined,
  look = undefined,
} = defineProps<{
  pieces: SeenPiece[]
  width: number
  height: number
  captionsOf?: FlatLook['captionsOf']
  /** In place of the plan's colouring. */
  look?: Pick<FlatLook, 'groupOf' | 'isDimmed'>
}>()
const view = usePlanViewStore()
const { palette } = useTheme()
const canvas = useTemplateRef('canvas')

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d')
  if (!context) return
  context.canvas.width = Math.ceil(width * devicePixelRatio)
  context.canvas.height = Math.ceil(height * devicePixelRatio)
  context.scale(context.canvas.width / width, context.canvas.height / height)
  const { colouring, highlighted } = view
  paintFlat(context, pieces, {
    palette: palette.value,
    groupOf: ({ piece }) => colouring.groupOf(piece),
    isDimmed: (group) => highlighted !== undefined && group !== highlighted,
    captionsOf,
    ...look,
  })
})
</script>

<template>
  <canvas ref="canvas" :style="{ width: `${width}px`, height: `${height}px` }" />
</template>

<style scoped>
canvas {
  display: block;
  flex: none;
  outline: 1px solid var(--border-strong);
  background: var(--surface-raised);
}
</style>

<script setup lang="ts">
import { tiersOf } from '@shared/model/plan-facts'
import type { BinReport } from '@shared/model/reports'
import { balancePointOf, type Point } from '@shared/model/shipment'
import type { ColourGroup } from '@shared/presentation/colouring'
import {
  doorOutline,
  drawFlatView,
  floorPointOf,
  outlineOf,
  pieceAt,
  project,
  type FlatView,
  type SeenPiece,
} from '@shared/presentation/flat-views'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { usePlanStore } from '../../stores/plan'
import { usePlanViewStore } from '../../stores/plan-view'
import BalanceMarks from '../BalanceMarks.vue'
import FlatCanvas from './FlatCanvas.vue'
import { hintOf } from './piece-hint'
import { useDragSurface } from './pointer-drag'

const NAMES: Record<FlatView, string> = { top: 'from above', side: 'from the left side', door: 'from the door' }

const {
  bin,
  from,
  scale,
  isShown = undefined,
} = defineProps<{ bin: BinReport; from: FlatView; scale: number; isShown?: (entry: number) => boolean }>()
const plan = usePlanStore()
const view = usePlanViewStore()
const frame = useTemplateRef('frame')
const hovering = shallowRef<PointerEvent>()
const width = computed(() => outlineOf(bin.type, from)[0] * scale)
const height = computed(() => outlineOf(bin.type, from)[1] * scale)
const seen = computed(() => drawFlatView(bin, from, scale, isShown))
const picked = computed(() => {
  const entry = view.pickedIn(bin.number - 1) ?? -1
  const box = bin.pieces[entry]?.box
  const isHidden = !seen.value.some(({ number }) => number === entry + 1)
  return box && { entry, isHidden, box: project(box, bin.type, from, scale) }
})
const opening = computed(() => (from === 'door' ? doorOutline(bin.type, scale) : undefined))
/** What lies around the opening, as a path with a hole. */
const doorFrame = computed(() => {
  if (!opening.value) return undefined
  const { x, y, width: across, height: tall } = opening.value
  return `M0 0H${width.value}V${height.value}H0zM${x} ${y}h${across}v${tall}h${-across}z`
})
const onFloor = ({ x, y }: Point): Point => ({ x: y * scale, y: height.value - x * scale })

function captionsOf({ number, piece }: SeenPiece, { tags }: ColourGroup): string[][] {
  const tier = from === 'top' ? tiersOf(bin)[number - 1] : 1
  return [tier > 1 ? [`${tier} high`, `×${tier}`] : [], tags, [piece.item.id]]
}

function pointOf({ clientX, clientY }: PointerEvent): Point {
  const { left = 0, top = 0 } = frame.value?.getBoundingClientRect() ?? {}
  return { x: clientX - left, y: clientY - top }
}

function entryAt(pointer: PointerEvent): number | undefined {
  const found = pieceAt(seen.value, pointOf(pointer))
  return found && found.number - 1
}

const { preview, grab } = useDragSurface(frame, {
  bin: () => bin,
  floorPointAt: (pointer, last) => {
    const point = pointOf(pointer)
    if (from === 'top') return floorPointOf(point, bin.type, scale)
    return { ...last, [from === 'side' ? 'y' : 'x']: point.x / scale }
  },
})

function press(pointer: PointerEvent): void {
  const [index, entry] = [bin.number - 1, entryAt(pointer)]
  if (entry === undefined) return plan.select(index)
  if (!plan.pairing) grab(entry, pointer)
  plan.select(index, { bin: index, entry })
}
</script>

<template>
  <div
    ref="frame"
    class="flat"
    role="img"
    :aria-label="`Vehicle ${bin.number} ${NAMES[from]}`"
    :title="hintOf(bin, hovering && entryAt(hovering), view.colouring)"
    :data-view="from"
    @pointerdown="press"
    @pointermove="hovering = $event"
    @pointerleave="hovering = undefined"
  >
    <FlatCanvas :pieces="seen" :width="width" :height="height" :captions-of="captionsOf" />
    <svg :width="width" :height="height">
      <template v-if="from !== 'door'">
        <path :d="`M-2 -1V${height + 1}`" class="wall" />
        <path :d="`M${width + 2} 0V${height}`" class="door" />
      </template>
      <template v-if="opening">
        <path :d="doorFrame" class="frame" />
        <rect v-bind="opening" class="door" data-door />
      </template>
      <path v-if="from !== 'top'" :d="`M-1 ${height + 1}H${width + 1}`" class="deck" />
      <rect
        v-if="picked"
        v-bind="picked.box"
        class="picked"
        :class="{ hidden: picked.isHidden }"
        :data-picked="picked.entry + 1"
      />
      <rect
        v-for="(box, index) in preview?.boxes"
        :key="index"
        v-bind="project(box, bin.type, from, scale)"
        class="preview"
        :class="{ refused: preview?.isRefused }"
        data-preview
      />
      <BalanceMarks
        v-if="from === 'top' && bin.floor && !isShown"
        :centre="onFloor(bin.floor.centre)"
        :target="onFloor(balancePointOf(bin.type))"
      />
    </svg>
  </div>
</template>

<style scoped>
.flat {
  position: relative;
  width: fit-content;
  touch-action: none;
}
svg {
  position: absolute;
  overflow: visible;
  pointer-events: none;
  inset: 0;
}
.wall {
  stroke: var(--text);
  stroke-width: 4;
}
.frame {
  fill: var(--text);
  fill-opacity: 0.25;
  fill-rule: evenodd;
}
.door {
  fill: none;
  stroke: var(--text);
  stroke-width: 2;
  stroke-dasharray: 5 4;
}
.deck {
  stroke: var(--border-strong);
  stroke-width: 2;
}
.picked,
.preview {
  fill: var(--accent);
  fill-opacity: 0.4;
  stroke: var(--text);
  stroke-width: 2.5;
}
.hidden,
.refused {
  stroke-dasharray: 4 3;
}
.refused {
  fill: var(--danger);
  stroke: var(--danger);
}
</style>

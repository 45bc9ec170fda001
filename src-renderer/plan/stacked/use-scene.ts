import { onMounted, onUnmounted, shallowRef, watchEffect, type ShallowRef } from 'vue'
import { useSize } from '../../components/use-size'
import { useTheme } from '../../theme/use-theme'
import type { LoadScene } from './load-scene'
import { START_DISTANCE } from './pointer-drag'
import { sharedScene } from './webgl'

const TURN = Math.PI / 12
const TURNS: Record<string, [number, number]> = {
  ArrowLeft: [-TURN, 0],
  ArrowRight: [TURN, 0],
  ArrowUp: [0, -TURN],
  ArrowDown: [0, TURN],
}

/** The window's one scene, in a frame for as long as the calling component lives. */
export function useScene(
  frame: Readonly<ShallowRef<HTMLElement | null>>,
  onFrame?: LoadScene['onFrame'],
): ShallowRef<LoadScene | undefined> {
  const { palette } = useTheme()
  const { width, height } = useSize(frame)
  const scene = shallowRef<LoadScene>()
  onMounted(async () => {
    const opened = await sharedScene()
    if (!opened || !frame.value) return
    frame.value.prepend(opened.canvas)
    opened.onFrame = onFrame
    opened.showMarkers([])
    scene.value = opened
  })
  onUnmounted(() => scene.value?.showPieces([], palette.value))
  watchEffect(() => scene.value?.resize(width.value, height.value))
  return scene
}

export function turnByKey(scene: LoadScene | undefined, event: KeyboardEvent): void {
  if (!Object.hasOwn(TURNS, event.key) || event.altKey) return
  event.preventDefault()
  scene?.orbit(...TURNS[event.key])
}

/** Whether the pointer was let go where it was pressed, and so has not turned the camera. */
export function isClick(pressed: PointerEvent | undefined, released: PointerEvent): boolean {
  return pressed?.button === 0 && Math.hypot(released.x - pressed.x, released.y - pressed.y) < START_DISTANCE
}

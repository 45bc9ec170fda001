import { ref } from 'vue'
import type { LoadScene } from './load-scene'

/** False once WebGL has turned out to be missing, and while its context is lost. */
export const hasWebGl = ref(true)
let opening: Promise<LoadScene | undefined> | undefined

async function open(): Promise<LoadScene | undefined> {
  const canvas = document.createElement('canvas')
  const context = canvas.getContext('webgl2', { antialias: true })
  hasWebGl.value = context !== null
  if (!context) return undefined
  canvas.addEventListener('webglcontextlost', () => (hasWebGl.value = false))
  canvas.addEventListener('webglcontextrestored', () => (hasWebGl.value = true))
  const { LoadScene } = await import('./load-scene')
  return new LoadScene(canvas, context)
}

/** The window's one scene, since browsers allow few contexts. three.js is loaded on the first call, if it can run. */
export function sharedScene(): Promise<LoadScene | undefined> {
  return (opening ??= open())
}

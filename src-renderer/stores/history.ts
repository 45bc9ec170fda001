import { computed, shallowRef, type ComputedRef } from 'vue'

const MOST_STEPS = 200

export interface History<State> {
  current: ComputedRef<State | undefined>
  canUndo: ComputedRef<boolean>
  canRedo: ComputedRef<boolean>
  reset(state: State | undefined): void
  push(state: State): void
  /** The state so many steps ahead, or back. */
  peek(steps: number): State | undefined
  undo(): void
  redo(): void
}

/** Undo and redo over states that are never changed in place, so they share most of their memory. */
export function useHistory<State>(): History<State> {
  const timeline = shallowRef<{ states: State[]; at: number }>({ states: [], at: 0 })
  const goTo = (states: State[], at: number): void =>
    void (timeline.value = { states, at: Math.max(0, Math.min(at, states.length - 1)) })
  return {
    current: computed(() => timeline.value.states[timeline.value.at]),
    canUndo: computed(() => timeline.value.at > 0),
    canRedo: computed(() => timeline.value.at < timeline.value.states.length - 1),
    reset: (state) => goTo(state === undefined ? [] : [state], 0),
    push: (state) =>
      goTo([...timeline.value.states.slice(0, timeline.value.at + 1), state].slice(-MOST_STEPS), Infinity),
    peek: (steps) => timeline.value.states[timeline.value.at + steps],
    undo: () => goTo(timeline.value.states, timeline.value.at - 1),
    redo: () => goTo(timeline.value.states, timeline.value.at + 1),
  }
}

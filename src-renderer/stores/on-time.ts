import type { Evaluation } from '@shared/model/reports'
import type { Deadlines } from '@shared/workbench/on-time'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

/** "What would it cost to get this order there on time?", as it was asked of one plan. */
export interface OnTimeQuestion {
  order: string
  asked: { runId: number; planId: number; plan: Evaluation }
  /** What the order's items had before. */
  replaced: Deadlines
  /** The run that answers it. */
  runId: number
}

/** Carries the question from the Plan screen to the options of the new run. */
export const useOnTimeStore = defineStore('on-time', () => ({ question: shallowRef<OnTimeQuestion>() }))

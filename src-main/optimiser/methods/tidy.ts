import type { Packing } from '../model/packing'
import { tidyUp } from '../tidy/tidy'
import type { Method } from './method'

/** The same plan for the same money, as a dispatcher would want it. */
export const tidy: Method<{ level: number; start: Packing; regroupShare: number }> = {
  run: ({ workspace, recreator }, { level, start, regroupShare }, budget) => ({
    packing: tidyUp(workspace, recreator, start, level, regroupShare, budget),
  }),
}

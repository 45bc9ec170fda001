import type { Budget } from '../optimiser/model/budget'
import type { BlockChooser } from './block-chooser'
import type { Stack } from './stack'

/** Finishes a pallet by always taking the best block. */
export function finish(stack: Stack, chooser: BlockChooser, noise: number = 0): Stack {
  for (let surface = stack.nextSurface(); surface; surface = stack.nextSurface()) {
    const [best] = chooser.choose(stack, surface, 1, noise)
    if (best) stack.add(...best)
    else stack.giveUp(surface)
  }
  return stack
}

/** The fullest pallet that a beam search finds. It ranks each start by its greedy finish (Araya and Riff 2014). */
export function fullestStack(root: Stack, chooser: BlockChooser, width: number, budget: Budget): Stack {
  const takesAll = ({ left }: Stack): boolean => chooser.offers.every(({ kind }) => !left[kind.index])
  let best = finish(root.copy(), chooser)
  for (
    let beam = [{ stack: root, promise: best.value }];
    width > 1 && beam.length && !takesAll(best) && !budget.overdue();
  ) {
    const next: typeof beam = []
    for (const { stack, promise } of beam) {
      let blocks: ReturnType<BlockChooser['choose']> = []
      for (let surface = stack.nextSurface(); surface; surface = stack.nextSurface()) {
        blocks = chooser.choose(stack, surface, stack === root ? width * width : width + 1, 0)
        if (blocks.length) break
        stack.giveUp(surface)
      }
      blocks.forEach((block, rank) => {
        const child = stack.copy()
        child.add(...block)
        // The first is the one that the greedy finish took.
        const end = rank ? finish(child.copy(), chooser) : undefined
        if (end && end.value > best.value) best = end
        next.push({ stack: child, promise: end?.value ?? promise })
      })
    }
    budget.spend(chooser.work)
    chooser.work = 0
    beam = next
      .sort((a, b) => b.promise - a.promise)
      .filter(({ promise }, at) => promise !== next[at - 1]?.promise)
      .slice(0, width - 1)
  }
  budget.spend(chooser.work)
  chooser.work = 0
  return best
}

import type { Nsga2Settings } from '@shared/runs/nsga2-settings'

/** Falling from twice the rate to 0 keeps the mean, so the option's effect is that of the fall alone. */
export function mutationRateAt(
  { mutationRate, fallingMutation, generations }: Nsga2Settings,
  generation: number,
): number {
  return fallingMutation ? 2 * mutationRate * (1 - generation / generations) : mutationRate
}

export function allowanceAt({ allowance = 0, generations }: Nsga2Settings, generation: number): number {
  return allowance * Math.max(0, 1 - (2 * generation) / generations)
}

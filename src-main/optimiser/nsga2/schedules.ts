import { CROSSOVER_RATE, type Nsga2Settings } from '@shared/runs/nsga2-settings'

/** Falling from twice the rate to 0 keeps the mean, so the option's effect is that of the fall alone. */
export function mutationRateAt(
  { mutationRate, fallingMutation, generations }: Nsga2Settings,
  generation: number,
): number {
  return fallingMutation ? 2 * mutationRate * (1 - generation / generations) : mutationRate
}

/** It falls as far as it can between 1 and 0 while keeping its mean. */
export function crossoverRateAt(
  { crossoverRate = CROSSOVER_RATE, fallingCrossover, generations }: Nsga2Settings,
  generation: number,
): number {
  const swing = fallingCrossover ? Math.min(crossoverRate, 1 - crossoverRate) : 0
  return crossoverRate + swing * (1 - (2 * generation) / generations)
}

export function allowanceAt({ allowance = 0, generations }: Nsga2Settings, generation: number): number {
  return allowance * Math.max(0, 1 - (2 * generation) / generations)
}

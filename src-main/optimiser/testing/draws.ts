import type { Random } from '@shared/basics/random'

export const whole = (random: Random, least: number, most: number): number => least + random.below(most - least + 1)

export function numbered<Fields>(prefix: string, count: number, make: () => Fields): (Fields & { id: string })[] {
  return Array.from({ length: count }, (_, at) => ({ id: `${prefix}${at + 1}`, ...make() }))
}

export const ENGINES = ['auto', 'nsga2'] as const

/** Parts of the method that the study turns off one at a time, to measure them. docs/study.md describes each. */
export const NSGA2_CHOICES = [
  'surcharge',
  'compulsory-draw-bins',
  'optional-may-stay',
  'few-turns',
  'merge-into-cheaper',
  'repeats-last',
  'children-first',
] as const
export type Nsga2Choice = (typeof NSGA2_CHOICES)[number]

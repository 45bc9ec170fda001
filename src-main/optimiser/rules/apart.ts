import { numberValues, type CompanyRule, type RuleMaker } from './rule'

/** The largest sets of classes without two foes, or undefined if finding them would take more than `most`. */
function friendlySets(foes: number[][], most: number): Set<number>[] | undefined {
  let sets = [new Set(foes.keys())]
  for (const [one, others] of foes.entries()) {
    const split = sets.flatMap((set) => {
      if (!set.has(one) || !others.some((other) => set.has(other))) return [set]
      return [[one], others].map((dropped) => new Set([...set].filter((kept) => !dropped.includes(kept))))
    })
    split.sort((a, b) => b.size - a.size)
    sets = split.filter(
      (set, index) => !split.slice(0, index).some((larger) => [...set].every((kept) => larger.has(kept))),
    )
    if (sets.length > most) return undefined
  }
  return sets
}

export const apart: RuleMaker<CompanyRule> = (problem) => {
  const { values, numbers: classOf } = numberValues(problem, 'class')
  const foes = values.map((): number[] => [])
  for (const pair of problem.shipment.apart ?? []) {
    const [one, other] = pair.map((name) => values.indexOf(name))
    if (one < 0 || other < 0) continue
    foes[one].push(other)
    foes[other].push(one)
  }
  if (!foes.some(({ length }) => length)) return undefined
  // A class is barred while its entry holds the number of the current load.
  const barred = new Float64Array(values.length)
  let load = 0
  return {
    clear: () => void load++,
    admits: (piece) => classOf[piece] < 0 || barred[classOf[piece]] !== load,
    join(piece) {
      if (classOf[piece] >= 0) for (const foe of foes[classOf[piece]]) barred[foe] = load
    },
    companies: (_, most) =>
      friendlySets(foes, most)?.map((set) => (piece) => classOf[piece] < 0 || set.has(classOf[piece])),
  }
}

import { numberValues, type CompanyRule, type RuleMaker } from './rule'

/** A type's own lane only narrows the types that a piece may use, so it is not here. */
export const lanes: RuleMaker<CompanyRule> = (problem) => {
  const { values, numbers: lane } = numberValues(problem, 'lane')
  if (values.length < 2) return undefined
  let taken = -1
  return {
    clear: () => void (taken = -1),
    admits: (piece) => taken < 0 || lane[piece] < 0 || lane[piece] === taken,
    join(piece) {
      if (lane[piece] >= 0) taken = lane[piece]
    },
    companies(type, most) {
      if (problem.shipment.binTypes[type].lane !== undefined) return [() => true]
      return values.length > most
        ? undefined
        : values.map((_, one) => (piece) => lane[piece] < 0 || lane[piece] === one)
    },
  }
}

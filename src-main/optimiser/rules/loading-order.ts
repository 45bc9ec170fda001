import type { Bin } from '../packing/bin'
import type { LayoutRule, RuleMaker } from './rule'

/** No piece stands between the door and one that comes off earlier. The fillers keep to this, and other moves are checked. */
export const loadingOrder: RuleMaker<LayoutRule> = ({ stop, hasStops, hasFloor, columns }) => {
  if (!hasStops || !hasFloor) return undefined
  const firstStop = columns?.firstStop ?? stop
  const isFree = ({ pieces, size }: Bin): boolean => {
    for (let entry = 0; entry < size; entry++)
      if (stop[pieces[entry]] !== firstStop[pieces[0]] || firstStop[pieces[entry]] !== stop[pieces[0]]) return false
    return true
  }
  return {
    isFree,
    holds(bin) {
      if (isFree(bin)) return true
      const { pieces, boxes, size } = bin
      for (let entry = 0, at = 0; entry < size; entry++, at += 4) {
        const own = firstStop[pieces[entry]]
        for (let other = 0, otherAt = 0; other < size; other++, otherAt += 4) {
          if (other === entry || stop[pieces[other]] <= own || boxes[otherAt + 1] < boxes[at + 1]) continue
          if (boxes[otherAt] < boxes[at] + boxes[at + 2] && boxes[at] < boxes[otherAt] + boxes[otherAt + 2])
            return false
        }
      }
      return true
    },
  }
}

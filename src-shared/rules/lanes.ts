import type { Rule } from './rule'

export const lanes: Rule = {
  name: 'lanes',
  isUsed: ({ items }) => items.some(({ lane }) => lane !== undefined),

  obstacle({ lane }, type) {
    const clashes = lane !== undefined && type.lane !== undefined && lane !== type.lane
    return clashes ? () => `it is for lane ${lane}, and this vehicle serves ${type.lane}` : undefined
  },

  *loadFaults({ type, pieces }) {
    const items = pieces.map(({ item }) => item).filter(({ lane }) => lane !== undefined)
    const stray = items.find(({ lane }) => lane !== (type.lane ?? items[0].lane))
    if (!stray) return
    if (type.lane !== undefined) yield `it serves lane ${type.lane}, and ${stray.id} is for lane ${stray.lane}`
    else yield `it mixes lanes: ${items[0].id} is for ${items[0].lane}, and ${stray.id} for ${stray.lane}`
  },
}

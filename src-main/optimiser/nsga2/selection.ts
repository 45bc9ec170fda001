import type { Random } from '@shared/basics/random'
import type { Individual } from './genes'

export type Contender = Pick<Individual, 'violation' | 'goals' | 'rank' | 'crowding'>

/** Four numbers for each member, side by side: its violation beyond what is allowed, and up to three goals. */
export function scoreTable(members: readonly Contender[], allowance: number = 0): Float64Array {
  const table = new Float64Array(4 * members.length)
  members.forEach(({ violation, goals }, index) => {
    table[4 * index] = Math.max(violation, allowance)
    for (let goal = 0; goal < goals.length; goal++) table[4 * index + 1 + goal] = goals[goal]
  })
  return table
}

/** 1 if member `a` dominates `b`, −1 if `b` dominates `a`, else 0. Less violation wins, and then Pareto dominance. */
export function dominance(table: Float64Array, a: number, b: number): number {
  const at = 4 * a
  const other = 4 * b
  if (table[at] !== table[other]) return table[at] < table[other] ? 1 : -1
  // Without branches, whose outcome here is a toss-up: this runs forty million times in a run.
  const better =
    +(table[at + 1] < table[other + 1]) | +(table[at + 2] < table[other + 2]) | +(table[at + 3] < table[other + 3])
  const worse =
    +(table[at + 1] > table[other + 1]) | +(table[at + 2] > table[other + 2]) | +(table[at + 3] > table[other + 3])
  return better - worse
}

let dominated = new Uint16Array(0)

/** Fast non-dominated sorting (Deb et al. 2002). It sets each rank, from 0, and returns the fronts. */
export function sortIntoFronts<Member extends Contender>(
  members: readonly Member[],
  allowance: number = 0,
): Member[][] {
  const size = members.length
  if (dominated.length < size * size) dominated = new Uint16Array(size * size)
  const lists = dominated
  const table = scoreTable(members, allowance)
  const dominatedCount = new Int32Array(size)
  const dominatorCount = new Int32Array(size)
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      const verdict = dominance(table, a, b)
      if (!verdict) continue
      const winner = verdict > 0 ? a : b
      const loser = a + b - winner
      lists[winner * size + dominatedCount[winner]++] = loser
      dominatorCount[loser]++
    }
  }
  const fronts: Member[][] = []
  for (let front = [...members.keys()].filter((index) => !dominatorCount[index]); front.length;) {
    const next: number[] = []
    for (const index of front) {
      members[index].rank = fronts.length
      for (let at = index * size, end = at + dominatedCount[index]; at < end; at++)
        if (!--dominatorCount[lists[at]]) next.push(lists[at])
    }
    fronts.push(front.map((index) => members[index]))
    front = next
  }
  return fronts
}

/** The crowding distance: the sides of the box between a member's neighbours, each scaled by the front's range. */
export function assignCrowding(front: readonly Contender[]): void {
  for (const member of front) member.crowding = 0
  for (let goal = 0; goal < front[0].goals.length; goal++) {
    const sorted = front.toSorted((a, b) => a.goals[goal] - b.goals[goal])
    const last = sorted.length - 1
    const range = sorted[last].goals[goal] - sorted[0].goals[goal]
    sorted[0].crowding = sorted[last].crowding = Infinity
    for (let at = 1; at < last && range; at++)
      sorted[at].crowding += (sorted[at + 1].goals[goal] - sorted[at - 1].goals[goal]) / range
  }
}

/** The better of two random members: by rank, and then by crowding distance. */
export function tournament<Member extends Contender>(population: readonly Member[], random: Random): Member {
  const a = random.pick(population)
  const b = random.pick(population)
  return b.rank < a.rank || (b.rank === a.rank && b.crowding > a.crowding) ? b : a
}

/** Elitism: whole fronts in order, and of the last that is needed, the least crowded. */
export function survivors<Member extends Contender>(
  members: readonly Member[],
  count: number,
  allowance: number = 0,
): Member[] {
  const kept: Member[] = []
  for (const front of sortIntoFronts(members, allowance)) {
    if (kept.length >= count) break
    assignCrowding(front)
    kept.push(...front.sort((a, b) => b.crowding - a.crowding || 0).slice(0, count - kept.length))
  }
  return kept
}

/** The first member with each score, and then those that repeat one. */
function splitOffRepeats<Member extends Contender>(
  members: readonly Member[],
): [distinct: Member[], repeats: Member[]] {
  const byFirstGoal = new Map<number, Member[]>()
  const distinct: Member[] = []
  const repeats: Member[] = []
  for (const member of members) {
    const { violation, goals } = member
    const alike = byFirstGoal.get(goals[0]) ?? []
    if (
      alike.some((other) => other.violation === violation && other.goals[1] === goals[1] && other.goals[2] === goals[2])
    ) {
      repeats.push(member)
      continue
    }
    if (alike.push(member) === 1) byFirstGoal.set(goals[0], alike)
    distinct.push(member)
  }
  return [distinct, repeats]
}

/** As `survivors`, but a repeated score ranks below all others. Otherwise copies of a few plans soon fill the population. */
export function distinctSurvivors<Member extends Contender>(
  members: readonly Member[],
  count: number,
  allowance: number = 0,
): Member[] {
  const [distinct, repeats] = splitOffRepeats(members)
  const kept = survivors(distinct, count, allowance)
  if (kept.length === count) return kept
  const fillers = survivors(repeats, count - kept.length, allowance)
  for (const filler of fillers) filler.rank += kept.length
  return [...kept, ...fillers]
}

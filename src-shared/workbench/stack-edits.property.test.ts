import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { SIDES, type PlanBin } from '../model/plan'
import { emptyShipment, type Item } from '../model/shipment'
import type { Edited } from './edits'
import { Refusal } from './refusal'
import { StackEditor } from './stack-edits'

const seldom = <T>(value: fc.Arbitrary<T>) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, value)
const size = fc.constantFrom(0.4, 0.8, 0.8, 1.2)
const items = fc.record({
  width: size,
  length: size,
  height: size,
  weight: fc.integer({ min: 1, max: 9 }),
  up: fc.subarray([...SIDES], { minLength: 1 }),
  rotatable: seldom(fc.constant(false)),
  maxLoad: seldom(fc.nat(15)),
  maxStack: seldom(fc.integer({ min: 1, max: 3 })),
  floorOnly: seldom(fc.constant(true)),
  stack: seldom(fc.constant('R')),
  nesting: fc.constant(0.1),
  stop: seldom(fc.integer({ min: 1, max: 2 })),
  together: seldom(fc.constant(true)),
})
const KINDS = ['load', 'move', 'place', 'putOn', 'swap', 'nudge', 'rotate', 'tip', 'leaveBehind'] as const
const steps = fc.record({
  kind: fc.constantFrom(...KINDS, 'load'),
  picks: fc.tuple(fc.nat(999), fc.nat(999)),
  withStack: fc.boolean(),
  at: fc.record({ x: fc.nat(4).map((x) => x * 0.4), y: fc.nat(8).map((y) => y * 0.4) }),
})
type Step = typeof steps extends fc.Arbitrary<infer Value> ? Value : never

function apply(editor: StackEditor, { kind, picks: [first, second], withStack, at }: Step): Edited | undefined {
  const { bins, evaluator } = editor
  const pieces = bins.flatMap(({ items }, bin) => items.map((_, entry) => ({ bin, entry, withStack })))
  const [a, b] = [first, second].map((pick) => pieces[pick % pieces.length])
  if (kind === 'load' || !a) {
    const { unpacked } = evaluator.evaluate(bins)
    if (!unpacked.length) return undefined
    return editor.move({ id: unpacked[first % unpacked.length].id }, bins.length < 2 ? { type: 'T' } : b.bin, at)
  }
  if (kind === 'move' || kind === 'place') return editor[kind](a, b.bin, at)
  if (kind === 'putOn' || kind === 'swap') return editor[kind](a, b)
  if (kind === 'nudge') return editor.nudge(a, second % 2 ? 'x' : 'y', second % 4 < 2 ? 1 : -1)
  return editor[kind](a)
}

test('no accepted edit breaks a rule, loses a piece or changes the plan that it began with', () => {
  const accepted = new Set<string>()
  const idsOf = (bins: PlanBin[]) => bins.flatMap((bin) => bin.items.map(({ id }) => id)).sort()
  const property = fc.property(
    fc.array(items, { minLength: 2, maxLength: 5 }),
    fc.constantFrom(1, 0.7),
    seldom(fc.constant([0, 3.2].map((position) => ({ id: `at ${position}`, position, minShare: 0.3 })))),
    fc.array(steps, { minLength: 60, maxLength: 60 }),
    (kinds, support, axles, script) => {
      const evaluator = new Evaluator({
        ...emptyShipment('Test', 3),
        version: 2,
        support,
        binTypes: [{ id: 'T', cost: 1, width: 1.6, length: 3.2, height: 2.4, axles }],
        items: kinds.map((item, index): Item => ({ ...item, id: `i${index}`, quantity: 4, optional: true })),
      })
      let bins: PlanBin[] = []
      for (const step of script) {
        const before = JSON.stringify(bins)
        let edited: Edited | undefined
        try {
          edited = apply(new StackEditor(evaluator, bins), step)
        } catch (error) {
          if (!(error instanceof Refusal)) throw error
          expect(error.message).toMatch(/^(?!.*(NaN|undefined)).+\.$/)
        }
        expect(JSON.stringify(bins)).toBe(before)
        if (!edited) continue
        expect(evaluator.evaluate(edited.bins).faults).toEqual([])
        if (bins.length && step.kind !== 'load' && step.kind !== 'leaveBehind') {
          expect(idsOf(edited.bins)).toEqual(idsOf(bins))
          const all = bins.flatMap((bin) => bin.items)
          const now = edited.piece && 'bin' in edited.piece && edited.bins[edited.piece.bin].items[edited.piece.entry]
          expect(now).toMatchObject({ id: all[step.picks[0] % all.length].id })
        }
        if (edited.bins.some((bin) => bin.items.some(({ z }) => z))) accepted.add(step.kind)
        bins = edited.bins
      }
    },
  )
  fc.assert(property, { seed: 1, numRuns: 40 })
  expect(accepted).toEqual(new Set(KINDS))
})

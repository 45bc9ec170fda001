import { Evaluator } from '@shared/evaluation/evaluate'
import { Wording } from '@shared/presentation/wording'
import { PRICED_BINS, PRICED_DAY } from '@shared/testing/priced-day'
import { PlanEditor } from '@shared/workbench/edits'
import { quoter } from '@shared/workbench/quotes'
import { expect, test } from 'vitest'
import { moveTargets } from './move-targets'

const evaluator = new Evaluator(PRICED_DAY)
const editor = new PlanEditor(evaluator, PRICED_BINS)
const before = evaluator.evaluate(PRICED_BINS)
const offers = (bin: number, entry: number) => moveTargets(editor, before.bins, { bin, entry }, new Wording(PRICED_DAY))

test('each move has its price, or the band or lane that is missing', () => {
  expect(offers(0, 0).map(({ label, hint }) => [label, hint])).toEqual([
    ['Vehicle 2: Haulier', '€196.35 less · on time · 40% full'],
    ['A new Haulier', 'none left'],
    ['A new consignment: Groupage', 'same cost · on time'],
    ['A new parcel lot: Post', 'no band above 30 kg'],
  ])
  expect(offers(2, 2).find(({ label }) => label === 'A new Haulier')?.hint).toBe('no rate for lane S')
  expect(() => editor.move({ bin: 2, entry: 2 }, { type: 'Haulier' })).toThrow('no rate for lane S')
  expect(() => editor.move({ bin: 1, entry: 1 }, { type: 'Groupage' })).toThrow(
    /^Consignment 4 .*last band ends at 1,000/,
  )
})

test('every quote is what the move then costs', () => {
  const moves = PRICED_BINS.flatMap(({ items }, bin) =>
    items.flatMap((_, entry) =>
      offers(bin, entry).flatMap(({ target, hint }) =>
        /more|less|same/.test(hint) ? { piece: { bin, entry }, target } : [],
      ),
    ),
  )
  expect(moves.length).toBeGreaterThan(6)
  for (const { piece, target } of moves) {
    const after = evaluator.evaluate(editor.move(piece, target).bins)
    expect(quoter(editor, piece)(target).change).toBeCloseTo(after.cost - before.cost, 6)
  }
})

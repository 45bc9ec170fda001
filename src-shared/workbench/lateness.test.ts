import { describe, expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { lateOrdersOf } from '../model/plan-facts'
import type { Item, LatenessMeasure, Shipment } from '../model/shipment'
import { Wording } from '../presentation/wording'
import { deadline } from '../rules/deadline'
import { binOf, shipmentOf } from '../testing/shipments'
import { PlanEditor } from './edits'
import { explainLateness, explainLatePiece, explainLeftBehind } from './explain'
import { counterpartOf, deadlinesFor, describeOnTime, obstacleToOnTime, withDeadlines } from './on-time'
import { describeRescue, stepsFrom } from './rescues'

const FLEET = [
  { id: 'Fast', capacity: 9, cost: 30, arrival: 1 },
  { id: 'Slow', capacity: 9, cost: 10, arrival: 9 },
]
const ITEMS: Item[] = [
  { id: 'a1', order: 'SO-1', weight: 1, due: 5 },
  { id: 'a2', order: 'SO-1', weight: 1, due: 6 },
  { id: 'b', order: 'SO-2', weight: 1, due: 4 },
  { id: 'c', weight: 1, due: 20 },
]
const ALL_SLOW = [binOf('Slow', 'a1', 'a2', 'b', 'c')]
const FIRST_FAST = [binOf('Fast', 'a1', 'a2'), binOf('Slow', 'b', 'c')]
const SECOND_FAST = [binOf('Fast', 'b'), binOf('Slow', 'a1', 'a2', 'c')]

function day(lateness: LatenessMeasure, changes: Record<string, Partial<Item>> = {}, more: Partial<Shipment> = {}) {
  const items = ITEMS.map((item) => ({ ...item, ...changes[item.id] }))
  const shipment = shipmentOf(FLEET, items, { version: 3, lateness, ...more })
  const evaluator = new Evaluator(shipment)
  return { shipment, evaluator, words: new Wording(shipment), evaluate: evaluator.evaluate.bind(evaluator) }
}

describe('each measure has its words', () => {
  test.each([
    [
      'worst',
      1,
      '5 late, 1 of 3 orders on time, 12 late in total',
      'b sets the lateness',
      '30 more: SO-2 arrives on time; 1 less late',
    ],
    [
      'orders',
      1,
      '1 of 3 orders on time, 5 late at worst, 12 late in total',
      '2 orders are late',
      '30 more: SO-2 arrives on time',
    ],
    [
      'total',
      1,
      '12 late in total, 1 of 3 orders on time, 5 late at worst',
      'SO-1 adds most: 7 of 12',
      '30 more: SO-2 arrives on time; 5 less delay in total',
    ],
    [
      'orders',
      50,
      '51 weighted late orders, 1 of 3 orders on time, 5 late at worst, weighted delay 257',
      'weighted by its largest penalty',
      '30 more: SO-2 arrives on time; 50 fewer weighted late orders',
    ],
    [
      'total',
      50,
      'weighted delay 257, 1 of 3 orders on time, 5 late at worst',
      'SO-2 adds most: 250 of 257',
      '30 more: SO-2 arrives on time; 250 less weighted delay',
    ],
  ] as const)('%s, with a penalty of %i', (measure, penalty, figures, cause, step) => {
    const { words, evaluate } = day(measure, { b: { penalty } })
    const plan = evaluate(ALL_SLOW)
    expect(words.latenessFigures(plan).join(', ')).toBe(figures)
    expect(explainLateness(plan, words)).toContain(cause)
    expect(describeRescue(plan, evaluate(SECOND_FAST), words)).toBe(step)
  })

  test('an order that is late at no penalty is not called on time', () => {
    const { words, evaluate } = day('orders', { b: { penalty: 0 } })
    const plan = evaluate(FIRST_FAST)
    expect(words.planLateness(plan.lateness)).toBe('0 weighted late orders')
    expect(explainLateness(plan, words)).toContain('1 order is late')
  })

  test('a piece that could go earlier does not promise its order', () => {
    const explain = (measure: LatenessMeasure) =>
      explainLatePiece(new PlanEditor(day(measure).evaluator, SECOND_FAST), { bin: 1, entry: 0 })
    expect(explain('total')).toBe('It is 4 late. Vehicle 1 could take it, and it would be on time.')
    expect(explain('orders')).toBe(`${explain('total')} Its order would still be late, with 1 other piece.`)
  })

  test('an item stays behind for the late order that it would add', () => {
    const { evaluator } = day('orders', { b: { optional: true } })
    const editor = new PlanEditor(evaluator, [binOf('Slow', 'a1', 'a2', 'c')])
    expect(explainLeftBehind(editor, 'b')).toBe('Vehicle 1 has room, but taking it there would mean 1 more late order.')
  })
})

describe('steps along the front', () => {
  test('each is the cheapest that is less late than the last', () => {
    const front = [
      [10, 5],
      [20, 3],
      [25, 3],
      [40, 0],
    ].map(([cost, lateness]) => ({ cost, lateness }))
    expect(stepsFrom(5, front)).toEqual([front[1], front[3]])
  })

  test('an order that becomes late is named, and one that stays behind is not rescued', () => {
    const { words, evaluate } = day('orders', { b: { optional: true, profit: 7 } })
    expect(describeRescue(evaluate(FIRST_FAST), evaluate(SECOND_FAST), words)).toBe(
      'Same cost: SO-2 arrives on time; SO-1 becomes late',
    )
    expect(describeRescue(evaluate(ALL_SLOW), evaluate([binOf('Slow', 'a1', 'a2', 'c')]), words)).toBe(
      '7 more: SO-2 leaves pieces behind',
    )
  })
})

describe('getting an order there on time', () => {
  test('each item gets its own due time, an earlier deadline stays, and all can be taken back', () => {
    const { shipment, evaluator, evaluate } = day('orders', { a2: { deadline: 30 }, b: { deadline: 3 } })
    const [second, first] = lateOrdersOf(evaluate(ALL_SLOW).bins)
    const { wanted, replaced } = deadlinesFor(evaluator, first.key)
    const asked = withDeadlines(shipment, wanted)
    expect(asked.items.map((item) => item.deadline)).toEqual([5, 6, 3, undefined])
    expect(withDeadlines(asked, replaced)).toEqual(shipment)
    expect(deadlinesFor(evaluator, second.key).wanted.size).toBe(0)
  })

  test('it is not tried where no vehicle can make it, or the order is locked in', () => {
    const obstacle = ({ evaluator, evaluate }: ReturnType<typeof day>) =>
      obstacleToOnTime(evaluator, lateOrdersOf(evaluate(ALL_SLOW).bins)[0])
    expect(obstacle(day('orders'))).toBeUndefined()
    expect(obstacle(day('orders', { b: { weight: 1, due: 0 } }))).toBe(
      'No vehicle can get SO-2 there on time: it is due 0, and the first that may carry it arrives 1.',
    )
    expect(obstacle(day('orders', {}, { locked: ALL_SLOW }))).toBe('SO-2 is late in vehicle 1, which is locked.')
  })

  test('its price is that of the cheapest plan that is no later', () => {
    const front = [
      { cost: 10, lateness: 3 },
      { cost: 20, lateness: 2 },
      { cost: 30, lateness: 1 },
    ]
    expect([2, 0].map((lateness) => counterpartOf({ cost: 5, lateness }, front))).toEqual([front[1], front[2]])
    const { words, evaluate } = day('orders')
    expect(describeOnTime('SO-2', evaluate(ALL_SLOW), evaluate(SECOND_FAST), words)).toBe(
      'Getting SO-2 there on time costs 30 more: 40 instead of 10.',
    )
    expect(describeOnTime('SO-2', evaluate(FIRST_FAST), evaluate(SECOND_FAST), words)).toBe(
      'Getting SO-2 there on time costs nothing more. Besides, SO-1 becomes late.',
    )
    const total = day('total')
    expect(describeOnTime('SO-2', total.evaluate(FIRST_FAST), total.evaluate(SECOND_FAST), total.words)).toContain(
      'the plan is worse: 2 more delay in total',
    )
  })
})

describe('edits keep deadlines', () => {
  const atDock = (changes: Record<string, Partial<Item>>) => day('orders', changes, { loadingTime: 1 }).evaluator
  const refusal = (message: string) =>
    expect.objectContaining({ rule: deadline, message: expect.stringContaining(message) })

  test('a piece goes into no vehicle that is too late, nor into a new one at the end of the dock', () => {
    const editor = new PlanEditor(atDock({ b: { deadline: 2 } }), [binOf('Fast', 'b', 'c'), binOf('Slow', 'a1', 'a2')])
    expect(() => editor.move({ bin: 0, entry: 0 }, 1)).toThrow(refusal('its deadline is 2'))
    expect(() => editor.move({ bin: 0, entry: 0 }, { type: 'Fast' })).toThrow(refusal('it arrives at 4'))
  })

  test('a vehicle may not move ahead of one that would then miss its deadline', () => {
    const editor = new PlanEditor(atDock({ b: { deadline: 2 } }), SECOND_FAST)
    expect(() => editor.reorder(1, 0)).toThrow(
      refusal('Vehicle 1 (Fast): in place 2 at the dock it arrives at 3, and b has a deadline of 2.'),
    )
  })

  test('a vehicle that is emptied gives up its place to the one that takes its load', () => {
    const editor = new PlanEditor(atDock({ b: { deadline: 2 } }), [binOf('Fast', 'b'), binOf('Fast', 'a1', 'a2', 'c')])
    expect(editor.objection({ bin: 0, entry: 0 }, 1)).toBeUndefined()
    expect(editor.move({ bin: 0, entry: 0 }, 1).bins).toEqual([binOf('Fast', 'a1', 'a2', 'c', 'b')])
  })
})

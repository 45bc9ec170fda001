import { describe, expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import type { Placement, PlanBin } from '../model/plan'
import { emptyShipment, type BinType, type Item } from '../model/shipment'
import { explainLatePiece, explainLeftBehind } from './explain'
import { StackEditor } from './stack-edits'

/** Pieces are cubes of 100, and a vehicle takes four in single file, three high. */
function editing(items: Item[], bins: PlanBin[], types: Partial<BinType>[] = [{}], locked: PlanBin[] = []) {
  const evaluator = new Evaluator({
    ...emptyShipment('Test', 3),
    version: 2,
    binTypes: types.map((type) => ({ id: 'T', cost: 10, width: 100, length: 400, height: 300, ...type })),
    items: items.map((item) => ({ width: 100, length: 100, height: 100, quantity: 9, optional: true, ...item })),
  })
  expect(evaluator.evaluate(bins).conflicts).toEqual([])
  return new StackEditor(evaluator, bins, locked)
}
/** Each piece is written id@y/z. */
const load = (text: string, type = 'T'): PlanBin => ({
  type,
  items: text.split(' ').map((word): Placement => {
    const [id, y, z] = word.split(/[@/]/)
    return { id, x: 0, y: Number(y), z: Number(z) }
  }),
})
const shown = ({ bins }: { bins: PlanBin[] }) =>
  bins.map(({ items }) => items.map(({ id, y, z }) => `${id}@${y}/${z}`).join(' '))
const piece = (bin: number, entry: number) => ({ bin, entry })
const stack = (bin: number, entry: number) => ({ bin, entry, withStack: true })
const to = (y: number) => ({ x: 0, y })
const cubes = ['a', 'b', 'c', 'd'].map((id) => ({ id, weight: 10 }))

describe('cubes', () => {
  const editor = editing(cubes, [load('a@0/0 b@0/100 c@100/0'), load('d@0/0')])

  test('a piece lands on what is beneath, and what stood on it settles', () => {
    const edited = editor.move(piece(0, 0), 0, to(100))
    expect([shown(edited)[0], edited.piece, edited.notes]).toEqual([
      'b@0/0 c@100/0 a@100/100',
      piece(0, 2),
      ['1 piece that stood on it has settled.'],
    ])
  })

  test('a stack moves whole, within its vehicle and to another', () => {
    expect(shown(editor.move(stack(0, 0), 0, to(100)))[0]).toBe('c@100/0 a@100/100 b@100/200')
    expect(shown(editor.move(stack(0, 0), 1))).toEqual(['c@100/0', 'd@0/0 a@0/100 b@0/200'])
    expect(shown(editor.place(stack(0, 0), 1, to(950)))[1]).toBe('d@0/0 a@300/0 b@300/100')
  })

  test('a stack that is too tall for any place is parted, and says so', () => {
    const edited = editing(cubes, [load('a@0/0 b@0/100'), load('d@0/0', 'Low')], [{}, { id: 'Low', height: 100 }]).move(
      stack(0, 0),
      1,
    )
    expect([shown(edited), edited.notes.join()]).toEqual([
      ['d@0/0 a@100/0 b@200/0'],
      expect.stringContaining('one by one'),
    ])
  })

  test('a piece is put on another, or on top of its stack', () => {
    expect(shown(editor.putOn(piece(1, 0), piece(0, 0)))).toEqual(['a@0/0 b@0/100 c@100/0 d@0/200'])
    expect(shown(editor.putOn({ id: 'a' }, piece(1, 0)))[1]).toBe('d@0/0 a@0/100')
    expect(shown(editor.putOn(piece(0, 0), piece(0, 1)))[0]).toBe('b@0/0 a@0/100 c@100/0')
    expect(() => editor.putOn(stack(0, 0), piece(0, 1))).toThrow('its own stack')
  })

  test('pieces and stacks change places', () => {
    expect(shown(editor.swap(piece(0, 0), piece(1, 0)))).toEqual(['d@0/0 b@0/100 c@100/0', 'a@0/0'])
    expect(shown(editor.swap(stack(0, 0), piece(1, 0)))).toEqual(['d@0/0 c@100/0', 'a@0/0 b@0/100'])
    expect(shown(editor.swap(stack(0, 0), piece(0, 2)))[0]).toBe('c@0/0 a@100/0 b@100/100')
    expect(shown(editor.swap(stack(0, 0), piece(0, 1)))[0]).toBe('b@0/0 a@0/100 c@100/0')
  })

  test('a nudge climbs, and stops at the wall', () => {
    expect(shown(editor.nudge(piece(0, 2), 'y', -1))[0]).toBe('a@0/0 b@0/100 c@0/200')
    expect(() => editor.nudge(piece(0, 2), 'x', 1)).toThrow('no place for it in that direction')
  })

  test('a piece or its stack stays behind', () => {
    expect(shown(editor.leaveBehind(piece(0, 0)))[0]).toBe('b@0/0 c@100/0')
    const edited = editor.leaveBehind(stack(0, 0))
    expect([shown(edited)[0], edited.notes]).toEqual(['c@100/0', ['The whole stack of 2 pieces stays behind.']])
  })

  test('a locked vehicle neither gives nor takes', () => {
    const locked = editing(cubes, [...editor.bins], [{}], [editor.bins[0]])
    expect(() => locked.putOn(piece(1, 0), piece(0, 2))).toThrow('Vehicle 1 is locked')
    expect(() => locked.rotate(stack(0, 0))).toThrow('Vehicle 1 is locked')
    expect(() => locked.leaveBehind(piece(0, 1))).toThrow('Vehicle 1 is locked')
  })

  test('a lower vehicle names the roof, and offers to repack', () => {
    const lower = editing(cubes, [...editor.bins], [{}, { id: 'Low', height: 150 }])
    expect(() => lower.replaceBin(0, { ...editor.bins[0], type: 'Low' })).toThrow(
      expect.objectContaining({
        message: 'Vehicle 1 (Low): b reaches up to 200, and the roof is at 150.',
        repacking: expect.objectContaining({ indexes: [0] }),
      }),
    )
  })
})

test('the list changes only where it must', () => {
  const items = [...load('a@0/0 b@100/0').items, { id: 'c', x: 100, y: 0, z: 0 }, { id: 'd', x: 100, y: 100, z: 0 }]
  const editor = editing(cubes, [{ type: 'T', items }], [{ width: 200 }])
  const ids = (y: number, entry: number) =>
    editor
      .move(piece(0, entry), 0, to(y))
      .bins[0].items.map(({ id }) => id)
      .join('')
  expect([ids(300, 1), ids(300, 0), ids(0, 3)]).toEqual(['abcd', 'bacd', 'abcd'])
})

test.each<[Partial<Item>, Partial<Item>, number, string]>([
  [{ maxLoad: 0 }, {}, 0, 'nothing may stand on a'],
  [{ maxLoad: 5 }, {}, 0, 'a would carry 10, and bears at most 5'],
  [{ maxStack: 1 }, {}, 0, 'a would be in a stack of 2'],
  [{}, { floorOnly: true }, 0, 'b must stand on the floor'],
  [{ stack: 'R' }, {}, 0, 'a carries only pieces with the stack code R'],
  [{}, {}, 50, 'only 50% of the base of b is supported'],
  [{}, { height: 250 }, 0, 'b reaches up to 350, and the roof is at 300'],
  [{ stop: 1 }, { stop: 2 }, 0, 'b (stop 2) stands between a (stop 1) and the door'],
])('under %j, %j is refused in the words of the rule', (a, b, y, why) => {
  const editor = editing(
    [
      { id: 'a', ...a },
      { id: 'b', weight: 10, ...b },
    ],
    [load('a@0/0')],
  )
  expect(() => editor.place({ id: 'b' }, 0, to(y))).toThrow(why)
})

test('a rack snaps onto its own code, turns to match and nests, and rises out of it on the floor', () => {
  const racks = [{ id: 'r', stack: 'R', nesting: 10, length: 80 }]
  const bin = { type: 'T', items: [...load('r@0/0 r@0/90').items, { id: 'r', x: 0, y: 200, z: 0, rotated: true }] }
  const editor = editing(racks, [bin])
  expect(editor.carry(piece(0, 2), 0)(to(30), 5).boxes).toMatchObject([{ y: 0, z: 180, width: 100 }])
  expect(shown(editor.move(piece(0, 2), 0, to(30)))).toEqual(['r@0/0 r@0/90 r@0/180'])
  expect(shown(editor.move(stack(0, 0), 0, to(230)))).toEqual(['r@200/0 r@200/90 r@200/180'])
  expect(shown(editor.leaveBehind(piece(0, 0)))).toEqual(['r@0/0 r@200/0'])
})

describe('turning and tipping', () => {
  const items: Item[] = [...cubes, { id: 'long', length: 200, height: 50, up: ['height', 'length'] }]

  test('a stack turns as one', () => {
    const [{ items: turned }] = editing(items, [load('long@0/0 a@100/50')], [{ width: 200 }]).rotate(stack(0, 0)).bins
    expect(turned).toMatchObject([
      { x: 0, y: 0, rotated: true },
      { x: 0, y: 0, z: 50 },
    ])
  })

  test('a piece is tipped onto each permitted side in turn', () => {
    const { bins } = editing(items, [load('long@0/0')]).tip(piece(0, 0))
    expect(bins[0].items[0].up).toBe('length')
    expect(editing(items, bins).tip(piece(0, 0)).bins[0].items[0].up).toBeUndefined()
    expect(() => editing(items, [load('a@0/0')]).tip(piece(0, 0))).toThrow('a may not be tipped.')
    expect(() => editing(items, [load('long@0/0')], [{ height: 150 }]).tip(piece(0, 0))).toThrow(
      'Tipped, long has no room where it stands',
    )
  })
})

test('a piece that props up a bridge cannot go alone, and its lateness is explained with its stack', () => {
  const items = [{ id: 'a', due: 2 }, { id: 'b' }, { id: 'bridge', length: 200 }]
  const editor = editing(items, [load('a@0/0 b@100/0 bridge@0/100')], [{ arrival: 5 }, { id: 'Fast', arrival: 1 }])
  expect(() => editor.leaveBehind(piece(0, 0))).toThrow('only 50% of the base of bridge is supported')
  expect(explainLatePiece(editor, piece(0, 0))).toMatch(
    /^It is 3 late, and can move only with what stands on it\..*In one more Fast, for 10, it would be on time/,
  )
})

test('what keeps a piece behind is the rule for stacking, or a lack of room', () => {
  const why = (a: Partial<Item>) =>
    explainLeftBehind(
      editing(
        [
          { id: 'a', ...a },
          { id: 'b', length: 50 },
        ],
        [load('a@0/0')],
        [{ length: 100 }],
      ),
      'b',
    )
  expect(why({})).toMatch(/^Vehicle 1 has room/)
  expect(why({ maxLoad: 0 })).toMatch(/^The rule for stacking keeps it off vehicle 1.*nothing may stand on a/)
  expect(why({ height: 210 })).toMatch(/^No room was found in vehicle 1/)
})

test('an order that is kept together follows a piece of the stack', () => {
  const items = [...cubes, { id: 'w', together: true, quantity: 2 }]
  const edited = editing(items, [load('a@0/0 w@0/100 w@100/0 b@100/100'), load('d@0/0')]).place(stack(0, 0), 1, to(100))
  expect([shown(edited), edited.notes]).toEqual([
    ['b@100/0', 'd@0/0 a@100/0 w@100/100 w@100/200'],
    ['All 2 pieces of item w have moved, as it is kept together.', '1 piece that stood on it has settled.'],
  ])
})

test('a stacked load is rolled to keep its axle limits', () => {
  const axles = [0, 400].map((position) => ({ id: `at ${position}`, position, minShare: 0.45 }))
  const edited = editing(cubes, [load('a@100/0 b@200/0')], [{ axles }]).putOn(piece(0, 1), piece(0, 0))
  expect([shown(edited), edited.notes.join()]).toEqual([['a@130/0 b@130/100'], expect.stringContaining('rolled 30')])
})

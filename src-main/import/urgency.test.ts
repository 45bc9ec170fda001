import { RULE_KEYS } from '@shared/fields/field'
import { describe, expect, test } from 'vitest'
import type { Wishes } from './import-files'
import { readTables } from './testing/read-tables'

const FLEET = 'id,cost,count,capacity,arrival\nVan,9,3,10,1'
const RULES: Wishes = { rules: RULE_KEYS }

/** Each line is one item's cells under the headers. */
function read(headers: string, lines: string[], wishes: Wishes = {}) {
  const rows = lines.map((line, at) => `I${at},1,${line}`)
  return readTables([`id,weight,${headers}`, ...rows].join('\n'), FLEET, wishes)
}

describe('a column headed Deadline', () => {
  test.each([{}, RULES])('is the due time when it is alone, with %j', async (wishes) => {
    const { version, items, passedOver } = await read('Deadline', ['5'], wishes)
    expect([version, items, passedOver]).toEqual([1, [{ id: 'I0', weight: 1, due: 5 }], []])
  })

  test('is the due time beside an empty column of due times', async () => {
    expect((await read('Due,Deadline', [',5'], RULES)).items).toEqual([{ id: 'I0', weight: 1, due: 5 }])
  })

  test.each([
    ['Due', 3],
    ['Delivery date', 5],
  ])('is offered beside "%s", and is then the deadline', async (due, unaskedDue) => {
    const unasked = await read(`Deadline,${due}`, ['5,3'])
    expect(unasked).toMatchObject({ version: 1, items: [{ due: unaskedDue }], passedOver: ['deadline'] })
    const asked = await read(`Deadline,${due}`, ['5,3'], RULES)
    expect(asked).toMatchObject({ version: 3, items: [{ due: 3, deadline: 5 }], passedOver: [], trouble: [] })
    expect(asked.lateness).toBeUndefined()
  })

  test('is whichever it is mapped to', async () => {
    const mapped = (mapping: Record<string, string>): Wishes => ({ ...RULES, choices: { items: { mapping } } })
    expect((await read('Deadline', ['5'], mapped({ deadline: 'Deadline' }))).items).toEqual([
      { id: 'I0', weight: 1, deadline: 5 },
    ])
    expect((await read('Due,Deadline', ['3,5'], mapped({ due: 'Deadline' }))).items).toEqual([
      { id: 'I0', weight: 1, due: 5 },
    ])
  })
})

test('a penalty may be a fine, and mistakes are named by row and column', async () => {
  const lines = ['€150,1,2,3', '-2,1,2,3', ',4,5,3']
  const { items, trouble } = await read('Late fee,Ready,Due,Deadline', lines, RULES)
  expect(items.map(({ penalty }) => penalty)).toEqual([150, -2, undefined])
  expect(trouble).toEqual([
    'Row 3, column "Late fee", value "-2": penalty must not be negative.',
    'Row 4, column "Deadline", value "3": deadline is before its ready time, 4, so it could never be met.',
  ])
})

describe('a column of priorities', () => {
  const penalties = ({ items }: Awaited<ReturnType<typeof read>>) => items.map(({ penalty }) => penalty)

  test('is a question, and gives no penalty until it is answered', async () => {
    expect(await read('Priority', ['1', '3'])).toMatchObject({ version: 1, passedOver: ['priority'] })
    const { version, tables } = await read('Priority', ['1', '3'], RULES)
    expect(version).toBe(1)
    expect(tables[0].doubts).toMatchObject([{ choice: 'priority', settled: false, reading: 'ignore' }])
  })

  test.each([
    ['1-highest', ['1', '3', '', '2'], [3, 1, undefined, 2]],
    ['1-lowest', ['1', '3', '', '2'], [1, 3, undefined, 2]],
    ['1-highest', ['P0', '2 - Low'], [3, 1]],
    ['1-highest', ['C', 'A'], [1, 3]],
    ['1-highest', ['Low', 'HIGH', 'normal'], [1, 3, 2]],
    ['ignore', ['high', 'low'], [undefined, undefined]],
  ] as const)('with %s, %j count %j', async (priority, cells, expected) => {
    const reading = await read('Priority', [...cells], { choices: { items: { priority } } })
    expect([penalties(reading), reading.trouble]).toEqual([expected, []])
  })

  test('must keep to one scale', async () => {
    const { trouble } = await read('Priority', ['1', '2', 'high'], { choices: { items: { priority: '1-lowest' } } })
    expect(trouble).toEqual([expect.stringContaining('Row 4, column "Priority", value "high": priorities are all')])
  })

  test('gives way to penalties, and is warned of when it is taken for them', async () => {
    const both = await read('Priority,Penalty', ['1,50', '2,10'], RULES)
    expect([penalties(both), both.tables[0].doubts]).toEqual([[50, 10], []])
    const { tables } = await read('Priority', ['1'], { choices: { items: { mapping: { penalty: 'Priority' } } } })
    expect(tables[0].warnings).toEqual([expect.stringContaining('its largest number counts most')])
  })
})

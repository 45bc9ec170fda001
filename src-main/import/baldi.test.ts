import { expect, test } from 'vitest'
import { importFiles } from './import-files'

const TEXT =
  'NAME x\r\nCOMMENT\r\nBINTYPES 2\r\nITEMS 2\r\nBINS_SECTIONS\r\n0 150 150 0 3 \r\n1 100 100 0 4 \r\nITEMS_SECTIONS\r\n0 19 23 0 \r\n1 32 200 1 \r\n'
const read = async (text: string, seed?: number) =>
  (await importFiles([{ name: 'p.txt', bytes: Buffer.from(text) }], { seed })).draft

test('a Baldi file opens with seeded times, the cheapest type arriving last', async () => {
  const draft = await read(TEXT)
  expect(draft.binTypes.map(({ count, arrival }) => [count, arrival])).toEqual([
    [3, 100],
    [4, 500],
  ])
  expect(draft.items).toEqual([
    { id: 'I0', weight: 19, optional: true, profit: 23, due: expect.any(Number) },
    { id: 'I1', weight: 32, due: expect.any(Number) },
  ])
  expect(await read(TEXT)).toEqual(draft)
  expect(await read(TEXT, 2)).not.toEqual(draft)
})

test('one that is cut short or garbled is refused', async () => {
  await expect(read(TEXT.replace('ITEMS 2', 'ITEMS 3'))).rejects.toThrow('announces 3 ITEMS, but lists 2')
  await expect(read(TEXT.replace('19 23', '19 x'))).rejects.toThrow('line 9')
})

import { toResult } from '@shared/model/plan'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { describe, expect, it } from 'vitest'
import { renderPlanPdf } from './plan-pdf'
import { print } from '../testing/print'

const VAN = { id: 'Van', cost: 100, capacity: 1000 }
const TRAILER = { id: 'Trailer', cost: 900, width: 240, length: 1360, capacity: 24000, arrival: '2027-03-09T12:00' }
const range = (length) => Array.from({ length }, (_, index) => index)

function printItems(items, more = {}) {
  return print(shipmentOf([VAN], items, more), [[binOf('Van', ...items.map(({ id }) => id))]])
}

describe('the summary', () => {
  const shipment = shipmentOf(
    [TRAILER, { ...TRAILER, id: 'Express', cost: 1400, arrival: '2027-03-09T08:00' }],
    [
      { id: 'PO-1', name: 'Flour', quantity: 2, width: 80, length: 120, weight: 410.5, due: '2027-03-09T09:30' },
      { id: 'PO-2', quantity: 3, width: 80, length: 120, optional: true, profit: 40 },
    ],
    { units: { currency: '€', weight: 'kg', length: 'cm' } },
  )
  const items = [
    { id: 'PO-1', x: 0, y: 0 },
    { id: 'PO-1', x: 85, y: 130, rotated: true },
  ]
  const loads = [[{ type: 'Trailer', items }], [{ type: 'Express', items }]]

  it('gives the totals, the proof, the next plan, the late items and what stays behind', async () => {
    const [{ text }] = (await print(shipment, loads, { bound: 1000 })).pages
    expect(text).toContain('Cost €1,020')
    expect(text).toContain('Lateness 2 h 30 2 pieces late')
    expect(text).toContain('at most 2% above the cheapest possible')
    expect(text).toContain('Plan 2: €500 more, 2 h 30 less late')
    expect(text).toMatch(/Late items.*PO-1 Flour 1 2 of 2 9 Mar 2027, 09:30 2 h 30/)
    expect(text).toMatch(/Items left behind.*PO-2 3 of 3 120/)
  })

  it('is followed by a checklist with position, turn, weight and due time, and no prices', async () => {
    const sacks = shipment.items.map((item) => ({ ...item, width: 40 }))
    const { pages, bookmarks } = await print({ ...shipment, items: sacks }, loads)
    expect(pages[1].text).toContain('1 PO-1 Flour 40 × 120 0 0 no 410.5 9 Mar 2027, 09:30 2 h 30')
    expect(pages[1].text).toContain('2 PO-1 Flour 40 × 120 130 85 90° 410.5')
    expect(pages[1].text).not.toContain('€')
    expect(bookmarks).toContain('Vehicle 1 of 1: Trailer')
  })

  it('is followed, for pallets in one layer, by a floor with their ids and a checklist of how they stand', async () => {
    const { text } = (await print(shipment, loads)).pages[1]
    expect(text).toMatch(/1 PO-1 2 PO-1 .* FRONT DOOR/)
    expect(text).toContain('1 PO-1 Flour 80 × 120 0 0 410.5 2 h 30 2 PO-1 120 × 80 130 85 410.5 2 h 30')
    expect(text).not.toContain('€')
  })

  it.each([
    [['cost', 'lateness'], ['Lateness (hours)']],
    [['cost', 'imbalance'], ['Imbalance (cm)']],
    [
      ['cost', 'lateness', 'imbalance'],
      ['Lateness (hours)', 'Imbalance (cm)'],
    ],
  ])('charts %j', async (objectives, axes) => {
    const { text } = await print(shipment, loads, { objectives })
    expect(text.match(/Lateness \(hours\)|Imbalance \(cm\)/g)).toEqual(axes)
  })

  it('describes a plan that uses no vehicles', async () => {
    const { pages } = await print(shipmentOf([VAN], [{ id: 'Sand', optional: true }]), [[]])
    expect(pages).toHaveLength(1)
    expect(pages[0].text).toMatch(/This plan is proved cheapest.*uses no vehicles.*Nothing is late.*Sand 1 of 1/)
  })

  it('refuses a plan that is not feasible or does not exist', async () => {
    const plan = {
      cost: 900,
      lateness: 0,
      costBound: 0,
      unpacked: [],
      bins: [{ type: 'Trailer', items: [items[0], items[0]] }],
    }
    const request = { shipment, result: toResult(['cost'], [plan]), planIndex: 0, options: { paper: 'A4' } }
    await expect(renderPlanPdf(request)).rejects.toThrow('PO-1 overlaps PO-1')
    await expect(renderPlanPdf({ ...request, planIndex: 1 })).rejects.toThrow('There is no plan 2')
  })
})

describe('pages', () => {
  it.each([
    ['A4', 595, 842],
    ['Letter', 612, 792],
  ])('on %s repeat the header of a long checklist and keep ids whole', async (paper, width, height) => {
    const items = range(150).map((index) => ({
      id: `P01-79c46a02-e12f-41c4-9ec9-25e48597${1000 + index}`,
      width: 40,
      length: 50,
      weight: 123.45,
      due: '2027-02-22T17:00',
    }))
    const placements = items.map(({ id }, index) => ({ id, x: 40 * (index % 6), y: 50 * Math.floor(index / 6) }))
    const { pages } = await print(shipmentOf([TRAILER], items), [[{ type: 'Trailer', items: placements }]], { paper })
    expect([pages[0].width, pages[0].height].map(Math.round)).toEqual([width, height])
    const sheets = pages.slice(pages.findIndex(({ text }) => text.includes('Vehicle 1 of 1: Trailer')))
    expect(sheets.length).toBeGreaterThan(2)
    for (const { text } of sheets) expect(text).toContain('No. Item Size From front From left Turn Weight Due Late by')
    for (const { text } of sheets.slice(1)) expect(text).toContain('Vehicle 1 of 1, continued')
    expect(sheets.flatMap(({ text }) => text.match(/P01-\S+/g))).toEqual(items.map(({ id }) => id))
  })

  it('are shared by small vehicles, each whole and on the page that the summary names', async () => {
    const shipment = shipmentOf(
      [VAN],
      range(20).map((index) => ({ id: `Box-${index + 1}.`, quantity: 2, weight: 400 })),
    )
    const { pages } = await print(shipment, [shipment.items.map(({ id }) => binOf('Van', id, id))])
    expect(pages.length).toBeLessThanOrEqual(5)
    const { fragments } = pages[0]
    const listed = fragments.filter(({ text }) => text.includes('Van'))
    shipment.items.forEach(({ id }, index) => {
      const page = pages.findIndex(({ text }) => text.includes(`Vehicle ${index + 1} of 20:`))
      expect(pages[page].text.split(id)).toHaveLength(3)
      const row = fragments.filter(({ bottom }) => bottom === listed[index].bottom)
      expect(row.map(({ text }) => text).join(' ')).toBe(`${index + 1} Van 2 800 (80%) 100 ${page + 1}`)
    })
  })

  it('enlarge a crowded floor until every weightless little piece shows its number', async () => {
    const shipment = shipmentOf([TRAILER], [{ id: 'Tin', quantity: 600, width: 12, length: 12 }])
    const items = range(600).map((index) => ({ id: 'Tin', x: 12 * (index % 20), y: 12 * Math.floor(index / 20) }))
    const { text } = await print(shipment, [[{ type: 'Trailer', items }]])
    const drawn = new Set(text.slice(text.indexOf('part A enlarged'), text.indexOf('No. Item')).split(' '))
    expect(range(600).filter((index) => !drawn.has(String(index + 1)))).toEqual([])
    expect(text).not.toMatch(/NaN|Too small/)
  })

  it('say so when a piece is too small to number at any enlargement', async () => {
    const shipment = shipmentOf([TRAILER], [{ id: 'Pin', width: 0.1, length: 0.1 }])
    const { text } = await print(shipment, [[{ type: 'Trailer', items: [{ id: 'Pin', x: 0, y: 0 }] }]])
    expect(text).toContain('Too small to number: 1 piece')
  })
})

describe('text', () => {
  it('keeps Latin, Greek and Cyrillic intact, without ligatures', async () => {
    const ids = ['office-fjord-fluff', 'Łódź-Ærø-İş', 'Παλέτα-Ωμέγα', 'Поддон-Їжак', '(a)\\<b>&%']
    const { text, warnings } = await printItems(
      ids.map((id) => ({ id })),
      { name: 'Αθήνα – Київ' },
    )
    for (const id of [...ids, 'Αθήνα – Київ']) expect(text).toContain(id)
    expect(warnings).toEqual([])
  })

  it('composes accents and prints line breaks as spaces', async () => {
    const { text, warnings } = await printItems([{ id: 'Cafe\u0301\nnoir\u200b' }])
    expect(text).toContain('Café noir')
    expect(warnings).toEqual([])
  })

  it('prints Hebrew from right to left', async () => {
    expect((await printItems([{ id: 'A', name: 'שלום עולם' }])).text).toContain('שלום עולם')
  })

  it('replaces a character that no font has, and warns once', async () => {
    const { text, warnings } = await printItems([{ id: 'A한B' }, { id: '한\u0007' }])
    expect(text).toContain('A\uFFFDB')
    expect(warnings).toEqual(["The PDF's fonts lack 2 characters, printed as \uFFFD: 한 (U+D55C), U+0007."])
  })

  it('wraps the longest ids and names, even over a page break, and loses no character', async () => {
    const [id, name, type, title] = ['Щ', '‱', 'Ж', 'Ю'].map((letter) => letter.repeat(500))
    const shipment = shipmentOf(
      [{ ...TRAILER, id: type }],
      [{ id, name, width: 80, length: 120, weight: 1, due: '2027-03-01T10:00' }],
      {
        name: title,
        units: { weight: 'W'.repeat(500), length: 'W'.repeat(500), currency: 'W'.repeat(500) },
      },
    )
    const { text, pages } = await print(shipment, [[{ type, items: [{ id, x: 0, y: 0 }] }]])
    const count = (within, letter) => within.split(letter).length - 1
    // Each stands once in the summary and once with its vehicle.
    expect(['Щ', '‱', 'Ж'].map((letter) => count(text, letter))).toEqual([1000, 1000, 1000])
    expect(count(pages[0].text, 'Ю')).toBeGreaterThanOrEqual(500)
  })
})

const header = { format: 'loadfront-shipment', version: 1 }

/**
 * Each van takes four pallets. The front: two night vans (200, 16 h late), one of each with the urgent pallets going
 * today (280, 10 h late), and two express vans (360, on time).
 */
export const VANS = {
  ...header,
  name: 'Two vans',
  dimensions: 2,
  units: { length: 'cm', weight: 'kg' },
  binTypes: [
    { id: 'Express van', width: 160, length: 240, capacity: 1200, cost: 180, arrival: '2026-03-06T14:00' },
    { id: 'Night van', width: 160, length: 240, capacity: 1200, cost: 100, arrival: '2026-03-07T07:00' },
  ],
  items: [
    { id: 'URGENT', quantity: 4, width: 80, length: 120, weight: 200, due: '2026-03-06T15:00' },
    { id: 'EVENING', quantity: 4, width: 80, length: 120, weight: 100, due: '2026-03-06T21:00' },
  ],
}

export const VANS_ITEMS_CSV = `Lieferung Freitag
Zettel;Menge;Länge (mm);Breite (mm);Gewicht (kg);Liefertermin
URGENT;4;1200;800;200,5;06.03.2026 15:00
Ящик-Ω;4;1200;800;100;06.03.2026 21:00
`

export const VANS_FLEET_ROWS = [
  ['Vehicle', 'Length (m)', 'Width (m)', 'Payload', 'Price', 'Arrival'],
  ['Express van', 2.4, 1.6, 1200, 180, '2026-03-06 14:00'],
  ['Night van', 2.4, 1.6, 1200, 100, '2026-03-07 07:00'],
]

/** Odd sizes, whose front no bound proves, so a search goes on until it is stopped. */
export const UNPROVABLE = {
  ...header,
  name: 'Odd crates',
  dimensions: 2,
  binTypes: [
    { id: 'Early', width: 100, length: 100, cost: 173, arrival: 1 },
    { id: 'Late', width: 93, length: 97, cost: 101, arrival: 100 },
  ],
  items: Array.from({ length: 120 }, (_, at) => ({
    id: `C${at}`,
    width: 21 + ((at * 37) % 53),
    length: 19 + ((at * 29) % 47),
    due: 1 + ((at * 13) % 99),
  })),
}

/** Payload, not floor, needs the second truck, so there is room to move things about. */
export const ROOMY = {
  ...header,
  name: 'Roomy',
  dimensions: 2,
  loadingTime: 1,
  binTypes: [
    { id: 'Truck', width: 200, length: 1000, capacity: 1000, cost: 100 },
    { id: 'Short truck', width: 200, length: 400, capacity: 1000, cost: 130 },
    { id: 'Trolley', width: 50, length: 50, cost: 500 },
  ],
  items: [
    { id: 'ANVIL', width: 100, length: 200, weight: 700, due: 1 },
    { id: 'PRESS', width: 100, length: 200, weight: 700, due: 2 },
    { id: 'SPARE', width: 100, length: 100, weight: 900, optional: true, profit: 40 },
  ],
}

/** Every piece can be saved from lateness for 9 more, so the front has 21 plans. */
export const LADDER = {
  ...header,
  name: 'Ladder',
  dimensions: 1,
  binTypes: [
    { id: 'Now', capacity: 1, cost: 10, arrival: 0 },
    { id: 'Later', capacity: 1, cost: 1, arrival: 30 },
  ],
  items: Array.from({ length: 20 }, (_, at) => ({ id: `P${at}`, weight: 1, due: at })),
}

/** SO-7 was due the day before any van arrives, so under the worst delay the other orders count for nothing. */
export const BACK_ORDER = {
  ...VANS,
  version: 2,
  name: 'Back-order',
  items: [
    { id: 'OLD', order: 'SO-7', quantity: 4, due: '2026-03-05T14:00' },
    { id: 'PUMPS', order: 'SO-12', quantity: 2, due: '2026-03-06T15:00' },
    { id: 'VALVES', order: 'SO-31', quantity: 2, due: '2026-03-06T21:00' },
    { id: 'STOCK', order: 'SO-40', quantity: 4, due: '2026-03-09T12:00' },
  ].map((item) => ({ ...item, width: 80, length: 120, weight: 200 })),
}

export const BACK_ORDER_CSV = [
  'Item,Order,Quantity,Length (cm),Width (cm),Weight each (kg),Due',
  ...BACK_ORDER.items.map(({ id, order, quantity, due }) => [id, order, quantity, 120, 80, 200, due].join()),
].join('\n')

export const VANS_FLEET_CSV = VANS_FLEET_ROWS.map((row, at) => [...row, at ? 9 : 'Count'].join()).join('\n')

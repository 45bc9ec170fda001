import { expect, test } from './support/app'
import { VANS } from './support/shipments'

interface Journey {
  rule: string
  items: string
  fleet: string
  /** Two classes that are kept apart in Settings. */
  apart?: [string, string]
  /** What the PDF says only because of the rule. */
  says: (string | RegExp)[]
}

const JOURNEYS: Journey[] = [
  {
    // Three vans cost the same however they are filled, and filling them row by row would split two orders.
    rule: 'order',
    items: 'SKU,Weight,Order\nA,600,SO-1\nB,400,SO-2\nC,600,SO-2\nD,400,SO-1\nE,600,SO-3\nF,400,SO-3',
    fleet: 'Vehicle,Payload,Price\nVan,1000,100',
    says: ['Cost 300', 'No order is split', /\d [AD] SO-1 \d+ 2 [AD] SO-1/, /\d [BC] SO-2 \d+ 2 [BC] SO-2/],
  },
  {
    // Split, the six pieces would fill two vans.
    rule: 'together',
    items: 'SKU,Quantity,Unit weight,Order,Together\nA,2,300,SO-1,yes\nB,2,300,SO-2,yes\nC,2,300,SO-3,yes',
    fleet: 'Vehicle,Payload,Price\nVan,1000,100',
    says: ['Cost 300', 'No order is split'],
  },
  {
    rule: 'lane',
    items: 'SKU,Weight,Lane\nA,100,North\nB,100,South',
    fleet: 'Vehicle,Payload,Price\nVan,1000,100',
    says: ['Cost 200', 'Lane North 1 piece', 'Lane South 1 piece'],
  },
  {
    rule: 'apart',
    items: 'SKU,Weight,Class\nFlour,100,food\nBleach,100,chemicals',
    fleet: 'Vehicle,Payload,Price\nVan,1000,100',
    apart: ['food', 'chemicals'],
    says: ['Cost 200', '1 Flour food', '1 Bleach chemicals'],
  },
  {
    rule: 'needs',
    items: 'SKU,Weight,Needs\nMilk,100,chilled',
    fleet: 'Vehicle,Payload,Price,Offers\nVan,1000,100,\nReefer,1000,170,chilled',
    says: ['Cost 170', 'Vehicle 1 of 1: Reefer', '1 Milk chilled'],
  },
  {
    rule: 'ready',
    items: 'SKU,Weight,Ready\nBread,100,2027-03-09 11:00',
    fleet:
      'Vehicle,Payload,Price,Departure,Arrival\nMorning,1000,100,2027-03-09 08:00,2027-03-09 18:00\nNoon,1000,140,2027-03-09 12:00,2027-03-09 18:00',
    says: ['Cost 140', 'Vehicle 1 of 1: Noon', 'Leaves 9 Mar 2027, 12:00', 'ready 9 Mar 2027, 11:00'],
  },
  {
    // The stops, and neither the rows nor the sizes, decide who stands at the front wall.
    rule: 'stop',
    items: 'SKU,Width (cm),Length (cm),Stop\nBig,200,190,1\nSmall,200,170,3\nMiddle,200,180,2',
    fleet: 'Vehicle,Width (cm),Length (cm),Price\nTruck,200,540,100',
    says: [
      'Stop 1 No. 3 Big 1 Stop 2 No. 2 Middle 1 Stop 3 No. 1 Small 1',
      '1 Small 3 200 × 170 0 0',
      '3 Big 1 200 × 190 350 0',
    ],
  },
  {
    rule: 'maxStops',
    items: 'SKU,Weight,Stop\nA,100,1\nB,100,2\nC,100,3',
    fleet: 'Vehicle,Payload,Price,Max stops\nVan,1000,100,2',
    says: ['Cost 200', 'Vehicle 2 of 2'],
  },
  {
    // At the front wall the press would put 7,000 kg on the front axle. Its centre must be 300 cm back.
    rule: 'axles',
    items: 'SKU,Width (cm),Length (cm),Weight (kg)\nPress,200,200,6000',
    fleet:
      'Vehicle,Width (cm),Length (cm),Payload (kg),Price,Axles\nTruck,200,700,9000,100,"front at 0, empty 2000, max 5000; rear at 600, empty 1000, max 8000"',
    says: ['begin 200 cm from the front wall', 'As loaded 6,000 5,000 (100%) 4,000 (50%)', 'Block or fill 1 gap'],
  },
]

for (const { rule, items, fleet, apart, says } of JOURNEYS) {
  test(`the rule "${rule}" holds from the table to the PDF`, async ({ app }) => {
    await app.home.chooseFiles(app.file('items.csv', items), app.file('fleet.csv', fleet))
    await app.button(/^Use (this rule|these rules)$/).click()
    await expect(app.home.dialog.getByRole('group', { name: 'Loading rules found' })).toBeHidden()
    await app.importing.answer('As many of each as needed')
    await app.home.confirmImport()
    if (apart) {
      await app.button('Settings').click()
      await app.page.getByLabel('A class', { exact: true }).fill(apart[0])
      await app.page.getByLabel('Another class').fill(apart[1])
      await app.button('Add pair').click()
      await app.button('Done').click()
    }
    await app.shipment.optimise()
    await app.options.waitUntil('proved')
    await app.options.open(0)
    const { text } = await app.plan.savePdf()
    for (const words of says) expect(text).toMatch(words)
  })
}

test('a dock copy has the loads, and no prices or other plans', async ({ app }) => {
  await app.solve(VANS)
  await app.options.open(2)
  await app.button('Export').click()
  await app.page.getByLabel('Document').selectOption('Dock copy, without prices')
  const { name, text } = await app.plan.savePdf()
  expect(name).toBe('Two vans dock copy.pdf')
  expect(text).toMatch(/Vehicle 2 of 2: Express van.*URGENT|URGENT.*Vehicle 2 of 2: Express van/s)
  expect(text).not.toMatch(/cost|cheapest|trade-off|plan \d|180|360/i)
})

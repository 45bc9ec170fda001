import { seriousFindings } from './support/accessibility'
import { expect, test } from './support/app'
import { VANS } from './support/shipments'

const header = { format: 'loadfront-shipment', version: 2, dimensions: 2, units: { length: 'cm', weight: 'kg' } }

/** The two northern pieces fill the floor, so their places and the axle loads are known. */
const DROPS = {
  ...header,
  name: 'Drops',
  binTypes: [
    {
      id: 'Rigid',
      cost: 100,
      width: 200,
      length: 800,
      capacity: 9000,
      axles: [
        { id: 'front', position: 0, empty: 2000, max: 6000 },
        { id: 'rear', position: 800, empty: 1000, max: 8000 },
      ],
    },
  ],
  items: [
    { id: 'FIRST', order: 'SO-1', lane: 'North', stop: 1, width: 200, length: 400, weight: 2000 },
    { id: 'SECOND', order: 'SO-2', lane: 'North', stop: 2, width: 200, length: 400, weight: 4000 },
    { id: 'OTHER', order: 'SO-3', lane: 'South', stop: 3, width: 200, length: 400, weight: 1000 },
  ],
}

test('a plan shows its stops, orders, lanes and the axle loads of each leg', async ({ app }) => {
  await app.solve(DROPS)
  await app.options.open()
  const legend = app.page.getByRole('group', { name: 'Legend' }).getByRole('button')
  await expect(legend).toHaveText(['Stop 1', 'Stop 2', 'Stop 3'])
  const north = app.page.locator('[data-bin]', { hasText: 'North' })
  await north.getByRole('button', { name: /Rigid/ }).click()
  await expect(north.locator('[data-route]')).toHaveText('North · stops 1, 2')
  await expect(north.locator('[data-piece="1"] text')).toHaveText(['1', 'Stop 2', 'SECOND'])
  await expect(north.getByRole('img', { name: /Permitted load/ }).locator('[data-leg]')).toHaveText([
    /After stop 1: 4,000 kg, centred 200 cm/,
    /As loaded: 6,000 kg, centred 333 cm/,
  ])
  await expect(app.page.getByRole('group', { name: 'Pieces' }).getByRole('button')).toHaveText([
    /SECOND\s*Stop 2 ·\s*Order SO-2/,
    /FIRST\s*Stop 1 ·\s*Order SO-1/,
  ])

  await app.plan.tab('Axles')
  for (const [name, reading] of [
    ['As loaded, front', '5,500 of 6,000 kg'],
    ['As loaded, rear', '3,500 of 8,000 kg'],
    ['After stop 1, front', '5,000 of 6,000 kg'],
    ['After stop 1, rear', '2,000 of 8,000 kg'],
  ])
    await expect(app.page.getByRole('meter', { name })).toHaveAttribute('aria-valuetext', reading)

  const audit = async () => expect(await seriousFindings(app.page)).toEqual([])
  await audit()
  await app.choose('Colour by stop', 'Order')
  await expect(legend).toHaveText(['SO-1', 'SO-2', 'SO-3'])
  await app.button('SO-1').click()
  await expect(north.locator('[data-piece="1"]')).toHaveCSS('opacity', '0.22')
  await expect(north.locator('[data-piece="2"]')).toHaveCSS('opacity', '1')
  await app.button('Overview').click()
  await audit()
})

test('the overview has a day of 25 in view at once, and leads to each vehicle', async ({ app }) => {
  await app.solve({
    ...header,
    name: 'A long day',
    binTypes: [{ id: 'Trailer', cost: 100, width: 245, length: 1360 }],
    items: Array.from({ length: 25 }, (_, at) => ({ id: `P${at}`, lane: `Depot ${at}`, width: 240, length: 900 })),
  })
  await app.options.open()
  await app.page.keyboard.press('o')
  const tiles = app.page.locator('[data-tile]')
  await expect(tiles).toHaveText(Array(25).fill(/Trailer.*65%.*Depot \d+/))
  await expect(tiles.last()).toBeInViewport({ ratio: 1 })
  await tiles.last().click()
  await expect(app.plan.vehicle(25)).toBeInViewport({ ratio: 0.9 })
  await expect(app.page.getByRole('tab', { name: 'Vehicle 25' })).toBeVisible()
})

test('a heavy load at the front wall is warned of where the axles are not known', async ({ app }) => {
  await app.home.open({
    ...header,
    version: 1,
    name: 'Coil',
    binTypes: [{ id: 'Trailer', cost: 100, width: 240, length: 1360, capacity: 24_000 }],
    items: [{ id: 'COIL', width: 240, length: 240, weight: 20_000 }],
  })
  await app.shipment.optimise()
  await app.options.waitUntil('proved')
  await app.options.open()
  await expect(app.page.getByTestId('load-warnings')).toContainText('560 cm ahead of the balance point')
  await expect(app.plan.vehicle(1)).toContainText('heavy at one end')
  await app.plan.drag(app.plan.piece(1, 1), app.plan.vehicle(1).locator('[data-drawing]'))
  await expect(app.page.getByTestId('load-warnings')).toBeHidden()
})

test('a planner who uses no rule sees none, and ids that differ at the end stay distinct', async ({ app }) => {
  const long = 'CUSTOMER-ORDER-REFERENCE-NORTHERN-DEPOT-2027-0000'
  const items = VANS.items.map((item, at) => ({ ...item, id: `${long}${at + 1}`, stop: at + 1, lane: `L${at}` }))
  await app.solve({ ...VANS, items })
  await expect(app.options.plans).toHaveText([
    /8 late pieces · no split orders/,
    /4 late pieces · no split orders/,
    /on time.*no split orders/,
  ])
  await app.options.open(1)
  await expect(app.page.getByRole('tab')).toHaveText(['Vehicle 1', 'Late', 'Left behind'])
  await expect(app.page.locator('[data-route], [role=meter]')).toHaveCount(0)
  await expect(app.plan.piece(1, 1).locator('text').last()).toHaveText(/….*00001$/)
  await expect(
    app.page
      .getByRole('group', { name: 'Pieces' })
      .getByText(/00001$/)
      .last(),
  ).toBeInViewport({ ratio: 1 })
  await app.button('Colour by lateness').click()
  await expect(app.page.getByRole('menuitem')).toHaveText(['Lateness', 'Item'])
})

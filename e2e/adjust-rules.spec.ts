import { expect, test, type App } from './support/app'

const header = { format: 'loadfront-shipment', version: 2, dimensions: 2, units: { length: 'cm', weight: 'kg' } }
const pallet = { width: 100, length: 100, weight: 100 }

/** In single file. The on-time plan, which is the second, leaves the order for stop 2 behind. */
const ROUNDS = {
  ...header,
  name: 'Rounds',
  binTypes: [
    { id: 'North truck', lane: 'North', width: 100, length: 600, cost: 100, arrival: 5, count: 1 },
    { id: 'South van', lane: 'South', width: 100, length: 200, cost: 50, arrival: 1, count: 1 },
  ],
  items: [
    { ...pallet, id: 'FAR', lane: 'North', stop: 3 },
    { ...pallet, id: 'NEAR', lane: 'North', stop: 1, quantity: 2 },
    {
      ...pallet,
      id: 'MID',
      lane: 'North',
      stop: 2,
      quantity: 2,
      order: 'SO-7',
      together: true,
      optional: true,
      profit: 5,
      due: 2,
    },
    { ...pallet, id: 'COAST', lane: 'South' },
  ],
}

/** Its centre of gravity must lie between 225 and 275. The ingot is late, so the second plan leaves it. */
const CONTAINER = {
  ...header,
  name: 'Container',
  binTypes: [
    {
      id: 'Box',
      width: 100,
      length: 500,
      cost: 100,
      count: 1,
      arrival: 2,
      axles: [
        { id: 'nose', position: 0, minShare: 0.45 },
        { id: 'door', position: 500, minShare: 0.45 },
      ],
    },
  ],
  items: [
    { ...pallet, id: 'CRATE', quantity: 4 },
    { ...pallet, id: 'INGOT', weight: 2000, optional: true, profit: 5, due: 1 },
  ],
}

const side = (app: App) => app.page.getByRole('complementary')
const pick = (app: App, id: string) => side(app).getByRole('button', { name: id }).first().click()
const notes = (app: App) => app.page.getByTestId('edit-notes')

test('a whole order finds its stop, and a broken rule is named', async ({ app }) => {
  await app.solve(ROUNDS)
  await app.options.open(1)
  await app.plan.tab('Left behind')
  await pick(app, 'MID')
  await expect(app.page.getByTestId('why-behind')).toContainText(/3 late.*The rule for lanes keeps it off/)
  await app.choose('Load into', /Vehicle.*South van.*ruled out: lanes/)
  await expect(app.page.getByRole('alert')).toContainText(/breaks the rule for lanes.*it is for lane North/)
  await app.choose('Load into', /Vehicle.*North truck/)
  await expect(notes(app)).toContainText(/All 2 pieces of order SO-7.*make room/)
  await expect(side(app)).toContainText(/FAR.*MID.*MID.*NEAR.*NEAR/s)
  await expect(app.page.getByTestId('why-not-earlier')).toContainText('The rule for lanes keeps it off')

  const truck = Number(await app.page.locator('[data-bin]', { hasText: 'North truck' }).getAttribute('data-bin'))
  await app.plan.drag(app.plan.piece(truck, 1), app.plan.piece(truck, 5))
  await expect(app.page.getByRole('alert')).toContainText(/order of stops.*FAR \(stop 3\) stands between/)
  await app.plan.drag(app.plan.piece(truck, 2), side(app))
  await expect(notes(app)).toContainText('All 2 pieces of order SO-7 stay behind')
  await expect(app.button('Export')).toBeEnabled()
})

test('a load is repacked, or rolled, to keep its axle limits', async ({ app }) => {
  await app.solve(CONTAINER)
  await app.options.open(1)
  await app.plan.tab('Left behind')
  await pick(app, 'INGOT')
  await app.choose('Load into', 'Vehicle 1')
  await expect(app.page.getByRole('alert')).toContainText('breaks the rule for axle loads')
  await app.button('Repack to fit').click()
  await expect(app.plan.total('Cost')).toHaveText('100')
  await app.button('Undo').click()
  await app.plan.drag(app.plan.piece(1, 4), side(app))
  await expect(notes(app)).toContainText('rolled 50 cm towards the door')
})

test('a vehicle with a whole order is locked, and the rest is planned again within the rules', async ({ app }) => {
  await app.solve(ROUNDS)
  await app.options.open(0)
  await app.page.locator('[data-bin]').getByRole('button', { name: 'North truck' }).click()
  await app.button('Lock').click()
  await app.button('Repack').click()
  await expect(app.page.getByRole('alert')).toContainText('is locked')
  await app.goToStep('Shipment')
  await app.shipment.type('Items', 2, 'quantity', '3')
  await expect(app.page.getByRole('region', { name: 'Problems' })).toContainText('Order SO-7 must stay together')
  await app.button('Undo').click()
  await app.shipment.type('Items', 3, 'quantity', '2')
  await app.button('Re-plan the rest').click()
  await app.options.waitUntil('proved')
  await app.options.open(0)
  await expect(app.plan.vehicle(1)).toContainText(/North truck.*locked/)
  await expect(app.plan.vehicle(2)).toContainText(/South van.*2 pieces/)
})

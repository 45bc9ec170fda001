import { expect, test, type App } from './support/app'
import { savedFile } from './support/saved-file'
import { VANS } from './support/shipments'

const remarks = ({ page }: App) => page.getByRole('region', { name: /Problems|Notes/ })

test('a rule has no column until it is added, and turning it off asks first', async ({ app }) => {
  await app.home.open(VANS)
  await expect(app.shipment.cell('Items', 0, 'due')).toBeVisible()
  await expect(app.shipment.cell('Items', 0, 'needs')).toBeHidden()
  await app.shipment.addRules('Equipment')
  expect((await savedFile(app)).version).toBe(1)

  await app.shipment.type('Items', 1, 'needs', 'chilled')
  await expect(app.shipment.cell('Items', 1, 'needs')).toHaveClass(/cell-(problem|note)/)
  await expect(remarks(app)).toContainText('chilled')
  await app.shipment.type('Fleet', 0, 'offers', 'tail lift, chilled')
  await expect(remarks(app)).toBeHidden()
  expect(await savedFile(app)).toMatchObject({ version: 2, binTypes: [{ offers: ['tail lift', 'chilled'] }, {}] })

  await app.shipment.openRules()
  await app.shipment.rules.getByRole('checkbox', { name: 'Equipment' }).click()
  await expect(app.shipment.rules).toContainText('clears 2 values')
  await app.button('Clear and turn off').click()
  await app.button('Done').click()
  await expect(app.shipment.cell('Items', 1, 'needs')).toBeHidden()
  expect(await savedFile(app)).toEqual(VANS)
  await app.button('Undo').click()
  await expect(app.shipment.cell('Items', 1, 'needs')).toHaveText('chilled')

  // The evening pallets now need the express van, which leaves the urgent ones late or dear.
  await app.shipment.optimise()
  await app.options.waitUntil('proved')
  await expect(app.options.plans).toHaveText([/280/, /360/])
})

test('every rule is pasted, kept through a restart, and saved with the fleet', async ({ app }) => {
  await app.home.open(VANS)
  await app.page.setViewportSize({ width: 2000, height: 720 })
  await app.shipment.addRules('Orders', 'Lanes', 'Goods kept apart', 'Equipment', 'Ready times', 'Stops', 'Axle loads')
  await app.shipment.paste(
    'Depot\tyes\tNorth\t\tfood\tchilled\t\nSO-2\tno\t\t2\tchemicals\t\t2026-03-06 09:00\n',
    app.shipment.cell('Items', 0, 'order'),
  )
  await app.shipment.paste(
    'North\t3\tchilled, tail lift\t2026-03-06 10:00\tfront at -90, max 1850, min 25%; rear at 200\n',
    app.shipment.cell('Fleet', 0, 'lane'),
  )
  await app.button('Settings').click()
  await app.page.getByLabel('A class', { exact: true }).fill('food')
  await app.page.getByLabel('Another class').fill('chemcals')
  await app.page.keyboard.press('Enter')
  await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText('chemcals')
  await app.button('Remove food and chemcals').click()
  await app.page.getByLabel('A class', { exact: true }).fill('food')
  await app.page.getByLabel('Another class').fill('chemicals')
  await app.button('Add pair').click()
  await app.button('Done').click()
  await app.button('Saved fleets').click()
  await app.page.getByLabel('Name for this fleet').fill('Cold vans')
  await app.button('Save this fleet').click()
  await app.button('Use Cold vans').waitFor()
  await app.page.keyboard.press('Escape')
  await app.shipment.saved()

  await app.restart()
  await app.home.recent('Two vans').click()
  const coldVan = {
    ...VANS.binTypes[0],
    lane: 'North',
    maxStops: 3,
    offers: ['chilled', 'tail lift'],
    departure: '2026-03-06T10:00',
    axles: [
      { id: 'front', position: -90, max: 1850, minShare: 0.25 },
      { id: 'rear', position: 200 },
    ],
  }
  expect(await savedFile(app)).toEqual({
    ...VANS,
    version: 2,
    apart: [['food', 'chemicals']],
    binTypes: [coldVan, VANS.binTypes[1]],
    items: [
      { ...VANS.items[0], order: 'Depot', together: true, lane: 'North', class: 'food', needs: ['chilled'] },
      { ...VANS.items[1], order: 'SO-2', stop: 2, class: 'chemicals', ready: '2026-03-06T09:00' },
    ],
  })

  await app.home.visit()
  await app.home.open({ ...VANS, name: 'Next day' })
  await app.button('Saved fleets').click()
  await app.button('Use Cold vans').click()
  expect(await savedFile(app)).toMatchObject({ version: 2, binTypes: [coldVan, {}] })
})

test('a preset brings typical axles, and their editor refuses axles out of order', async ({ app }) => {
  await app.home.open(VANS)
  await app.page.setViewportSize({ width: 1600, height: 720 })
  await app.shipment.table('Fleet').getByRole('button', { name: 'Presets' }).click()
  await app.page.getByRole('menuitem', { name: 'Semi-trailer' }).click()
  const cell = app.shipment.cell('Fleet', 2, 'axles')
  await expect(cell).toHaveText('3 axles, typical')
  await cell.click()
  await app.page.keyboard.press('Enter')
  const dialog = app.page.getByRole('dialog', { name: 'Axles of Semi-trailer' })
  await dialog.getByLabel('Axle 3: Position').fill('100')
  await app.button('Apply').click()
  await expect(dialog.getByRole('alert')).toContainText('front to rear')
  await dialog.getByLabel('Axle 3: Position').fill('910')
  await app.page.keyboard.press('Enter')
  await expect(cell).toHaveText('3 axles')
  await cell.dblclick()
  await expect(dialog.getByLabel('Axle 3: Position')).toHaveValue('910')
  await expect(dialog.getByLabel('Axle 2: Least share')).toHaveValue('25')
  await app.button('Remove the axles').click()
  await expect(app.shipment.cell('Fleet', 2, 'kingpin')).toHaveText('')
})

test('fields of a version 1 file become rules only when the planner says so', async ({ app }) => {
  await app.home.open({ ...VANS, items: VANS.items.map((item, at) => ({ ...item, stop: at + 1 })) })
  await app.shipment.type('Items', 0, 'weight', '150')
  expect(await savedFile(app)).toMatchObject({ version: 1, items: [{ weight: 150, stop: 1 }, { stop: 2 }] })
  await app.button('Use them as loading rules').click()
  await app.button('Use them as rules').click()
  await app.button('Done').click()
  await expect(app.shipment.cell('Items', 1, 'stop')).toHaveText('2')
})

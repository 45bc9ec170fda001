import { expect, test } from './support/app'
import { VANS } from './support/shipments'

test('cells are pasted from a spreadsheet, beyond the last row too, and undone in one step', async ({ app }) => {
  await app.home.open(VANS)
  await app.shipment.paste(
    '007\t"Two\nlines"\t2\t1.200\t80,5\r\nNEW\t\t1\t90\t60\r\n',
    app.shipment.cell('Items', 1, 'id'),
  )
  await expect(app.shipment.cell('Items', 1, 'length')).toHaveText('1,200')
  await expect(app.shipment.cell('Items', 2, 'id')).toHaveText('NEW')
  await app.button('Undo').click()
  await expect(app.shipment.cell('Items', 1, 'id')).toHaveText('EVENING')
  await expect(app.shipment.cell('Items', 2, 'id')).toBeHidden()

  await app.shipment.paste('Width\tSKU\tLength\n50\tRUSH\t70\n', app.shipment.cell('Items', 0, 'id'))
  await app.home.confirmImport()
  await expect(app.shipment.cell('Items', 2, 'width')).toHaveText('50')
})

test('rows are sorted, searched and edited together', async ({ app }) => {
  await app.home.open({
    ...VANS,
    items: ['B-1', 'A-1', 'B-2'].map((id, at) => ({ id, width: 10, length: 10, weight: [30, 100, 9][at] })),
  })
  const items = app.shipment.table('Items')
  await items.getByRole('columnheader', { name: 'Weight' }).click()
  await expect(app.shipment.cell('Items', 0, 'id')).toHaveText('B-2')
  await app.page.getByLabel('Search the items').fill('B-')
  await expect(app.shipment.cell('Items', 2, 'id')).toBeHidden()
  await items.getByRole('columnheader').first().getByRole('checkbox').check()
  await app.button('Edit 2').click()
  await app.page.getByRole('dialog').getByLabel('Column').selectOption('Quantity')
  await app.page.getByLabel('New value').fill('5')
  await app.button('Apply').click()
  await expect(items).toContainText('11 pieces in 3 rows')
})

test('presets come in the shipment’s units, with its currency', async ({ app }) => {
  await app.button('New shipment').click()
  await app.button('Settings').click()
  await app.button('Imperial').click()
  await app.page.getByLabel('Currency').fill('$')
  await app.button('Done').click()
  for (const [table, preset] of [
    ['Items', 'US pallet'],
    ['Fleet', 'Container, 20 ft'],
  ] as const) {
    await app.shipment.table(table).getByRole('button', { name: 'Presets' }).click()
    await app.page.getByRole('menuitem', { name: preset }).click()
  }
  await expect(app.shipment.cell('Items', 0, 'length')).toHaveText('48')
  await app.shipment.type('Fleet', 0, 'cost', '900')
  await app.shipment.optimise()
  await expect(app.options.plans).toHaveText([/^\$900/])
})

import { expect, test } from './support/app'
import { VANS } from './support/shipments'

test('a mistake shows in its cell, is kept through a restart, and blocks the search until it is fixed', async ({
  app,
}) => {
  await app.home.open(VANS)
  await app.shipment.type('Items', 1, 'weight', 'heavy')
  await app.shipment.saved()
  await app.restart()
  await app.home.recent('Two vans').click()
  await expect(app.shipment.cell('Items', 1, 'weight')).toHaveClass(/cell-problem/)
  await app.shipment.optimise()
  await expect(app.page.getByRole('alert')).toContainText('weight must be a number, not "heavy"')
  await app.page.getByRole('region', { name: 'Problems' }).getByRole('button').click()
  await expect(app.shipment.cell('Items', 1, 'weight')).toBeFocused()
  await app.shipment.type('Items', 1, 'weight', '99,5')
  await expect(app.shipment.cell('Items', 1, 'weight')).toHaveText('99.5')
  await expect(app.page.getByRole('region', { name: 'Problems' })).toBeHidden()
})

test('a shipment is typed in from nothing, with a saved fleet', async ({ app }) => {
  await app.home.open(VANS)
  await app.button('Saved fleets').click()
  await app.page.getByLabel('Name for this fleet').fill('Our vans')
  await app.button('Save this fleet').click()
  await expect(app.button('Use Our vans')).toBeVisible()
  await app.page.keyboard.press('Escape')
  await app.home.visit()
  await app.button('New shipment').click()
  await app.button('Saved fleets').click()
  await app.button('Use Our vans').click()
  await app.button('Add item').click()
  for (const [field, text] of Object.entries({ quantity: '5', length: '120', width: '80' }))
    await app.shipment.type('Items', 0, field, text)
  await app.shipment.optimise()
  await expect(app.options.plans).toHaveText([/200.*2 vehicles.*proved cheapest/])
})

test('a saved template can be dropped on the window, and asks nothing', async ({ app }) => {
  const { bytes } = await app.running.takeFile(() => app.choose('Save a template', 'Items with floor sizes Excel'))
  await app.page.evaluate(
    (content) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([new Uint8Array(content)], 'list.xlsx'))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    [...bytes],
  )
  await app.home.confirmImport()
  await expect(app.shipment.cell('Items', 1, 'weight')).toHaveText('210.5')
})

test('an ambiguous date is asked about, and bad cells are listed with row, column and value', async ({ app }) => {
  await app.home.chooseFiles(app.file('list.csv', 'id,weight,due\nA,5,03/04/2026\nB,lots,05/04/2026\n'))
  await expect(app.home.dialog).toContainText('Row 3, column "weight", value "lots"')
  await expect(app.home.dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled()
  await app.button('Month first').click()
  await expect(app.home.dialog.getByRole('group', { name: 'Question' })).toBeHidden()
  await app.home.confirmImport()
  await expect(app.shipment.cell('Items', 0, 'due')).toHaveText('2026-03-04 23:59')
  await expect(app.shipment.cell('Items', 1, 'weight')).toHaveText('lots')
})

test('deleting a shipment can be undone', async ({ app }) => {
  await app.home.open(VANS)
  await app.home.visit()
  await app.button('Delete Two vans').click()
  await expect(app.home.recent('Two vans')).toBeHidden()
  await app.button('Undo').click()
  await expect(app.home.recent('Two vans')).toBeVisible()
})

import { expect, test } from './support/app'

const RACKS = `Item ident;Number of items;Length;Width;Height;Weight;Nesting height;Stackability code;Max stackability
R-1;24;1200;1000;975;323,4;45;RACK-1200;100
R-2;12;1200;1000;975;197,5;45;RACK-1200;100`
const FLEET = `id,length,width,height,capacity,cost
Rigid,6000,2440,2900,12000,700`

test('racks are imported, stacked and optimised, and switching back loses no value', async ({ app }) => {
  const { page } = app
  const { dialog } = app.home
  const stacking = page.getByRole('switch', { name: 'Stack pieces' })
  await app.home.chooseFiles(app.file('racks.csv', RACKS), app.file('fleet.csv', FLEET))
  await expect(dialog.getByRole('group', { name: 'Stacking' }).first()).toContainText('“Stackability code”')
  await stacking.click()
  await expect(app.importing.fieldOf('Max stackability')).toHaveText('Layers')
  await app.importing.answer('Of one piece')
  await app.importing.answer('As many of each as needed')
  await app.home.confirmImport()

  await expect(stacking).toBeChecked()
  const stackable = app.shipment.cell('Items', 1, 'stackable').getByRole('checkbox')
  await stackable.click()
  await expect(app.shipment.cell('Items', 1, 'maxLoad')).toHaveText('0')
  await stacking.click()
  await expect(stackable).toBeHidden()
  await stacking.click()
  await expect(stackable).not.toBeChecked()
  await stackable.click()
  await expect(app.shipment.cell('Items', 1, 'maxLoad')).toHaveText('no limit')

  // On the floor alone they would take three trucks.
  await app.shipment.optimiseFor(2)
  await expect(page.getByText(/\b1 vehicle\b|1 × Rigid/).first()).toBeVisible()
})

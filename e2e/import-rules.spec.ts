import { expect, test } from './support/app'

const ITEMS = `Order No,Quantity,Length (cm),Width (cm),Weight (kg),Destination,Drop,Requires
SO-1,4,120,80,500,Ayr,1,chilled
SO-2,6,120,100,300,Oban,2,`
const FLEET = `Vehicle,Cost,Length (m),Width (m),Payload (kg),Equipment,Axles
Rigid,620,7.2,2.45,9000,"chilled, tail lift","front at -0.6, max 7500; rear at 5, max 11500"`

test('the columns of loading rules are offered, chosen and remembered', async ({ app }) => {
  const { dialog } = app.home
  const files = [app.file('items.csv', ITEMS), app.file('fleet.csv', FLEET)]
  await app.home.chooseFiles(...files)
  await expect(dialog.getByRole('group', { name: 'Loading rules found' })).toContainText('“Drop”')
  await app.button('Use these rules').click()
  await expect(app.importing.fieldOf('Destination')).toHaveText('Lane')
  await expect(dialog).toContainText('no vehicle serves two')
  await app.importing.column('Destination').selectOption('Not used')
  await expect(dialog).not.toContainText('no vehicle serves two')
  await app.importing.answer('Of one piece')
  await app.importing.answer('As many of each as needed')
  await app.home.confirmImport()

  await app.home.visit()
  await app.home.chooseFiles(...files)
  await expect(app.importing.fieldOf('Drop')).toHaveText('Stop')
  await expect(app.importing.fieldOf('Destination')).toHaveText('Not used')
})

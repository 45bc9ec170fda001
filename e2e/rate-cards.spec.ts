import { expect, test } from './support/app'

const CARD = `// Made-up prices
Fuel surcharge: 10%

zone1:01,26
zone2:75,92

kg,zone1,zone2
49,20.00,30.00
100,50.00,70.00
499,48.00,66.00
999,40.00,60.00`
const ORDERS = `Reference,Quantity,Weight per piece (kg),Lane,Due
SO-1,2,240,01,2026-03-10 17:00
SO-2,1,30,75,2026-03-10 17:00`

test('a carrier’s card and an order list become a PDF', async ({ app }) => {
  await app.home.chooseFiles(app.file('Friday.csv', ORDERS))
  await app.button('Use this rule').click()
  await expect(app.importing.fieldOf('Lane')).toHaveText('Lane')
  await app.home.confirmImport()

  await app.button('Add carrier').click()
  const dialog = app.page.getByRole('dialog', { name: 'Add a carrier' })
  await app.running.giveFiles([app.file('Groupage.csv', CARD)], () => app.button('Choose a file').click())
  await app.button('For each 100 kg, above 100 kg').click()
  await expect(app.button('Use these prices')).toBeDisabled()
  await app.button(/Just these codes/).click()
  await app.button('Use these prices').click()

  const trial = dialog.getByRole('region', { name: 'Try a consignment' })
  await trial.getByLabel('Lane').fill('26')
  await trial.getByLabel('Weight (kg)').fill('480')
  await expect(trial.getByRole('status')).toContainText(/219\.56.*480 kg, billed as 499 kg at 0\.4, plus 10% fuel/)
  await dialog.getByLabel('Band 2, up to').fill('20')
  await dialog.getByLabel('Delivers').fill('2026-03-09 12:00')
  await expect(dialog.getByRole('alert')).toHaveText('“Up to” must be more than the 49 of the band before, not 20.')
  await dialog.getByLabel('Band 2, up to').fill('100')
  await dialog.getByLabel('Band 2, price').click()
  await app.button('Save').click()
  await expect(app.shipment.cell('Fleet', 0, 'tariff')).toContainText('2 zones of 4 bands')

  await app.shipment.optimise()
  await app.options.waitUntil(/proved|finished/)
  await expect(app.page.getByText('Out of date:')).toBeHidden()
  await app.options.open(0)
  await expect(app.plan.total('Cost')).toHaveText('252.56')
  const { text } = await app.plan.savePdf()
  for (const words of ['Groupage', 'billed as 499 kg', '252.56']) expect(text).toContain(words)
})

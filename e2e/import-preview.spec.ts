import { expect, test } from './support/app'

const FLEET = `Vehicle,Available,Length (cm),Width (cm),Payload (kg),Cost,Arrival
Trailer,9,1360,245,24000,900,2027-03-09 08:00`
const FLEET_BY_WEIGHT = 'Vehicle,Available,Payload (kg),Cost\nTrailer,90,24000,900'

test('a clean list is said back without a question, and a wrong unit gets a warning', async ({ app }) => {
  const { importing } = app
  const list = (unit: string) => `SKU,Quantity,Length (${unit}),Width (${unit}),Unit weight (kg),Due
EURO,40,120,80,300,2027-03-09 10:00
LONG,2,240,100,450,2027-03-11 16:00`
  await app.home.chooseFiles(app.file('items.csv', list('cm')), app.file('fleet.csv', FLEET))
  await expect(importing.figure('Pieces')).toHaveText(/^42\s*in 2 rows/)
  await expect(importing.figure('Total weight')).toHaveText('12,900 kg')
  await expect(importing.figure('Vehicles')).toContainText('about 2')
  await expect(importing.figure('Largest piece')).toContainText('240 × 100 cm')
  await expect(importing.figure('Due')).toHaveText(/9 Mar.*11 Mar/)
  await expect(importing.questions).toHaveCount(0)
  await expect(importing.warnings).toBeHidden()
  await expect(importing.dialog.getByRole('cell', { name: 'LONG' })).toBeInViewport({ ratio: 1 })
  await app.button('Cancel').click()

  await app.home.chooseFiles(app.file('items.csv', list('m')), app.file('fleet.csv', FLEET))
  await expect(importing.warnings).toContainText('larger than every vehicle')
})

test('a weight beside a quantity is asked about with both totals, and the answer is remembered', async ({ app }) => {
  const { importing } = app
  const files = [
    app.file('items.csv', 'SKU,Qty,Weight (kg)\nBolts,500,250\nNuts,800,160'),
    app.file('fleet.csv', FLEET_BY_WEIGHT),
  ]
  await app.home.chooseFiles(...files)
  await expect(importing.questions.getByRole('button')).toHaveText([/one piece.*253,000 kg/, /whole line.*410 kg/])
  await expect(importing.importButton).toBeDisabled()
  await importing.answer('Of one piece')
  await expect(importing.figure('Total weight')).toHaveText('253,000 kg')
  await importing.answer('Of the whole line')
  await expect(importing.figure('Total weight')).toHaveText('410 kg')
  await expect(importing.fieldOf('Weight (kg)')).toHaveText('Weight of all pieces')
  await app.home.confirmImport()
  await expect(app.shipment.cell('Items', 0, 'weight')).toHaveText('0.5')

  await app.home.visit()
  await app.home.chooseFiles(...files)
  await expect(importing.figure('Total weight')).toHaveText('410 kg')
  await expect(importing.questions).toHaveCount(0)
  await importing.column('Weight (kg)').selectOption('weight')
  await expect(importing.figure('Total weight')).toHaveText('253,000 kg')
  await app.button('Change').click()
  await importing.answer('Of the whole line')
  await expect(importing.figure('Total weight')).toHaveText('410 kg')
})

test('the header row is picked from the top of the sheet', async ({ app }) => {
  const { importing } = app
  const list = 'Item,Quantity,Weight\nsee below,,\nZq,Vx,Kw\nCrate,1,70\nDrum,1,45'
  await app.home.chooseFiles(app.file('items.csv', list))
  await app.button(/^Headers in rows? 1/).click()
  const rows = importing.dialog.getByRole('radiogroup')
  await expect(rows.getByRole('row', { name: 'Row 3' })).toContainText('Zq')
  await rows.getByRole('radio', { name: 'Row 3' }).check()
  await importing.column('Zq').selectOption('id')
  await importing.dialog.getByLabel('The column for “Weight of one piece”').selectOption('Kw (70)')
  await expect(importing.figure('Total weight')).toHaveText('115')
  await app.home.confirmImport()
  await expect(app.shipment.cell('Items', 0, 'id')).toHaveText('Crate')
})

test('a field goes to one column, and back when that column is read as something else', async ({ app }) => {
  const { importing } = app
  await app.home.chooseFiles(app.file('items.csv', 'SKU,Weight,Kw,Destination\nA,10,11,Ayr\nB,20,22,Oban'))
  await importing.column('Kw').selectOption('weight')
  await expect(importing.fieldOf('Weight')).toHaveText('Not used')
  await expect(importing.figure('Total weight')).toHaveText('33')
  await importing.column('Kw').selectOption('profit')
  await expect(importing.fieldOf('Weight')).toHaveText('Weight of one piece')
  await app.button('Use as “Lane”').click()
  await expect(importing.fieldOf('Destination')).toHaveText('Lane')
})

test('sizes that only the fleet seems to have, and a fleet without counts or costs, are asked about', async ({
  app,
}) => {
  const { importing } = app
  await app.home.chooseFiles(
    app.file('items.csv', 'SKU,Quantity,Zq,Vx,Unit weight (kg)\nEURO,60,120,80,200'),
    app.file('fleet.csv', 'Vehicle,Length (cm),Width (cm),Payload (kg)\nTrailer,1360,245,24000'),
  )
  await expect(importing.questions).toHaveCount(3)
  await expect(importing.figure('Vehicles')).toContainText('about 1')
  await importing.questions.getByLabel('The column for “Length”').selectOption('Zq (120)')
  await importing.questions.getByLabel('The column for “Width”').selectOption('Vx (80)')
  await expect(importing.figure('Vehicles')).toContainText('about 2')
  await importing.answer('As many of each as needed')
  await expect(importing.importButton).toBeDisabled()
  await importing.answer('Count vehicles')
  await app.home.confirmImport()
  await expect(app.shipment.cell('Fleet', 0, 'cost')).toHaveText('1')
})

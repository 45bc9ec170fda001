import { expect, test } from './support/app'

const PRODUCTS = `Article,Description,Units per carton,Length (cm),Width (cm),Height (cm),Carton weight (kg)
00417,Green tea,12,40,30,20,6
00418,Coffee,6,60,40,30,9`
const FLEET = 'id,length (cm),width (cm),height (cm),capacity (kg),cost,count\nVan,400,180,190,1200,90,3'

test('order lines are joined to a product list, which is filled in, edited and used the next day', async ({ app }) => {
  const { page, importing } = app
  const fleet = app.file('fleet.csv', FLEET)
  await app.home.chooseFiles(
    app.file('monday.csv', 'Article,Qty\n417,30\nMUG,2'),
    app.file('list.csv', PRODUCTS),
    fleet,
  )
  await importing.answer(/^Units/)
  await expect(importing.warnings).toContainText('30 units in 3 cartons of 12')
  await expect(importing.importButton).toBeDisabled()
  const form = page.getByRole('form', { name: 'Product MUG' })
  for (const [label, value] of Object.entries({ Length: '20', Width: '20', Weight: '4' }))
    await form.getByLabel(label).fill(value)
  await form.getByRole('button', { name: 'Use' }).click()
  await app.home.confirmImport()
  await expect(page.getByText('5 pieces in 2 rows, weighing 26 kg')).toBeVisible()

  await app.home.visit()
  await app.button('Product list').click()
  await page.getByRole('gridcell', { name: '9', exact: true }).dblclick()
  await page.keyboard.type('10')
  await page.keyboard.press('Enter')
  await app.button('Done').click()
  await app.home.chooseFiles(app.file('tuesday.csv', 'Article,Qty\n00418,12\nmug,1'), fleet)
  await expect(importing.figure('Total weight')).toContainText('24 kg')
})

const CARTONS = `Article,Description,Length (cm),Width (cm),Height (cm),Carton weight (kg),Pallet type,Ti,Hi
TEA,Green tea,40,30,20,6,EPAL,8,5
COF,Coffee,60,40,30,9,EPAL,4,4`

test('order lines and a product list become build sheets and a loading plan', async ({ app }) => {
  const { page, importing, shipment } = app
  const building = page.getByRole('switch', { name: 'Build pallets' })
  const build = page.getByRole('group', { name: 'Pallets' }).getByRole('status')
  await app.home.chooseFiles(
    app.file('lines.csv', 'Article,Cartons\nTEA,88\nCOF,4'),
    app.file('list.csv', CARTONS),
    app.file('fleet.csv', FLEET),
  )
  await building.check()
  await expect(importing.dialog).toContainText('The cartons of every row go on pallets (EUR)')
  await app.home.confirmImport()
  await expect(shipment.cell('Items', 0, 'perPallet')).toHaveText('40')
  await expect(build).toContainText('92 cartons make 3 pallets: 2 full, 1 mixed')

  await page.getByLabel('Height allowed').fill('40')
  await page.keyboard.press('Enter')
  await expect(build).toContainText('A row fits no pallet')
  await app.button('Undo').click()
  await building.uncheck()
  await expect(shipment.cell('Items', 0, 'pallet')).toBeHidden()
  await building.check()
  await expect(build).toContainText('92 cartons make 3 pallets: 2 full, 1 mixed')

  await shipment.optimise()
  await app.options.waitUntil('proved')
  await expect(app.options.plans.first()).toContainText('for these pallets')
  await app.options.open(0)
  await expect(app.plan.total('Cost')).toHaveText('90')
  const { text } = await app.plan.savePdf()
  for (const words of [
    'Vehicle 1 of 1: Van',
    'Pallets P1, P2: build × 2',
    'Layers 1–5',
    '8 × Green tea and 4 × Coffee',
  ])
    expect(text).toContain(words)
})

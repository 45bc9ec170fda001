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

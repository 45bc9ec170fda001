import { tablesToWorkbook } from '../src-main/files/tables'
import { expect, test } from './support/app'
import { UNPROVABLE, VANS, VANS_FLEET_ROWS, VANS_ITEMS_CSV } from './support/shipments'

test('a CSV list and an XLSX fleet become a PDF, and all of it is there after a restart', async ({ app }) => {
  const fleet = app.file('b.xlsx', await tablesToWorkbook([{ name: 'Sheet1', rows: VANS_FLEET_ROWS }]))
  await app.home.chooseFiles(fleet, app.file('Friday.csv', VANS_ITEMS_CSV))
  await expect(app.home.dialog).toContainText('Columns not used: Zettel')
  await app.importing.column('Zettel').selectOption('Item reference')
  await expect(app.home.dialog.getByRole('cell', { name: 'Ящик-Ω' })).toBeVisible()
  await app.importing.answer('Of one piece')
  await app.importing.answer('As many of each as needed')
  await app.home.confirmImport()
  await expect(app.shipment.cell('Items', 0, 'weight')).toHaveText('200.5')
  await expect(app.shipment.cell('Fleet', 0, 'length')).toHaveText('2,400')

  await app.shipment.optimise()
  await app.options.waitUntil('proved')
  await expect(app.options.plans).toHaveText([
    /200.*16 h late.*Cheapest/,
    /280.*10 h late.*80 more, 6 h less late/,
    /360.*on time.*Earliest/,
  ])
  await expect(app.options.plans.first()).toContainText('proved cheapest for this lateness')
  await expect(app.page.getByTestId('run-status')).toBeInViewport({ ratio: 1 })
  await app.options.open(0)
  await expect(app.plan.vehicle(1).locator('[data-piece].late')).toHaveCount(4)
  await app.button('Next plan').click()
  await expect(app.plan.total('Cost')).toHaveText('280')
  await app.button('Next plan').click()
  await expect(app.plan.total('Lateness')).toHaveText('on time')

  const pdf = await app.plan.savePdf()
  expect(pdf.name).toBe('Friday plan.pdf')
  for (const text of ['URGENT', 'Ящик-Ω', 'Express van', '360']) expect(pdf.text).toContain(text)

  await app.restart()
  await app.home.recent('Friday').click()
  await app.goToStep('Options')
  await expect(app.options.plans).toHaveCount(3)
  await expect(app.options.selected).toContainText('360')

  await app.home.visit()
  await app.home.chooseFiles(app.file('Monday.csv', VANS_ITEMS_CSV))
  await expect(app.importing.fieldOf('Zettel')).toHaveText('Item reference')
})

test('each sample shows a trade-off in one click', async ({ app }) => {
  const samples = app.page.getByRole('button', { name: 'See the options' })
  await expect(samples).toHaveCount(8)
  for (let sample = 0; sample < 8; sample++) {
    const isCartons = (await samples.nth(sample).innerText()).includes('2,000 cartons')
    await samples.nth(sample).click()
    // The cartons have two options, and every other sample has more.
    await expect(app.options.plans.nth(isCartons ? 1 : 2)).toBeVisible()
    // Left alone, the search would take both cores until its time limit. It may have ended by itself.
    await app.button('Stop').evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()))
    await app.home.visit()
  }
})

test('stopping keeps the plans found so far', async ({ app }) => {
  await app.home.open(UNPROVABLE)
  await app.shipment.optimiseFor(600)
  await expect(app.options.plans.nth(1)).toBeVisible()
  await app.button('Stop').click()
  await app.options.waitUntil('stopped')
  await app.options.open(1)
  await expect(app.plan.vehicle(1)).toBeVisible()
})

test('an edit leaves an earlier run as it was, and marks it', async ({ app }) => {
  await app.solve(VANS)
  await app.goToStep('Shipment')
  await app.shipment.type('Fleet', 1, 'cost', '110')
  await app.shipment.optimise()
  await expect(app.options.plans.first()).toContainText('220')
  await expect(app.page.getByText('Out of date:')).toBeHidden()
  await app.choose('Run 2', 'Run 1')
  await expect(app.options.plans.first()).toContainText('200')
  await expect(app.page.getByText('Out of date:')).toBeVisible()
})

test('an impossible shipment is explained', async ({ app }) => {
  await app.home.open({ ...VANS, items: [{ id: 'PRESS', width: 100, length: 100, weight: 1500 }] })
  await app.shipment.optimise()
  await expect(app.page.getByRole('alert')).toContainText(
    'Item PRESS fits no vehicle. Express van: it weighs 1,500 kg, over 1,200 kg',
  )
})

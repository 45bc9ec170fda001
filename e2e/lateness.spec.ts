import { expect, test } from './support/app'
import { BACK_ORDER, BACK_ORDER_CSV, VANS_FLEET_CSV } from './support/shipments'

test('an overdue order is named, and one click leads to late orders', async ({ app }) => {
  await app.solve(BACK_ORDER)
  await expect(app.options.plans).toHaveText([/^300.*41 h late/, /^380.*24 h late/])
  await expect(app.page.getByTestId('overdue')).toContainText('No vehicle can deliver OLD (order SO-7) on time.')
  await app.button('Count late orders instead').click()
  await expect(app.options.plans).toHaveText([
    /300.*1 of 4 orders on time/,
    /380.*3 of 4 orders on time.*80 more, 2 fewer late orders/,
  ])
  await expect(app.page.getByTestId('overdue')).toBeHidden()
  await app.options.waitUntil(/proved|finished/)
  await expect(app.button('Overlay')).toBeHidden()
  await app.options.enter('A late order costs me', '30')
  await expect(app.options.selected).toHaveText(/^300.*Recommended/)

  await app.options.open()
  await app.plan.tab('Late')
  await expect(app.plan.lateOrders).toHaveText([/SO-7/, /SO-12/, /SO-31/])
  await expect(app.plan.steps).toHaveText([/^80 more: SO-12 and SO-31 arrive on time/])
  await app.plan.lateOrders.first().click()
  await expect(app.page.getByTestId('on-time-question')).toContainText('No vehicle can get SO-7 there on time')
})

test('imported tables become a PDF by late orders and one by total delay, and each run keeps its measure', async ({
  app,
}) => {
  await app.home.chooseFiles(app.file('fleet.csv', VANS_FLEET_CSV), app.file('Friday.csv', BACK_ORDER_CSV))
  await app.button('Use this rule').click()
  await expect(app.importing.fieldOf('Order')).toHaveText('Order')
  await app.home.confirmImport()
  await app.shipment.optimise()
  await app.options.waitUntil('proved')
  await app.options.planBy('Total delay')
  await app.options.enter('At most hours late in total', '100')
  await expect(app.options.plans).toHaveText([/^460.*4 d late in total/])
  await app.options.open()
  expect((await app.plan.savePdf()).text).toContain('Total delay 4 d')

  await app.goToStep('Options')
  await app.choose('Run 2', 'Run 1')
  await expect(app.options.measure('Late orders')).toHaveAttribute('aria-pressed', 'true')
  await app.options.open(0)
  expect((await app.plan.savePdf()).text).toContain('Late orders 3 1 of 4 orders on time')
})

test('a deadline tells what on time would cost, and can be taken back', async ({ app }) => {
  await app.solve({ ...BACK_ORDER, items: BACK_ORDER.items.slice(1) })
  await app.options.open(0)
  await app.plan.tab('Late')
  await app.plan.lateOrders.filter({ hasText: 'SO-31' }).click()
  await app.button('What would on time cost?').click()
  await expect(app.page.getByTestId('on-time-answer')).toContainText(
    'Getting SO-31 there on time costs 80 more: 280 instead of 200.',
  )
  await app.button('Take the deadline back').click()
  await expect(app.plan.total('Cost')).toHaveText('200')
  await expect(app.page.getByText('Out of date:')).toBeHidden()
  expect((await app.plan.savePdf()).text).toContain('1 of 3 orders on time. The worst delay is 16 h')
})

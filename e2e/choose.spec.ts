import { expect, test } from './support/app'
import { LADDER, VANS } from './support/shipments'

test('limits narrow the front, and a price for lateness recommends a plan', async ({ app }) => {
  await app.solve(VANS)
  await app.options.enter('At most hours late', '12')
  await expect(app.options.plans).toHaveText([/^280/, /^360/])
  await app.options.enter('An hour late costs me', '20')
  await expect(app.options.selected).toHaveText(/^360.*Recommended/)
  await app.options.enter('Budget', '300')
  await expect(app.options.plans).toHaveText([/^280.*Recommended/])
  await app.options.enter('Budget', '10')
  await expect(app.page.getByText('No plan is within your limits.')).toBeVisible()
  await expect(app.button('Open this plan')).toBeDisabled()
})

test('a long front starts as a shortlist with its ends, and the keyboard steps through all of it', async ({ app }) => {
  await app.solve(LADDER)
  expect(await app.options.plans.count()).toBeLessThan(10)
  await expect(app.options.plans.last()).toHaveText(/^200.*Earliest/)
  await app.page.getByLabel('List all 21').check()
  await app.options.plans.first().click()
  await app.page.keyboard.press('ArrowDown')
  await expect(app.options.selected).toHaveText(/^29/)
})

test('with three objectives, the front can be filtered by balance', async ({ app }) => {
  const binTypes = [
    { id: 'Tight', width: 1, length: 2, cost: 10 },
    { id: 'Roomy', width: 1, length: 3, cost: 14 },
  ]
  await app.home.open({
    ...VANS,
    binTypes,
    items: [9, 1].map((weight) => ({ id: `w${weight}`, width: 1, length: 1, weight, due: 1 })),
  })
  await app.shipment.optimiseWith((dialog) => dialog.getByLabel('Balance').check())
  await expect(app.options.plans).toHaveCount(2)
  await app.options.enter('At most off balance', '0.1')
  await expect(app.options.plans).toHaveText([/^14/])
})

test('plans are compared side by side', async ({ app }) => {
  await app.solve(VANS)
  for (const index of [0, 1, 2]) {
    await app.options.plans.nth(index).click()
    await app.button('Add to a comparison').click()
  }
  await app.button('Compare 3 plans').click()
  const row = (name: string) =>
    app.page
      .getByRole('row')
      .filter({ has: app.page.getByRole('rowheader', { name, exact: true }) })
      .getByRole('cell')
  await expect(row('Cost')).toHaveText(['200 best', '280', '360'])
  await expect(row('Express van')).toHaveText(['0', '1', '2'])
  await expect(row('Loading metres')).toHaveText(['4.8', '4.8', '4.8'])
  await expect(row('Late pieces')).toHaveText(['8', '4', '0 best'])
  await expect(row('Late').nth(1)).toContainText('4 × EVENING, 10 h late')
  await expect(row('Moved, against Plan 1').nth(1)).toContainText('4 × URGENT: Night van → Express van')
})

test('a duplicate with another fleet is overlaid on the original, and its name stays text', async ({ app }) => {
  await app.solve({ ...VANS, name: '<b>Vans</b>' })
  await app.goToStep('Shipment')
  await app.choose('More', 'Duplicate')
  await expect(app.page.getByLabel('Shipment name')).toHaveValue('<b>Vans</b> (what if)')
  await app.shipment.type('Fleet', 0, 'cost', '150')
  await app.shipment.optimise()
  await expect(app.options.plans.last()).toHaveText(/^300/)
  await app.choose('Overlay', '<b>Vans</b>')
  await expect(
    app.page.getByRole('region', { name: 'Chart' }).locator('svg text', { hasText: '<b>Vans</b>' }),
  ).toBeVisible()
})

test('a generated instance is run with both engines, and the runs are analysed together', async ({ app }) => {
  await app.choose('More', 'Generate a test instance')
  await app.page.getByRole('spinbutton', { name: 'Items' }).fill('12')
  await app.button('Generate').click()
  await app.shipment.optimiseFor(1)
  await app.options.waitUntil(/proved|finished/)
  await app.shipment.optimiseWith(async (dialog) => {
    await dialog.getByText('Advanced settings').click()
    await dialog.getByLabel('Engine').selectOption('nsga2')
    await dialog.getByLabel('Population').fill('30')
  })
  await app.button('Run 2').waitFor()
  await app.options.waitUntil('finished')
  await app.choose('Run 2', 'Analyse this run')
  await expect(app.page.getByRole('region', { name: 'The front over the run' })).toContainText(
    /Generation 50.*Generation 400.*Generation 500.*LP bound/,
  )
  await app.choose('Overlay', 'Run 1')
  await expect(app.page.getByRole('row')).toHaveText([
    /Hypervolume.*Covers of the other/,
    /Run 2 \(nsga2\)/,
    /Run 1 \(auto\)/,
  ])
})

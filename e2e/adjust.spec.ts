import { expect, test } from './support/app'
import { ROOMY, VANS } from './support/shipments'

test('a drag changes the objectives, is saved as a plan of its own, and can be undone', async ({ app }) => {
  await app.solve(ROOMY)
  await app.options.open()
  // Both loads stand at the front wall, 400 from the middle.
  await expect(app.plan.total('Imbalance')).toHaveText('400')
  await app.plan.drag(app.plan.piece(1, 1), app.plan.vehicle(1).locator('[data-drawing]'))
  // One is now in the middle, which halves the mean.
  await expect(app.plan.total('Imbalance')).toHaveText(/^2[0-2]\d$/)
  await expect(app.page.getByRole('heading', { name: 'Edited plan 1' })).toBeVisible()
  await app.page.keyboard.press('Control+z')
  await expect(app.page.getByRole('heading', { name: 'Plan 1 of 1' })).toBeVisible()
  await app.button('Redo').click()
  expect((await app.plan.savePdf()).text).toContain('Adjusted by hand')

  await app.restart()
  await app.home.recent('Roomy').click()
  await app.goToStep('Options')
  await expect(app.options.plans).toHaveText([/Edited.*2[0-2]\d off balance/, /4\d\d off balance/])
})

test('an impossible move says why, and a piece that must go cannot stay out', async ({ app }) => {
  await app.solve(ROOMY)
  await app.options.open()
  await app.plan.drag(app.plan.piece(1, 1), app.plan.vehicle(2).locator('[data-drawing]'), 0.15, 0.2)
  await expect(app.page.getByRole('alert')).toContainText('the load weighs 1400, and the limit is 1000')
  await app.plan.drag(app.plan.piece(1, 1), app.page.getByRole('complementary'))
  await expect(app.page.getByText('ANVIL must go')).toBeVisible()
  await expect(app.button('Export')).toBeDisabled()
  await app.choose('Load into', 'A new Short truck')
  await expect(app.plan.total('Cost')).toHaveText('270')
  await expect(app.button('Export')).toBeEnabled()
})

test('two equal pallets in full vans are swapped by dropping one on the other', async ({ app }) => {
  await app.solve({ ...VANS, binTypes: VANS.binTypes.map((type) => ({ ...type, width: 80, length: 480 })) })
  await app.options.open(1)
  await app.plan.drag(app.plan.piece(1, 1), app.plan.piece(2, 1))
  await expect(app.plan.total('Lateness')).toHaveText('16 h late')
})

test('the keyboard turns, moves and reorders, and a vehicle is retyped and repacked', async ({ app }) => {
  await app.solve(ROOMY)
  await app.options.open()
  await app.page.getByRole('button', { name: /ANVIL/ }).press('Enter')
  const before = (await app.plan.piece(1, 1).boundingBox())!
  await app.page.keyboard.press('r')
  await expect.poll(async () => (await app.plan.piece(1, 1).boundingBox())!.height).not.toBe(before.height)
  const travelled = async () => (await app.plan.piece(1, 1).boundingBox())!.x - before.x
  await app.page.keyboard.press('ArrowRight')
  await expect.poll(travelled).toBeGreaterThan(100)
  await app.button('Repack').click()
  await expect.poll(travelled).toBeLessThan(5)
  await app.page.keyboard.press('Alt+ArrowDown')
  await expect(app.plan.total('Lateness')).toHaveText('1 late')
  await app.choose('Type', 'Trolley')
  await expect(app.page.getByRole('alert')).toContainText('This load does not go into one Trolley')
  await app.choose('Type', 'Short truck')
  await expect(app.plan.total('Cost')).toHaveText('270')
})

test('lateness and what stays behind are explained', async ({ app }) => {
  await app.solve({
    ...VANS,
    items: [...VANS.items, { id: 'SPARE', width: 80, length: 120, optional: true, profit: 15 }],
  })
  await app.options.open(0)
  await app.plan.tab('Late')
  await expect(app.page.getByTestId('why-late')).toContainText('URGENT sets the lateness')
  await expect(app.plan.steps.first()).toContainText('80 more: URGENT arrives on time; 6 h less late')
  await app.plan.tab('Left behind')
  await app.page.getByRole('button', { name: /SPARE/ }).click()
  await expect(app.page.getByTestId('why-behind')).toContainText('One more Night van costs 100. A piece earns 15')
})

test('a loaded van is locked, a rush order arrives, and the rest is planned again', async ({ app }) => {
  await app.solve(VANS)
  await app.options.open(2)
  await app.button('Lock').click()
  await app.choose('Type', 'Night van')
  await expect(app.page.getByRole('alert')).toContainText('Vehicle 1 is locked')
  await app.goToStep('Shipment')
  await app.shipment.type('Items', 0, 'id', 'RENAMED')
  await app.shipment.type('Items', 1, 'id', 'RENAMED TOO')
  await expect(app.page.getByRole('region', { name: 'Problems' })).toContainText(
    'A locked vehicle no longer fits the shipment',
  )
  await app.button('Undo').dblclick()
  await app.shipment.type('Items', 0, 'quantity', '5')
  await app.button('Re-plan the rest').click()
  await expect(app.options.plans.first()).toHaveText(/^380.*3 vehicles/)
  await app.options.open(0)
  await expect(app.plan.vehicle(1)).toContainText(/Express van.*locked/)
})

test('the export has a preview, options, labels and other formats', async ({ app }) => {
  await app.solve({ ...VANS, items: [VANS.items[0], { ...VANS.items[1], id: '托盘한' }] })
  await app.options.open(1)
  await app.button('Export').click()
  await expect(app.page.getByRole('img', { name: 'Page 1' })).toBeVisible()
  await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText('U+D55C')
  await app.page.getByLabel('Vehicles to print').fill('7')
  await expect(app.button('Save PDF')).toBeDisabled()
  await app.page.getByLabel('Vehicles to print').fill('2')
  await app.page.getByLabel('Company name').fill('Acme')
  await app.page.getByLabel('Document').selectOption('labels')
  const { text } = await app.plan.savePdf()
  expect([text.match(/Vehicle \d/g), text.match(/托盘/g)?.length, text.includes('Acme')]).toEqual([
    Array(4).fill('Vehicle 2'),
    4,
    true,
  ])

  const expected = {
    'This plan for Excel': /^PK/,
    'This plan as a list': /1,Express van,2026-03-06 14:00,1,URGENT/,
    'The shipment': /loadfront-shipment/,
    'All options': /"cost":360/,
  }
  for (const [format, content] of Object.entries(expected)) {
    await app.button('Export').click()
    expect((await app.running.takeFile(() => app.choose('Other formats', format))).bytes.toString()).toMatch(content)
  }
})

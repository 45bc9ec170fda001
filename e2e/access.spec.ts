import { seriousFindings } from './support/accessibility'
import { expect, test, type App } from './support/app'
import { VANS, VANS_ITEMS_CSV } from './support/shipments'

/** Presses Tab until the focus is on something with this name. */
async function tabTo({ page }: App, name: string) {
  for (let presses = 0; presses < 120; presses++) {
    await page.keyboard.press('Tab')
    if (
      (await page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent?.trim())) ===
      name
    )
      return
  }
  throw new Error(`Tab never reached "${name}"`)
}

test('the main path works by keyboard alone', async ({ app }) => {
  const press = async (name: string) => {
    await tabTo(app, name)
    await app.page.keyboard.press('Enter')
  }
  await app.button('Import files').waitFor()
  await app.running.giveFiles([app.file('vans.json', VANS)], () => press('Import files'))
  await app.home.dialog.waitFor()
  await press('Import')
  await app.shipment.cell('Items', 0, 'id').waitFor()
  await press('Optimise')
  await app.options.waitUntil('proved')
  await tabTo(app, 'Plans')
  await app.page.keyboard.press('End')
  await app.page.keyboard.press('Enter')
  await expect(app.plan.total('Cost')).toHaveText('360')
  await app.page.keyboard.press('[')
  await expect(app.plan.total('Cost')).toHaveText('280')
  await press('Export')
  await app.button('Save PDF').waitFor()
  expect((await app.running.takeFile(() => press('Save PDF'))).name).toBe('Two vans plan.pdf')
})

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no screen has a serious accessibility finding in ${colorScheme}`, async ({ app }) => {
    const audit = async (screen: string) => {
      await app.page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
      expect.soft(await seriousFindings(app.page), screen).toEqual([])
    }
    await app.page.emulateMedia({ colorScheme })
    await app.home.chooseFiles(app.file('items.csv', VANS_ITEMS_CSV))
    await app.home.dialog.waitFor()
    await audit('import')
    await app.button('Cancel').click()
    await app.home.open(VANS)
    await app.shipment.type('Items', 0, 'weight', 'heavy')
    await audit('shipment')
    await app.button('Undo').click()
    await app.shipment.addRules('Goods kept apart', 'Axle loads')
    await app.shipment.cell('Fleet', 0, 'axles').dblclick()
    await audit('axles')
    await app.button('Cancel').click()
    await app.shipment.openRules()
    await audit('rules')
    await app.button('Done').click()
    await app.shipment.optimise()
    await app.options.waitUntil('proved')
    for (const index of [0, 1])
      await app.options.plans
        .nth(index)
        .click()
        .then(() => app.page.keyboard.press('Space'))
    await audit('options')
    await app.button('Compare 2 plans').click()
    await app.button('Open Plan 2').waitFor()
    await audit('compare')
    await app.button('Open Plan 2').click()
    await app.plan.piece(1, 1).click()
    await audit('plan')
    await app.button('Export').click()
    await app.page.getByRole('img', { name: 'Page 1' }).waitFor()
    await audit('export')
    await app.page.keyboard.press('Escape')
    await app.home.visit()
    await app.home.recent('Two vans').waitFor()
    await audit('home')
  })
}

import type { WebSocketRoute } from '@playwright/test'
import { expect, test } from './support/app'
import { VANS } from './support/shipments'

test('a backup brings back what was deleted after it', async ({ app }) => {
  await app.home.open(VANS)
  await app.home.visit()
  const { bytes } = await app.running.takeFile(() => app.choose('More', 'Back up'))
  await app.button('Delete Two vans').click()
  await expect(app.home.recent('Two vans')).toBeHidden()
  await app.choose('More', 'Restore')
  await app.running.giveFiles([app.file('backup.db', bytes)], () => app.button('Choose the backup').click())
  await expect(app.home.recent('Two vans')).toBeVisible()
})

test('the licences name the solver, the fonts and the bundled libraries', async ({ app }) => {
  await app.choose('More', 'Third-party licences')
  for (const name of ['highs', 'dejavu-fonts-ttf', 'SIL Open Font License', 'echarts'])
    await expect(app.page.getByRole('dialog')).toContainText(name)
})

test('a window that loses its connection recovers, and saves what was typed meanwhile', async ({ app, host }) => {
  test.skip(host === 'electron', 'Electron has no connection to lose.')
  let connection: WebSocketRoute
  let cut = false
  await app.page.routeWebSocket(/rpc/, (route) => (cut ? route.close() : void (connection = route).connectToServer()))
  await app.page.reload()
  await app.home.open(VANS)
  cut = true
  await connection!.close()
  await expect(app.page.getByText('this window keeps trying')).toBeVisible()
  await app.shipment.type('Items', 0, 'quantity', '7')
  await expect(app.button('Not saved. Try again')).toBeVisible()
  cut = false
  await app.shipment.saved()
  await app.restart()
  await app.home.recent('Two vans').click()
  await expect(app.shipment.cell('Items', 0, 'quantity')).toHaveText('7')
})

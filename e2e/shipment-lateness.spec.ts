import { expect, test } from './support/app'
import { savedFile } from './support/saved-file'
import { VANS } from './support/shipments'

const ITEMS = `SKU,Weight,Order,Delivery date,Deadline,Priority
A,600,SO-1,2027-03-09 09:00,2027-03-10 12:00,1
B,600,SO-2,2027-03-07 09:00,,3`
const FLEET = 'Vehicle,Payload,Price,Count,Arrival\nVan,1000,100,2,2027-03-09 08:00'

test('imported priorities are a question, and the late orders are exported', async ({ app }) => {
  await app.home.chooseFiles(app.file('items.csv', ITEMS), app.file('fleet.csv', FLEET))
  await app.button('Use these rules').click()
  await expect(app.importing.fieldOf('Deadline')).toHaveText('Deadline')
  await expect(app.importing.importButton).toBeDisabled()
  await app.importing.answer('1 is the highest')
  await app.home.confirmImport()
  expect(await savedFile(app)).toMatchObject({
    version: 3,
    lateness: 'orders',
    items: [
      { due: '2027-03-09T09:00', deadline: '2027-03-10T12:00', penalty: 3 },
      { due: '2027-03-07T09:00', penalty: 1 },
    ],
  })

  await app.shipment.type('Items', 1, 'penalty', '-5')
  await expect(app.page.getByRole('region', { name: 'Problems' })).toContainText('penalty must not be negative')
  await app.button('Undo').click()
  await app.shipment.optimise()
  await app.options.waitUntil('proved')
  await app.options.open()
  await app.button('Export').click()
  const { name, bytes } = await app.running.takeFile(() => app.choose('Other formats', 'Late orders'))
  expect(name).toBe('items late orders.csv')
  expect(bytes.toString()).toContain('SO-2,2027-03-07 09:00,2027-03-09 08:00,47,')
})

test('an older shipment keeps its measure and its dormant penalties, and a new one starts on late orders', async ({
  app,
}) => {
  const items = VANS.items.map((item) => ({ ...item, penalty: 'high', lane: 'North' }))
  await app.home.open({ ...VANS, version: 2, items })
  await expect(app.shipment.cell('Items', 0, 'lane')).toHaveText('North')
  await expect(app.shipment.cell('Items', 0, 'penalty')).toBeHidden()
  await app.shipment.openRules()
  await app.button('Set them aside').click()
  await app.button('Done').click()
  await app.shipment.addRules('Orders', 'Deadlines')
  await app.shipment.type('Items', 0, 'order', 'SO-1')
  await app.shipment.paste('2026-03-07 12:00', app.shipment.cell('Items', 0, 'deadline'))
  const saved = await savedFile(app)
  expect(saved).toMatchObject({ version: 3, items: [{ deadline: '2026-03-07T12:00', 'x-penalty': 'high' }, {}] })
  expect(saved.lateness).toBeUndefined()

  await app.home.visit()
  await app.button('New shipment').click()
  await app.shipment.addRules('Orders')
  await app.button('Add item').click()
  await app.page.keyboard.press('Escape')
  await app.shipment.type('Items', 0, 'order', 'SO-1')
  expect(await savedFile(app)).toMatchObject({ version: 3, lateness: 'orders' })
})

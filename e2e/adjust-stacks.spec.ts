import { expect, test } from './support/app'

const cube = { width: 100, length: 100, height: 100, weight: 100 }

/** The stops and the floor leave one layout: the glass on the crate, and the drum at the door. */
const TOWER = {
  format: 'loadfront-shipment',
  version: 2,
  dimensions: 3,
  name: 'Tower',
  units: { length: 'cm', weight: 'kg' },
  binTypes: [{ id: 'Van', width: 100, length: 200, height: 200, cost: 100 }],
  items: [
    { ...cube, id: 'CRATE', stop: 2, floorOnly: true },
    { ...cube, id: 'GLASS', stop: 2, maxLoad: 0, up: ['height', 'length'] },
    { ...cube, id: 'DRUM', stop: 1, floorOnly: true },
  ],
}

test('a stacked load is changed by keys and buttons', async ({ app }) => {
  const { page } = app
  const side = page.getByRole('complementary')
  const lines = side.getByRole('button', { name: /CRATE|GLASS|DRUM/ })
  const pick = (id: string) => lines.filter({ hasText: id }).press('Enter')
  const [alert, notes] = [page.getByRole('alert'), page.getByTestId('edit-notes')]
  const withStack = side.getByRole('checkbox', { name: 'With the 1 piece on it' })
  await app.solve(TOWER)
  await app.options.open(0)

  await pick('DRUM')
  await page.keyboard.press('p')
  await expect(page.getByTestId('pairing')).toContainText('Pick the piece to put DRUM on')
  await page.keyboard.press('Escape')
  await expect(page.getByTestId('pairing')).toBeHidden()
  await app.button('Swap…').click()
  await pick('CRATE')
  await expect(alert).toContainText(/the order of stops.*stands between DRUM/)

  await pick('GLASS')
  await page.keyboard.press('ArrowRight')
  await expect(alert).toContainText('GLASS (stop 2) stands between DRUM (stop 1) and the door')
  await app.button('Tip').click()
  await expect(alert).toBeHidden()
  await expect(app.button('Undo')).toBeEnabled()
  await page.keyboard.press('ControlOrMeta+z')

  await pick('CRATE')
  await expect(withStack).toBeChecked()
  await app.choose('Move to', /A new Van/)
  await expect(app.plan.total('Cost')).toContainText('200')
  await expect(lines).toHaveText([/CRATE/, /GLASS/])
  await page.keyboard.press('s')
  await expect(withStack).not.toBeChecked()
  await page.keyboard.press('Delete')
  await expect(notes).toHaveText('1 piece that stood on it has settled.')
  await app.choose('Load into', /Vehicle 2/)
  await expect(lines).toHaveText([/GLASS/, /CRATE/])

  await pick('GLASS')
  await app.button('Put on…').click()
  await pick('CRATE')
  await expect(lines).toHaveText([/CRATE/, /GLASS/])
  await page.keyboard.press('l')
  await page.keyboard.press('r')
  await expect(alert).toContainText('Vehicle 2 is locked')
  await page.keyboard.press('l')
  await app.button('Repack').click()
  await expect(side.getByRole('group', { name: 'This piece' })).toBeHidden()
  await expect(alert).toBeHidden()
})

test('a piece that crushes another is warned of, on screen and on paper, until it is moved', async ({ app }) => {
  const warnings = app.page.getByTestId('load-warnings')
  await app.solve({
    ...TOWER,
    binTypes: [{ id: 'Van', width: 100, length: 100, height: 200, capacity: 1500, cost: 100 }],
    items: [
      { ...cube, id: 'CRATE', weight: 80, floorOnly: true },
      { ...cube, id: 'PRESS', weight: 1300 },
    ],
  })
  await app.options.open(0)
  await expect(warnings).toContainText('Crushing: PRESS (1,300 kg) stands on CRATE (80 kg).')
  await expect(warnings).toContainText('High centre of gravity')
  await expect(app.page.locator('[data-total="Warnings"]')).toContainText('check vehicle 1')

  await app.button('Show the piece').first().click()
  await app.choose('Move to', /A new Van/)
  await expect(app.plan.total('Cost')).toContainText('200')
  await expect(warnings).toBeHidden()
  await app.button('Undo').click()
  await expect(app.plan.total('Cost')).toContainText('100')
  await expect(warnings).toContainText('Crushing')
  expect((await app.plan.savePdf()).text).toContain('Crushing: PRESS (1,300 kg)')
})

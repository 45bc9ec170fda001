import { expect, test, type App } from './support/app'
import { ROOMY, VANS } from './support/shipments'

test('Ctrl+Enter optimises from a cell, with the text that is being typed, and from the plan list', async ({ app }) => {
  await app.home.open(VANS)
  await app.shipment.cell('Fleet', 1, 'cost').dblclick()
  await app.page.keyboard.type('90')
  await app.page.keyboard.press('ControlOrMeta+Enter')
  await app.options.waitUntil('proved')
  await expect(app.options.plans.first()).toHaveText(/^180/)
  await app.options.plans.first().click()
  await app.page.keyboard.press('ControlOrMeta+Enter')
  await expect(app.page).toHaveURL(/\/2$/)
  await expect(app.button('Open this plan')).toBeVisible()
})

/** Sends the page what the native menu would. */
async function nativeMenu(app: App): Promise<(command: string) => void> {
  let send: (message: string) => void
  await app.page.routeWebSocket(/rpc/, (socket) => {
    socket.connectToServer()
    send = (message) => socket.send(message)
  })
  await app.page.reload()
  return (command) => send(JSON.stringify({ t: 'q', m: 'event', a: [{ type: 'menu', command }] }))
}

const refusesToUnload = (app: App) =>
  app.page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })))
const actAsDesktop = (app: App) => app.page.evaluate(() => Object.assign(window, { loadfront: {} }))
const breakSaving = (app: App) =>
  app.page.evaluate(() => {
    WebSocket.prototype.send = () => {
      throw new Error('broken')
    }
  })

test.describe('the page’s side of the desktop app', () => {
  test.skip(({ host }) => host !== 'browser', 'These stand in for Electron.')

  test('Edit > Undo and Redo reach the shipment, or the text that is being typed', async ({ app }) => {
    const choose = await nativeMenu(app)
    await app.home.open(VANS)
    const weight = app.shipment.cell('Items', 0, 'weight')
    await app.shipment.type('Items', 0, 'weight', '150')
    await expect(weight).toHaveText('150')
    choose('undo')
    await expect(weight).toHaveText('200')
    choose('redo')
    await expect(weight).toHaveText('150')
    const name = app.page.getByLabel('Shipment name')
    await name.press('x')
    await expect(name).toHaveValue(/x/)
    choose('undo')
    await expect(name).toHaveValue('Two vans')
    await expect(weight).toHaveText('150')
  })

  test('Edit > Undo reaches a plan', async ({ app }) => {
    const choose = await nativeMenu(app)
    await app.solve(ROOMY)
    await app.options.open()
    await app.plan.drag(app.plan.piece(1, 1), app.plan.vehicle(1).locator('[data-drawing]'))
    await expect(app.plan.total('Imbalance')).toHaveText(/^20\d$/)
    choose('undo')
    await expect(app.plan.total('Imbalance')).toHaveText('400')
  })

  test('closing waits for a cell or a name that is being edited, and saves it', async ({ app }) => {
    await app.home.open(VANS)
    await actAsDesktop(app)
    expect(await refusesToUnload(app)).toBe(false)
    await app.shipment.cell('Items', 0, 'weight').click()
    await app.page.keyboard.press('7')
    expect(await refusesToUnload(app)).toBe(true)
    await expect(app.shipment.cell('Items', 0, 'weight')).toHaveText('7')
    await app.page.getByLabel('Shipment name').fill('Friday')
    expect(await refusesToUnload(app)).toBe(true)
    await app.shipment.saved()
    expect(await refusesToUnload(app)).toBe(false)
    await app.restart()
    await app.home.recent('Friday').click()
    await expect(app.shipment.cell('Items', 0, 'weight')).toHaveText('7')
  })

  test('closing is refused for as long as a save fails', async ({ app }) => {
    await app.home.open(VANS)
    await actAsDesktop(app)
    await breakSaving(app)
    await app.shipment.type('Items', 0, 'weight', '150')
    await expect(app.button('Not saved. Try again')).toBeVisible()
    expect([await refusesToUnload(app), await refusesToUnload(app)]).toEqual([true, true])
  })

  test('closing is refused while a plan’s edit is not stored', async ({ app }) => {
    await app.solve(ROOMY)
    await app.options.open()
    expect(await refusesToUnload(app)).toBe(false)
    await breakSaving(app)
    await app.plan.drag(app.plan.piece(1, 1), app.plan.vehicle(1).locator('[data-drawing]'))
    await expect(app.plan.total('Imbalance')).toHaveText(/^20\d$/)
    expect(await refusesToUnload(app)).toBe(true)
  })

  test('a right click asks for a menu on a cell, which takes the focus, and not on a heading', async ({ app }) => {
    await app.home.open(VANS)
    await actAsDesktop(app)
    const asked = await app.page.evaluateHandle(() => {
      const answers: boolean[] = []
      window.addEventListener('contextmenu', (event) => answers.push(!event.defaultPrevented))
      return answers
    })
    await app.shipment.cell('Items', 1, 'weight').click({ button: 'right' })
    await expect(app.shipment.cell('Items', 1, 'weight')).toBeFocused()
    await app.page.getByRole('heading', { name: 'Items' }).dispatchEvent('contextmenu')
    expect(await asked.jsonValue()).toEqual([true, false])
  })
})

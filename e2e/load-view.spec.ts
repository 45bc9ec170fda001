import type { Locator } from '@playwright/test'
import { seriousFindings } from './support/accessibility'
import { expect, test, type App } from './support/app'

const crate = { width: 200, length: 200, height: 100, weight: 100 }
/** The floor has two places, so the load is known: a stack of two at the front wall, and one crate behind it. */
const CRATES = {
  format: 'loadfront-shipment',
  version: 2,
  name: 'Crates',
  dimensions: 3,
  units: { length: 'cm', weight: 'kg' },
  binTypes: [
    {
      id: 'Rigid',
      cost: 100,
      width: 200,
      length: 500,
      height: 200,
      axles: [
        { id: 'front', position: 0, max: 6000 },
        { id: 'rear', position: 500, max: 8000 },
      ],
    },
  ],
  items: [
    { id: 'LOW', stop: 2, floorOnly: true, ...crate },
    { id: 'HIGH', stop: 2, ...crate },
    { id: 'NEAR', stop: 1, floorOnly: true, maxLoad: 0, ...crate },
  ],
}

const viewOf = ({ page }: App, name: string) => page.locator(`[data-view="${name}"]`)
const lineOf = ({ page }: App, name: string) =>
  page.getByRole('group', { name: 'Pieces' }).getByRole('button', { name: new RegExp(name) })

async function openCrates(app: App) {
  await app.solve(CRATES)
  await app.options.open()
}

/** Moves the pointer to the given shares of a view's width and height. */
async function pointAt(view: Locator, across: number, down: number) {
  const { x, y, width, height } = (await view.boundingBox())!
  await view.page().mouse.move(x + across * width, y + down * height, { steps: 2 })
}

/** Moves the pointer along the middle of the 3D view until it is over a piece. */
async function findIn(view: Locator, id: string) {
  for (const down of [0.5, 0.4, 0.3])
    for (let across = 0.2; across < 0.8; across += 0.05) {
      await pointAt(view, across, down)
      if ((await view.getAttribute('title'))?.includes(id)) return { across, down }
    }
  throw new Error(`${id} is not in sight`)
}

test('a load is turned, picked, played and changed in 3D', async ({ app }) => {
  const { mouse, keyboard } = app.page
  test.skip(
    !(await app.page.evaluate(() => Boolean(document.createElement('canvas').getContext('webgl2')))),
    'This browser has no WebGL.',
  )
  await openCrates(app)
  const view = viewOf(app, 'orbit')
  const door = view.getByText('Door')
  const first = (await door.boundingBox())!
  await view.press('ArrowLeft')
  await expect.poll(() => door.boundingBox()).not.toEqual(first)
  await keyboard.press('0')
  await expect.poll(async () => (await door.boundingBox())!.x).toBeCloseTo(first.x, 0)

  const whole = await view.screenshot()
  await app.page.getByRole('slider', { name: 'Loading' }).fill('0')
  await expect.poll(async () => (await view.screenshot()).equals(whole)).toBe(false)
  await app.button('Play the loading').click()
  await expect(app.page.getByText('3 of 3 loaded')).toBeVisible()

  const { across, down } = await findIn(view, 'HIGH')
  await mouse.down()
  await mouse.up()
  await expect(lineOf(app, 'HIGH')).toHaveAttribute('aria-pressed', 'true')
  await expect(lineOf(app, 'HIGH')).toContainText('tier 2')
  expect(await seriousFindings(app.page)).toEqual([])
  await pointAt(view, across, down)
  await mouse.down()
  await app.page.getByRole('complementary').hover()
  await expect(app.page.getByTestId('drag-caption')).toHaveText('Leave behind')
  await mouse.up()
  await expect(app.plan.total('Left behind')).toHaveText('1 piece')
})

test('without WebGL, a load is read and changed from the top, the side and the door', async ({ app }) => {
  const { mouse } = app.page
  await app.page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string, options?: object) {
      return kind === '2d' ? getContext.call(this, kind, options) : null
    } as never
  })
  const fetched: string[] = []
  app.page.on('request', (request) => fetched.push(request.url()))
  await openCrates(app)
  await expect(app.page.getByText('WebGL is not available')).toBeVisible()
  await expect(app.plan.vehicle(1)).toContainText('Volume 60% · Floor 80%')
  await expect(app.page.getByRole('img', { name: /Permitted load/ })).toBeVisible()
  const top = viewOf(app, 'top')
  await pointAt(top, 0.1, 0.5)
  await expect(top).toHaveAttribute('title', '2: HIGH, Stop 2, tier 2')
  await lineOf(app, 'LOW').click()
  await expect(top.locator('[data-picked="1"]')).toHaveClass(/hidden/)
  expect(await seriousFindings(app.page)).toEqual([])

  await app.button('Door').click()
  await pointAt(viewOf(app, 'door'), 0.5, 0.8)
  await expect(viewOf(app, 'door')).toHaveAttribute('title', /NEAR/)
  await app.page.getByRole('slider', { name: 'Delivery' }).press('ArrowRight')
  await expect(app.page.getByText('After stop 1', { exact: true })).toBeVisible()
  await expect(viewOf(app, 'door')).toHaveAttribute('title', /LOW/)
  await lineOf(app, 'NEAR').click()
  await expect(app.page.getByText('Before the stops')).toBeVisible()

  await app.button('Top').click()
  await pointAt(top, 0.6, 0.5)
  await mouse.down()
  await pointAt(top, 0.2, 0.5)
  await expect(top.locator('[data-preview]')).toHaveClass(/refused/)
  await expect(app.page.getByTestId('drag-caption')).toContainText('NEAR')
  await app.page.keyboard.press('Escape')
  await mouse.up()
  await expect(top.locator('[data-preview]')).toHaveCount(0)

  await app.button('Vehicles').click()
  const side = viewOf(app, 'side')
  await pointAt(side, 0.6, 0.75)
  await mouse.down()
  await pointAt(side, 0.8, 0.75)
  await mouse.up()
  await pointAt(side, 0.9, 0.8)
  await expect(side).toHaveAttribute('title', '3: NEAR, Stop 1, on the floor')
  await app.button('Overview').click()
  await expect(app.page.locator('[data-tile="1"]')).toContainText('60% full')
  expect(fetched.filter((url) => url.includes('load-scene'))).toEqual([])
})

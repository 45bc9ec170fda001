import type { Locator } from '@playwright/test'
import { pdfPages } from '../../src-main/export/testing/read-pdf'
import type { Driver } from './driver'

export class PlanPage {
  constructor(private readonly app: Driver) {}

  total(name: string) {
    return this.app.page.locator(`[data-total="${name}"] .value`)
  }

  get lateOrders() {
    return this.app.page.getByRole('group', { name: 'Late orders' }).getByRole('button')
  }

  get steps() {
    return this.app.page.getByRole('region', { name: 'Steps towards on time' }).getByRole('listitem')
  }

  vehicle(number: number) {
    return this.app.page.locator(`[data-bin="${number}"]`)
  }

  piece(vehicle: number, number: number) {
    return this.vehicle(vehicle).locator(`[data-piece="${number}"]`).first()
  }

  /** To the middle of `target`, or to the given shares of its width and height. */
  async drag(piece: Locator, target: Locator, across = 0.5, down = 0.5) {
    const [from, to] = [(await piece.boundingBox())!, (await target.boundingBox())!]
    const { mouse } = this.app.page
    await mouse.move(from.x + from.width / 2, from.y + from.height / 2)
    await mouse.down()
    await mouse.move(to.x + across * to.width, to.y + down * to.height, { steps: 4 })
    await mouse.up()
  }

  async tab(name: string) {
    await this.app.page.getByRole('tab', { name }).click()
  }

  async savePdf() {
    if (!(await this.app.page.getByRole('dialog', { name: 'Export' }).isVisible()))
      await this.app.button('Export').click()
    const { name, bytes } = await this.app.running.takeFile(() => this.app.button('Save PDF').click())
    return { name, text: (await pdfPages(bytes)).join('\n') }
  }
}

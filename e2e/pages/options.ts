import { expect, type Page } from '@playwright/test'

export class OptionsPage {
  constructor(private readonly page: Page) {}

  get plans() {
    return this.page.getByRole('listbox', { name: 'Plans' }).getByRole('option')
  }

  get selected() {
    return this.page.getByRole('listbox', { name: 'Plans' }).getByRole('option', { selected: true })
  }

  measure(name: string) {
    return this.page.getByRole('group', { name: 'Late means' }).getByRole('button', { name })
  }

  /** Chooses what late means, and waits for the run that this starts. */
  async planBy(name: string) {
    await this.measure(name).click()
    await expect(this.measure(name)).toHaveAttribute('aria-pressed', 'true')
    await this.waitUntil(/proved|finished/)
  }

  async enter(label: string, value: string) {
    await this.page.getByLabel(label).fill(value)
    await this.page.keyboard.press('Enter')
  }

  async waitUntil(status: string | RegExp) {
    await expect(this.page.getByTestId('run-status')).toHaveAttribute('data-status', status, { timeout: 60_000 })
  }

  async open(index?: number) {
    if (index !== undefined) await this.plans.nth(index).click()
    await this.page.getByRole('button', { name: 'Open this plan' }).click()
    await this.page.locator('[data-total="Cost"]').waitFor()
  }
}

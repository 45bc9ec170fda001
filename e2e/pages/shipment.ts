import type { Locator, Page } from '@playwright/test'

type TableName = 'Items' | 'Fleet'

export class ShipmentPage {
  constructor(private readonly page: Page) {}

  table(name: TableName) {
    return this.page.getByRole('region', { name, exact: true })
  }

  /** `row` counts in the order shown. */
  cell(table: TableName, row: number, field: string) {
    return this.table(table).locator(`[row-index="${row}"] [col-id="${field}"]`)
  }

  async type(table: TableName, row: number, field: string, text: string) {
    await this.cell(table, row, field).dblclick()
    await this.cell(table, row, field).getByRole('textbox').fill(text)
    await this.page.keyboard.press('Enter')
  }

  /** Copies the text as a user would, clicks the cell and pastes. */
  async paste(text: string, cell: Locator) {
    await this.page.evaluate((copied) => {
      const area = document.body.appendChild(
        Object.assign(document.createElement('textarea'), { value: copied, id: 'copied' }),
      )
      area.select()
    }, text)
    await this.page.keyboard.press('ControlOrMeta+c')
    await this.page.locator('#copied').evaluate((area) => area.remove())
    await cell.click()
    await this.page.keyboard.press('ControlOrMeta+v')
  }

  get rules() {
    return this.page.getByRole('dialog', { name: 'Loading rules' })
  }

  async openRules() {
    await this.page.getByRole('button', { name: /^Loading rules/ }).click()
  }

  async addRules(...names: string[]) {
    await this.openRules()
    for (const name of names) await this.rules.getByRole('checkbox', { name }).check()
    await this.rules.getByRole('button', { name: 'Done' }).click()
  }

  async saved() {
    await this.page.getByText('All changes saved').waitFor()
  }

  async optimise() {
    await this.page.getByRole('button', { name: 'Optimise', exact: true }).click()
  }

  async optimiseWith(fill: (dialog: Locator) => Promise<unknown>) {
    await this.page.getByRole('button', { name: 'Choose goals and time' }).click()
    await fill(this.page.getByRole('dialog'))
    await this.page.getByRole('dialog').getByRole('button', { name: 'Optimise' }).click()
  }

  async optimiseFor(seconds: number) {
    await this.optimiseWith((dialog) => dialog.getByLabel('Search for at most').fill(String(seconds)))
  }
}

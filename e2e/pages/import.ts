import type { Page } from '@playwright/test'

export class ImportPage {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog', { name: 'Check the import' })
  }

  get importButton() {
    return this.dialog.getByRole('button', { name: 'Import', exact: true })
  }

  get questions() {
    return this.dialog.getByRole('group', { name: 'Question' })
  }

  get warnings() {
    return this.dialog.getByRole('list', { name: 'Warnings' })
  }

  /** One figure of the summary. */
  figure(label: string) {
    return this.dialog.getByRole('region', { name: 'What was understood' }).locator(`dt:text-is("${label}") + dd`)
  }

  column(header: string) {
    return this.dialog.getByLabel(`Read “${header}” as`)
  }

  fieldOf(header: string) {
    return this.column(header).locator('option:checked')
  }

  /** Gives an answer, and waits until the preview follows it. */
  async answer(name: string | RegExp) {
    await this.questions.getByRole('button', { name }).click()
    await this.questions.getByRole('button', { name, pressed: true }).waitFor()
  }
}

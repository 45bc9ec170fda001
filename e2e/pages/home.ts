import type { Driver } from './driver'
import { ImportPage } from './import'

export class HomePage {
  constructor(private readonly app: Driver) {}

  get dialog() {
    return new ImportPage(this.app.page).dialog
  }

  async chooseFiles(...paths: string[]) {
    await this.app.running.giveFiles(paths, () => this.app.button('Import files').click())
  }

  async confirmImport() {
    await new ImportPage(this.app.page).importButton.click()
    await this.dialog.waitFor({ state: 'hidden' })
    await this.app.page.getByLabel('Shipment name').waitFor()
  }

  async open(shipment: object) {
    await this.chooseFiles(this.app.file('shipment.json', shipment))
    await this.confirmImport()
  }

  async visit() {
    await this.app.page.getByRole('link', { name: 'Loadfront home' }).click()
  }

  recent(name: string) {
    return this.app.page.getByRole('link', { name, exact: true })
  }
}

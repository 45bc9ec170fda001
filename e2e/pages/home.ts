import type { Driver } from './driver'

export class HomePage {
  constructor(private readonly app: Driver) {}

  get dialog() {
    return this.app.page.getByRole('dialog', { name: 'Check the import' })
  }

  async chooseFiles(...paths: string[]) {
    await this.app.running.giveFiles(paths, () => this.app.button('Import files').click())
  }

  async confirmImport() {
    await this.dialog.getByRole('button', { name: 'Import', exact: true }).click()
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

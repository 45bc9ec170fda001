import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'
import type { App } from '../support/app'

export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  const document = await getDocument({ data: new Uint8Array(bytes) }).promise
  const pages = Array.from({ length: document.numPages }, async (_, index) => {
    const { items } = await (await document.getPage(index + 1)).getTextContent()
    return items
      .map((item) => ('str' in item ? item.str : ''))
      .join(' ')
      .replace(/\s+/g, ' ')
  })
  return Promise.all(pages)
}

export class PlanPage {
  constructor(private readonly app: App) {}

  total(name: string) {
    return this.app.page.locator(`[data-total="${name}"] .value`)
  }

  vehicle(number: number) {
    return this.app.page.locator(`[data-bin="${number}"]`)
  }

  piece(vehicle: number, number: number) {
    return this.vehicle(vehicle).locator(`[data-piece="${number}"]`).first()
  }

  async savePdf() {
    if (!(await this.app.page.getByRole('dialog', { name: 'Export' }).isVisible()))
      await this.app.button('Export').click()
    const { name, bytes } = await this.app.running.takeFile(() => this.app.button('Save PDF').click())
    return { name, text: (await pdfPages(bytes)).join('\n') }
  }
}

import type { App } from './app'

/** The open shipment, as it is saved to a file. */
export async function savedFile(app: App) {
  // Home has a More menu too.
  await app.page.getByLabel('Shipment name').waitFor()
  const { bytes } = await app.running.takeFile(() => app.choose('More', 'Save as a file'))
  return JSON.parse(bytes.toString())
}

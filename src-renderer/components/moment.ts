const MOMENT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' })

/** When something happened, on this computer's clock. A shipment's own times have no zone and go through `Wording`. */
export function formatMoment(iso: string): string {
  return MOMENT.format(new Date(iso))
}

import { LoadfrontError } from '../basics/errors'

/** The largest inputs that are accepted. Each lies well above a real day's shipment. */
export const LIMITS = {
  pieces: 100_000,
  binTypes: 200,
  palletTypes: 50,
  /** Of one rate card, and of one zone. */
  zones: 5000,
  bands: 250,
  cardLanes: 200_000,
  /** The bands of all zones of all cards. */
  prices: 400_000,
  fileBytes: 50 * 1024 * 1024,
  textLength: 500,
  /** Sums of sizes and prices below this keep their decimals in a double. */
  magnitude: 1e12,
} as const

export function checkFileSize(name: string, size: number): void {
  if (size > LIMITS.fileBytes) {
    throw new LoadfrontError('input', `${name} is larger than ${LIMITS.fileBytes / 2 ** 20} MB, which is the limit.`)
  }
}

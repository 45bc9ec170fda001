import type { BinType } from './shipment'

/** In mm: the insides of ISO containers of 20, 40 and 45 ft, which differ a little from maker to maker. */
const ISO_WIDTH = 2345
const ISO_LENGTHS = [5895, 12_030, 13_555]
const ISO_LEEWAY = 25

/** A container rests on its two ends, where a vehicle's front axle never stands. */
export function areSupports(axles: readonly { position?: unknown }[]): boolean {
  return axles.length === 2 && axles[0].position === 0
}

/** By its supports, or without any by its floor. `unitInMm` is absent where the unit of length is not known. */
export function isContainer({ axles, width = 0, length = 0 }: BinType, unitInMm: number = NaN): boolean {
  if (axles) return areSupports(axles)
  const isAbout = (size: number, iso: number): boolean => Math.abs(size * unitInMm - iso) <= ISO_LEEWAY
  return isAbout(width, ISO_WIDTH) && ISO_LENGTHS.some((iso) => isAbout(length, iso))
}

import { withMeasure } from '@shared/fields/versions'
import { shipmentJson } from '../export/json'
import type { Command } from './flags'
import { INPUT_FLAGS, readInput } from './input'

export const convert: Command = {
  summary: 'Prints the shipment JSON that was understood.',
  usage: ['convert --items FILE --bins FILE [--products FILE] [--map FIELD=HEADER]... [options]', 'convert FILE'],
  flags: { ...INPUT_FLAGS, seed: { value: 'N', help: "For the times added to one of Baldi's instances (default 1)" } },
  async run(flags) {
    const shipment = await readInput(flags)
    // The worst delay may need a lower version than the file had.
    process.stdout.write(shipmentJson(flags.text('lateness') === 'worst' ? withMeasure(shipment, 'worst') : shipment))
  },
}

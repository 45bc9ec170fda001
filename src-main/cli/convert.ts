import { shipmentJson } from '../export/json'
import type { Command } from './flags'
import { INPUT_FLAGS, readInput } from './input'

export const convert: Command = {
  summary: 'Prints the shipment JSON that was understood.',
  usage: ['convert --items FILE --bins FILE [--map FIELD=HEADER]... [options]', 'convert FILE'],
  flags: { ...INPUT_FLAGS, seed: { value: 'N', help: "For the times added to one of Baldi's instances (default 1)" } },
  run: async (flags) => void process.stdout.write(shipmentJson(await readInput(flags))),
}

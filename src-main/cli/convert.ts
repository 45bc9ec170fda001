import { shipmentJson } from '../export/json'
import type { Command } from './flags'
import { INPUT_FLAGS, readInput } from './input'

export const convert: Command = {
  summary: 'Prints the shipment JSON that was understood.',
  usage: ['convert --items FILE --bins FILE [--map FIELD=HEADER]... [options]', 'convert FILE'],
  flags: INPUT_FLAGS,
  run: async (flags) => void process.stdout.write(shipmentJson(await readInput(flags))),
}

import { FAMILIES, generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance, type LineRecipe } from '@shared/instances/line-classes'
import { LIMITS } from '@shared/model/limits'
import type { Shipment } from '@shared/model/shipment'
import { shipmentJson } from '../export/json'
import { writeFileAtomically } from '../files/atomic-write'
import { usageError, type Command, type Flags } from './flags'

function generated(flags: Flags): Shipment {
  const seed = flags.whole('seed', 0) ?? 1
  const family = flags.whole('family', 1, FAMILIES.length)
  if (flags.has('class') === flags.has('family') || flags.positionals.length)
    throw usageError('Give either --class or --family. See --help.')
  const foreign = (family ? ['items', 'sizes', 'bins', 'compulsory'] : ['random-weights']).find((name) =>
    flags.has(name),
  )
  if (foreign) throw usageError(`--${foreign} goes with ${family ? '--class' : '--family'}.`)
  if (family) return generateFloorInstance(family, seed, flags.has('random-weights'))
  if (flags.has('compulsory') && flags.text('class') !== '3') throw usageError('--compulsory goes with --class 3.')
  return generateLineInstance({
    class: flags.whole('class', 0, 3) as LineRecipe['class'],
    sizes: flags.whole('sizes', 1, 3) as LineRecipe['sizes'],
    items: flags.whole('items', 1, LIMITS.pieces),
    bins: flags.text('bins'),
    compulsory: flags.whole('compulsory', 0, 100),
    seed,
  })
}

export const generate: Command = {
  summary: "Prints a seeded instance of the dissertation's kinds as a shipment file.",
  usage: ['generate --class 0|1|2|3 [options]', 'generate --family N [options]'],
  flags: {
    class: { value: '0|1|2|3', help: '1D: all compulsory, optional, more profitable, or mixed' },
    items: { value: 'N', help: 'How many (default 50, and 500 in class 3)' },
    sizes: { value: '1|2|3', help: 'Sizes from 1, 20 or 50 up to 100 (default 1)' },
    bins: { choices: ['A', 'B'], help: 'Three bin types or five (default A)' },
    compulsory: { value: 'PERCENT', help: 'In class 3, the items that must go (default 50)' },
    family: { value: 'N', help: '2D: a family from 1 to 18' },
    'random-weights': { help: 'In 2D, weights from 0 to 100 and not by area' },
    seed: { value: 'N', help: 'The seed (default 1)' },
    out: { value: 'FILE', help: 'Write to a file' },
  },
  async run(flags) {
    const [json, path] = [shipmentJson(generated(flags)), flags.text('out')]
    if (path) await writeFileAtomically(path, json)
    else process.stdout.write(json)
  },
}

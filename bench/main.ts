import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { ablation } from './ablation'
import { balance } from './balance'
import { days } from './days'
import { fronts } from './fronts'
import { importing } from './import'
import { lateness } from './lateness'
import { pallets } from './pallets'
import { proofs } from './proofs'
import { qualityAgainstTime } from './quality'
import { rates } from './rates'
import { replan } from './replan'
import { scale } from './scale'
import { generatedShipments, shipmentsIn } from './shipments'

const USAGE = `Usage: npm run bench -- [FOLDER] [--suite quality|replan|scale|balance|screens|import] [--seconds N]
       npm run bench -- --suite fronts|days|lateness|rates|pallets [--seconds N] [--from SEED]
       npm run bench -- --suite ablation [--from SEED]
       npm run bench -- --suite proofs [--shipments N] [--from SEED] [--plain|--late|--priced]`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: 'string', default: 'quality' },
    seconds: { type: 'string' },
    shipments: { type: 'string', default: '2000' },
    from: { type: 'string', default: '1' },
    plain: { type: 'boolean', default: false },
    late: { type: 'boolean', default: false },
    priced: { type: 'boolean', default: false },
    help: { type: 'boolean' },
  },
})
const seconds = (usual: number): number => Number(values.seconds ?? usual)
const [folder] = positionals
const [shipments, from] = [Number(values.shipments), Number(values.from)]
const numbersAreValid = seconds(1) > 0 && shipments > 0 && [shipments, from].every(Number.isSafeInteger)

const SUITES: Record<string, () => Promise<string>> = {
  quality: () => qualityAgainstTime(folder ? shipmentsIn(folder) : generatedShipments(), seconds(10)),
  fronts: () => fronts(seconds(10), from),
  days: () => days(seconds(10), from),
  lateness: () => lateness(seconds(10), from),
  rates: () => rates(seconds(10), from),
  pallets: () => pallets(seconds(9), from),
  import: () => importing(),
  ablation: () => ablation(from),
  replan: () => replan(seconds(10)),
  scale: () => scale(seconds(10)),
  screens: async () => (await import('./screens')).screens(),
  balance: () => balance(seconds(5)),
  proofs: () => proofs(shipments, from, (['priced', 'late', 'plain'] as const).find((kind) => values[kind]) ?? 'mixed'),
}

if (values.help || !Object.hasOwn(SUITES, values.suite) || !numbersAreValid) {
  console.log(USAGE)
  process.exitCode = values.help ? 0 : 2
} else {
  console.log(`${values.suite} on ${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`)
  console.log(await SUITES[values.suite]())
}

import { toFailure, type FailureKind } from '@shared/basics/errors'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { version } from '../../package.json'
import { appPaths } from '../app-paths'
import { childProcessSpawner } from '../optimiser/processes/worker-process'
import { WorkerReserve } from '../optimiser/processes/worker-reserve'
import { Flags, helpOf, usageError, type Command } from './flags'

const paths = appPaths(dirname(fileURLToPath(import.meta.url)))
const workers = new WorkerReserve(childProcessSpawner(paths.worker))

/** Loaded on demand, so that `solve` neither waits for SQLite nor needs it. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  solve: async () => {
    // They start while the rest is loaded and the shipment is read.
    workers.fill()
    return (await import('./solve')).solve(workers.lend)
  },
  check: async () => (await import('./check')).check,
  convert: async () => (await import('./convert')).convert,
  generate: async () => (await import('./generate')).generate,
  serve: async () => (await import('./serve')).serve(paths),
}

const OVERVIEW = `Loadfront ${version}: load planning with the whole trade-off between cost, lateness and balance.

Commands:
  solve      Find the front of plans for a shipment, and export one
  check      Validate a result file, from Loadfront or from anywhere else
  convert    Print the shipment JSON that was understood from tables
  generate   Print a seeded test instance
  serve      Run the app in a browser

"loadfront COMMAND --help" lists a command's options.
Exit codes: 0 done, 2 bad input or usage, 3 no feasible plan, 4 an invalid result, 1 anything else.`

const EXIT_CODES: Record<FailureKind, number> = { input: 2, 'not-found': 2, infeasible: 3, storage: 1, internal: 1 }
const MOST_PROBLEMS = 1000

async function main([name, ...args]: string[]): Promise<void> {
  if (name === '--version' || name === '-v') return console.log(version)
  if (name === '--help' || name === '-h' || name === 'help') return console.log(OVERVIEW)
  if (!Object.hasOwn(COMMANDS, name))
    throw usageError(`${name ? `There is no command "${name}".` : 'Name a command.'}\n\n${OVERVIEW}`)
  const command = await COMMANDS[name]()
  if (args.includes('--help') || args.includes('-h')) return console.log(helpOf(command))
  return command.run(new Flags(args, command.flags))
}

function report(error: unknown): void {
  const { kind, message, problems } = toFailure(error)
  const lines = problems.slice(0, MOST_PROBLEMS).map((problem) => `  ${problem.message}`)
  if (problems.length > MOST_PROBLEMS) lines.push(`  and ${problems.length - MOST_PROBLEMS} more`)
  // A file's own text must not be able to drive the terminal.
  console.error([`loadfront: ${message}`, ...lines].join('\n').replace(/[^\P{Cc}\n]/gu, ' '))
  process.exitCode = EXIT_CODES[kind]
}

// The launcher holds a channel, which closes if it is killed.
process.on('disconnect', () => process.exit(1))
process.channel?.unref()
// A reader such as `head` may close the pipe, and the files must still be written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || report(error))
main(process.argv.slice(2))
  .catch(report)
  .finally(() => workers.close())

import { fork } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { studyJobs } from './jobs'
import { excessPlot } from './plots'
import { groupsOf, studyTables } from './tables'
import { runTrial, type Trial } from './trial'

const USAGE =
  'Usage: npm run study -- [DATA_FOLDER] [--out FOLDER] [--seconds N] [--seed N] [--processes N] [--only REGEX] [--redo REGEX]'
const text = { type: 'string' } as const
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: text, seconds: text, seed: text, processes: text, only: text, redo: text, help: { type: 'boolean' } },
})
const jobs = studyJobs(positionals[0]).filter(({ key }) => new RegExp(values.only ?? '').test(key))
const out = values.out ?? join('study-results', positionals[0] ? 'published' : 'generated')
const journal = join(out, 'trials.jsonl')

/** A line that an interruption cut short is left out, and its trial is run again. Of two for one trial, the later counts. */
function readJournal(): Map<string, Trial> {
  const lines = existsSync(journal)
    ? readFileSync(journal, 'utf8')
        .split('\n')
        .filter((line) => line.endsWith(']}'))
    : []
  return new Map(lines.map((line): Trial => JSON.parse(line)).map((trial) => [trial.key, trial]))
}

async function conduct(): Promise<void> {
  mkdirSync(out, { recursive: true })
  const trials = readJournal()
  const isStale = (key: string): boolean => values.redo !== undefined && new RegExp(values.redo).test(key)
  const waiting = [...jobs.keys()].filter((index) => !trials.has(jobs[index].key) || isStale(jobs[index].key))
  console.error(`${waiting.length} of ${jobs.length} trials to run`)
  const work = async (): Promise<void> => {
    const child = fork(import.meta.filename, process.argv.slice(2))
    child.on('exit', (code) => code && process.exit(code))
    for (let index; (index = waiting.shift()) !== undefined;) {
      child.send(index)
      const [trial] = await once(child, 'message')
      trials.set(trial.key, trial)
      appendFileSync(journal, `\n${JSON.stringify(trial)}`)
      if (process.stderr.isTTY) process.stderr.write(`\r${waiting.length} left `)
    }
    child.disconnect()
  }
  await Promise.all(
    Array.from({ length: Math.min(waiting.length, Number(values.processes ?? availableParallelism())) }, work),
  )

  const done = jobs.map((job) => ({ ...job, trial: trials.get(job.key) as Trial }))
  writeFileSync(join(out, 'tables.md'), studyTables(done))
  for (const dimensions of [1, 2] as const)
    writeFileSync(join(out, `study-${dimensions}d.svg`), excessPlot(groupsOf(done, dimensions)))
  const perInstance = done.map(({ instance, method, trial }) =>
    [
      `"${instance.name}"`,
      `"${method}"`,
      trial.cost,
      trial.bound,
      trial.front.length,
      trial.seconds,
      instance.published?.cost,
      instance.published?.bound,
    ].join(),
  )
  writeFileSync(
    join(out, 'instances.csv'),
    ['instance,method,cost,lp_bound,plans,seconds,published_cost,published_lp_bound', ...perInstance, ''].join('\n'),
  )
  console.log(`Tables and plots are in ${out}`)
}

if (values.help) console.log(USAGE)
else if (process.send)
  process.on('message', async (index: number) =>
    process.send?.(await runTrial(jobs[index], Number(values.seconds ?? 1), Number(values.seed ?? 1))),
  )
else await conduct()

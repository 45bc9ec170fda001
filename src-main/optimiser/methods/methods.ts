import { anneal } from './anneal'
import { balance } from './balance'
import { beam } from './beam'
import { blocks } from './blocks'
import { bulk } from './bulk'
import { fleet } from './fleet'
import type { Findings } from './method'
import { orders } from './orders'
import { overload } from './overload'
import { patterns } from './patterns'
import { rates } from './rates'
import { regroup } from './regroup'
import { reload } from './reload'
import { repair } from './repair'
import { squeeze } from './squeeze'
import { sweep } from './sweep'
import { tidy } from './tidy'

/** Of those that offer to sketch or to open a level, the first does. */
export const LEVEL_METHODS = {
  orders,
  bulk,
  overload,
  fleet,
  rates,
  regroup,
  patterns,
  blocks,
  reload,
  beam,
  squeeze,
  anneal,
}

export const METHODS = { ...LEVEL_METHODS, sweep, repair, tidy, balance }

export type LevelMethodName = keyof typeof LEVEL_METHODS
export type MethodName = keyof typeof METHODS

export type Job<Name extends MethodName = MethodName> = {
  [One in Name]: { method: One } & Parameters<(typeof METHODS)[One]['run']>[1]
}[Name]

/** One that looks for cheaper plans or for bounds, and does not just improve one plan. */
export type CostJob = Job<Exclude<MethodName, 'tidy' | 'balance'>>

export function isCostJob<Given extends Job>(job: Given): job is Given & CostJob {
  return job.method !== 'balance' && job.method !== 'tidy'
}

/** With `part`, the task is for that part of the shipment. */
export type Task = Job & { seed: number; part?: number }

export type Report = Findings & { milliseconds: number }

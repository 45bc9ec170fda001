import { readFileSync } from 'node:fs'
import { maxOf } from '@shared/basics/numbers'

/** The highest resident memory of any child so far, in MB. It reads /proc, and is NaN where there is none. */
function workerMemory(): number {
  try {
    const children = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').trim().split(' ')
    return maxOf(
      children,
      (child) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))?.[1] ?? 0) / 1024,
    )
  } catch {
    return NaN
  }
}

/** What the work returns, and in MB the most that any worker took meanwhile and that this process has taken so far. */
export async function withMemory<Answer>(
  work: () => Promise<Answer>,
): Promise<[Answer, worker: number | string, main: number]> {
  let memory = 0
  const timer = setInterval(() => (memory = Math.max(memory, workerMemory() || 0)), 250)
  const answer = await work().finally(() => clearInterval(timer))
  return [answer, Math.round(memory) || '', Math.round(process.resourceUsage().maxRSS / 1024)]
}

import type { ApiEvent, Bridge } from '@shared/api/api'
import { createBirpc } from 'birpc'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { apiOver } from './harness'

/** The built browser host as a process of its own, with a client on its socket. */
export async function serveApp(data: string) {
  const child = spawn(process.execPath, ['out/main/cli.js', 'serve', '--data', data], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(child, 'exit')
  const kill = async () => void (child.kill('SIGKILL'), await ended)
  onTestFinished(kill)
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), ended])
  const socket = new WebSocket(String(address).replace('http', 'ws').replace('/?', '/rpc?'))
  const events: ApiEvent[] = []
  const rpc = createBirpc<Pick<Bridge, 'call'>, object>(
    { event: (event: ApiEvent) => events.push(event) },
    {
      post: (text) => socket.send(text),
      on: (receive) => socket.on('message', receive),
      serialize: JSON.stringify,
      deserialize: (text) => JSON.parse(String(text)),
    },
  )
  socket.on('close', () => rpc.$close()).on('error', () => {})
  await once(socket, 'open')
  return { api: apiOver((method, args) => rpc.call(method as never, args as never)), events, kill, pid: child.pid! }
}

/** The living processes, each with its parent. */
export function processes(): { pid: number; parent: number }[] {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
  return rows
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }))
}

import type { ApiEvent, SaveOutcome } from '@shared/api/api'
import { LoadfrontError, toFailure } from '@shared/basics/errors'
import { LIMITS } from '@shared/model/limits'
import { createBirpc } from 'birpc'
import { once } from 'node:events'
import { createServer, STATUS_CODES } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import type { AppPaths } from '../app-paths'
import { assetFinder } from '../files/assets'
import { fileLog } from '../files/log'
import { childProcessSpawner } from '../optimiser/processes/worker-process'
import { toFileData, type OutputFile } from '../services/host'
import { openServices, type Services } from '../services/services'
import { addressOf, Guard } from './guard'

export interface BrowserHost {
  url: string
  close(): Promise<void>
}

type Listener = (event: ApiEvent) => void

async function download(file: OutputFile): Promise<SaveOutcome> {
  return { kind: 'download', file: toFileData(file), warnings: file.warnings ?? [] }
}

function attach(socket: WebSocket, services: Services, listeners: Set<Listener>): void {
  const functions = Object.assign(Object.create(null), { call: services.call })
  const page = createBirpc<{ event: Listener }>(functions, {
    post: (data) => socket.send(data),
    on: (receive) =>
      socket.on('message', (data) =>
        Promise.resolve()
          .then(() => receive(String(data)))
          .catch(() => socket.close(1007)),
      ),
    serialize: JSON.stringify,
    deserialize: JSON.parse,
    eventNames: ['event'],
  })
  const listener: Listener = (event) => void page.event(event)
  listeners.add(listener)
  socket.on('close', () => listeners.delete(listener))
  socket.on('error', () => socket.terminate())
}

/** The app for a browser on this computer, and no other. */
export async function startServer(port: number, dataDirectory: string, paths: AppPaths): Promise<BrowserHost> {
  const guard = new Guard()
  const findAsset = assetFinder(paths.renderer)
  const listeners = new Set<Listener>()
  const services = openServices(dataDirectory, {
    spawnWorker: childProcessSpawner(paths.worker),
    emit: (event) => listeners.forEach((listener) => listener(event)),
    saveFile: download,
    chooseFiles: async () => null,
    log: fileLog(dataDirectory),
  })

  const server = createServer((request, response) => {
    const refusal = guard.refusal(request, false)
    const asset = refusal || request.method !== 'GET' ? undefined : findAsset(addressOf(request).pathname)
    if (asset) response.writeHead(200, { ...asset.headers, 'Set-Cookie': guard.cookie(request) }).end(asset.body)
    else
      response
        .writeHead(refusal ?? 404, { 'Content-Type': 'text/plain' })
        .end(refusal ? 'Open the address that Loadfront printed when it started.' : 'Not found.')
  })
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 3 * LIMITS.fileBytes })
  server.on('upgrade', (request, stream, head) => {
    const refusal = guard.refusal(request, true) ?? (addressOf(request).pathname === '/rpc' ? undefined : 404)
    stream.on('error', () => stream.destroy())
    if (refusal) stream.end(`HTTP/1.1 ${refusal} ${STATUS_CODES[refusal]}\r\nConnection: close\r\n\r\n`)
    else sockets.handleUpgrade(request, stream, head, (socket) => attach(socket, services, listeners))
  })

  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    await services.close()
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    throw new LoadfrontError(
      'input',
      `Port ${port} ${taken ? 'is in use' : `cannot be used (${toFailure(error).message})`}. Choose another with --port.`,
    )
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${guard.token}`,
    async close() {
      server.close().closeAllConnections()
      for (const socket of sockets.clients) socket.terminate()
      await services.close()
    },
  }
}

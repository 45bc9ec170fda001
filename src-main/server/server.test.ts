import { once } from 'node:events'
import { get } from 'node:http'
import { resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { appPaths } from '../app-paths'
import { temporaryFolder } from '../testing/harness'
import { startServer } from './server'

async function serve() {
  const host = await startServer(0, temporaryFolder(), appPaths(resolve('out/main')))
  onTestFinished(() => host.close())
  const { port, search, hostname } = new URL(host.url)
  const status = async (path: string, headers = {}) =>
    (await once(get({ host: hostname, port, path, headers }), 'response'))[0].resume().statusCode
  const socket = (query: string, options = {}) => new WebSocket(`ws://${hostname}:${port}/rpc${query}`, options)
  return { port, search, status, socket }
}

test('pages need the token, our own Host and our own Origin', async () => {
  const { port, search, status } = await serve()
  expect(await status(`/${search}`)).toBe(200)
  expect(await status('/')).toBe(401)
  expect(await status('/?token=wrong')).toBe(401)
  expect(await status(`/${search}`, { host: `other.example:${port}` })).toBe(403)
  expect(await status(`/${search}`, { origin: 'http://other.example' })).toBe(403)
})

test.each(['/../main/cli.js', '/%2e%2e/main/cli.js', '/assets/../../../package.json', '/..\\main\\cli.js', '/assets'])(
  '%s is not served',
  async (path) => {
    const { search, status } = await serve()
    expect(await status(path + search)).toBe(404)
  },
)

test('the socket needs the token and our own Origin, and survives nonsense', async () => {
  const { search, socket, status } = await serve()
  await expect(once(socket(''), 'open')).rejects.toThrow('401')
  await expect(once(socket(search, { origin: 'http://other.example' }), 'open')).rejects.toThrow('403')
  for (const nonsense of ['{', 'null', '{"t":"q","m":"call","a":5}', '{"t":"q","i":"1","m":"constructor","a":[]}']) {
    const open = socket(search)
    await once(open, 'open')
    open.send(nonsense)
    open.close()
    await once(open, 'close')
  }
  expect(await status(`/${search}`)).toBe(200)
})

test('a port that is taken is named', async () => {
  const { port } = await serve()
  await expect(startServer(Number(port), temporaryFolder(), appPaths(resolve('out/main')))).rejects.toThrow(
    `Port ${port} is in use`,
  )
})

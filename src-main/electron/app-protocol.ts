import { protocol, session } from 'electron'
import { assetFinder } from '../files/assets'

export const APP_URL = 'app://loadfront/'

/** Must be called before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

/** Serves the renderer, and shuts the window off from the network and from every permission. */
export function serveRenderer(directory: string): void {
  const findAsset = assetFinder(directory)
  protocol.handle('app', ({ url }) => {
    const asset = url.startsWith(APP_URL) ? findAsset(new URL(url).pathname) : undefined
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response('Not found.', { status: 404 })
  })
  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !/^(app|blob|data|devtools):/.test(url) }),
  )
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false))
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}

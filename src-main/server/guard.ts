import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export function addressOf({ url = '' }: IncomingMessage): { pathname: string; token: string | null } {
  const [pathname, query] = url.split('?')
  return { pathname, token: new URLSearchParams(query).get('token') }
}

/** Keeps out other users of this computer, who lack the token, and other sites in this browser, by Host and Origin. */
export class Guard {
  readonly token = randomBytes(24).toString('base64url')

  /** The page's own files are fetched without the token in their address, so it is handed back as a cookie. */
  cookie({ socket }: IncomingMessage): string {
    return `loadfront-${socket.localPort}=${this.token}; HttpOnly; SameSite=Strict; Path=/`
  }

  /** The status with which to refuse a request, if it must be refused. A socket needs the token in its address. */
  refusal(request: IncomingMessage, isSocket: boolean): 401 | 403 | undefined {
    const { host, origin, cookie = '' } = request.headers
    const port = request.socket.localPort
    if (host !== `127.0.0.1:${port}` && host !== `localhost:${port}`) return 403
    if (origin !== undefined && origin !== `http://${host}`) return 403
    const remembered = isSocket ? undefined : new RegExp(`(?:^|; )loadfront-${port}=([\\w-]+)`).exec(cookie)?.[1]
    const [given, own] = [addressOf(request).token ?? remembered ?? '', this.token].map((token) => Buffer.from(token))
    return given.length === own.length && timingSafeEqual(given, own) ? undefined : 401
  }
}

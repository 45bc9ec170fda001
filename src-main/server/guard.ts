import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export function addressOf({ url = '' }: IncomingMessage): { pathname: string; token: string | null } {
  const [pathname, query] = url.split('?')
  return { pathname, token: new URLSearchParams(query).get('token') }
}

function matches(given: string | null | undefined, secret: string): boolean {
  const [a, b] = [given ?? '', secret].map((text) => Buffer.from(text))
  return a.length === b.length && timingSafeEqual(a, b)
}

/** Keeps out other users of this computer, who lack the token, and other sites in this browser, by Host and Origin. */
export class Guard {
  readonly token = randomBytes(24).toString('base64url')
  /** Cookies also go to other servers on this computer, so this one opens the page's files and never the data. */
  private readonly pass = randomBytes(24).toString('base64url')

  /** The page's own files are fetched without the token in their address. */
  cookie({ socket }: IncomingMessage): string {
    return `loadfront-${socket.localPort}=${this.pass}; HttpOnly; SameSite=Strict; Path=/`
  }

  /** The status with which to refuse a request, if it must be refused. A socket needs the token in its address. */
  refusal(request: IncomingMessage, isSocket: boolean): 401 | 403 | undefined {
    const { host, origin, cookie = '' } = request.headers
    const port = request.socket.localPort
    if (host !== `127.0.0.1:${port}` && host !== `localhost:${port}`) return 403
    if (origin !== undefined && origin !== `http://${host}`) return 403
    const { pathname, token } = addressOf(request)
    if (isSocket || pathname === '/') return matches(token, this.token) ? undefined : 401
    const pass = new RegExp(`(?:^|; )loadfront-${port}=([\\w-]+)`).exec(cookie)?.[1]
    return matches(token, this.token) || matches(pass, this.pass) ? undefined : 401
  }
}

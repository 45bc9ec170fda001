import { spawn } from 'node:child_process'
import { resolve } from 'node:path'
import { defaultDataDirectory, type AppPaths } from '../app-paths'
import { startServer } from '../server/server'
import { usageError, type Command } from './flags'

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  }
  const [command, ...args] = openers[process.platform] ?? ['xdg-open']
  // The address has been printed, so a missing opener needs no message.
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref()
}

export const serve = (paths: AppPaths): Command => ({
  summary: 'Runs the app for a browser on this computer, and prints its address.',
  usage: ['serve [--port N] [--data DIR] [--open]'],
  flags: {
    port: { value: 'N', help: 'The port on 127.0.0.1 (default any that is free)' },
    data: { value: 'DIR', help: "The data folder (default the desktop app's)" },
    open: { help: 'Open the address in the default browser' },
  },
  async run(flags) {
    if (flags.positionals.length) throw usageError(`serve takes no "${flags.positionals[0]}". See --help.`)
    const host = await startServer(
      flags.whole('port', 0, 65_535) ?? 0,
      resolve(flags.text('data') ?? defaultDataDirectory()),
      paths,
    )
    const stopping = new Promise((stop) =>
      ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, stop)),
    )
    console.log(`${host.url}\nLoadfront is running at that address. Press Ctrl-C to stop it.`)
    if (flags.has('open')) openInBrowser(host.url)
    await stopping
    await host.close()
  },
})

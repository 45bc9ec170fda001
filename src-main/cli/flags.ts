import { LoadfrontError } from '@shared/basics/errors'
import { parseArgs } from 'node:util'

export interface Flag {
  /** What the value is called in the help. A flag without one is a switch. */
  value?: string
  help: string
  choices?: readonly string[]
  repeats?: boolean
}

export interface Command {
  usage: string[]
  summary: string
  flags: Record<string, Flag>
  run(flags: Flags): Promise<void>
}

export function usageError(message: string): LoadfrontError {
  return new LoadfrontError('input', message)
}

/** A command's arguments, checked against its flags. */
export class Flags {
  readonly positionals: string[]
  private readonly values: Record<string, unknown>

  constructor(args: string[], flags: Record<string, Flag>) {
    const options = Object.entries(flags).map(([name, { value, choices, repeats }]) => [
      name,
      { type: value || choices ? 'string' : 'boolean', multiple: Boolean(repeats) },
    ])
    try {
      const parsed = parseArgs({ args, options: Object.fromEntries(options), allowPositionals: true })
      this.values = parsed.values
      this.positionals = parsed.positionals
    } catch (error) {
      throw usageError(`${(error as Error).message.split(/\. To specify|\n/)[0]}. See --help.`)
    }
    for (const [name, { choices }] of Object.entries(flags)) {
      const value = this.text(name)
      if (value !== undefined && choices && !choices.includes(value))
        throw usageError(`--${name} must be ${choices.join(' or ')}, not "${value}".`)
    }
  }

  has(name: string): boolean {
    return this.values[name] !== undefined
  }

  /** The type parameter is for a flag with choices. */
  text<Value extends string = string>(name: string): Value | undefined {
    return this.values[name] as Value | undefined
  }

  list(name: string): string[] {
    return (this.values[name] as string[] | undefined) ?? []
  }

  number(name: string, least: number, most: number): number | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    const value = text.trim() ? Number(text) : NaN
    if (!(value >= least && value <= most))
      throw usageError(`--${name} must be a number from ${least} to ${most}, not "${text}".`)
    return value
  }

  whole(name: string, least: number, most: number = Number.MAX_SAFE_INTEGER): number | undefined {
    const value = this.number(name, least, most)
    if (value !== undefined && !Number.isInteger(value))
      throw usageError(`--${name} must be a whole number, not ${value}.`)
    return value
  }
}

export function helpOf({ usage, summary, flags }: Command): string {
  const lines = Object.entries(flags).map(([name, { value, choices, help }]) => {
    const left = `  --${name} ${value ?? choices?.join('|') ?? ''}`
    return left.length > 30 ? `${left}\n${' '.repeat(32)}${help}` : `${left.padEnd(32)}${help}`
  })
  return `${summary}\n\nUsage:\n${usage.map((line) => `  loadfront ${line}`).join('\n')}\n\nOptions:\n${lines.join('\n')}`
}

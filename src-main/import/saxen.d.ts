/** The package has no types. These are the parts in use. */
declare module 'saxen' {
  export function decode(text: string): string
  export class Parser {
    on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): this
    on(event: 'closeTag' | 'text' | 'cdata', handler: (value: string) => void): this
    write(xml: string): this
    end(): void
  }
}

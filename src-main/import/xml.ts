import { Parser } from 'saxen'

export type Attributes = Record<string, string | undefined>

/** Tags come without their prefix. Text and attributes keep their entities, which `unescapeXml` resolves. */
export interface XmlHandlers {
  open: (tag: string, attributes: () => Attributes) => void
  close?: (tag: string) => void
  text?: (escaped: string) => void
}

export { decode as unescapeXml } from 'saxen'

const SLICE = 2 ** 20

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true'

/** Reads in slices and builds no tree, so a handler can refuse a huge part early. Throws on broken XML. */
export function walkXml(part: Buffer | undefined, { open, close, text }: XmlHandlers): void {
  if (!part) return
  const parser = new Parser().on('openTag', (name, attributes) => open(localName(name), attributes))
  if (close) parser.on('closeTag', (name) => close(localName(name)))
  if (text) parser.on('text', text).on('cdata', (raw) => text(raw.replaceAll('&', '&amp;').replaceAll('<', '&lt;')))
  // A slice ends before a tag, so it splits no character and no text.
  for (let at = part.indexOf('<'), end; at >= 0 && at < part.length; at = end) {
    end = part.indexOf('<', at + SLICE)
    if (end < 0) end = part.length
    parser.write(part.toString('utf8', at, end))
  }
  parser.end()
}

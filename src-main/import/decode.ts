import { isUtf8 } from 'node:buffer'
import { LoadfrontError } from '@shared/basics/errors'
import type { ImportQuestion } from '@shared/api/import'

export interface DecodedText {
  text: string
  note?: string
  question?: ImportQuestion
}

const CODE_PAGES: Record<string, string> = {
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  shift_jis: 'Japanese',
  gbk: 'Chinese',
  big5: 'Traditional Chinese',
}

/** What other code pages look like when they are read as Western: runs of accented letters, or signs inside words. */
const GARBLED =
  /[\u0080-\u009f]|[À-ÖØ-öø-ÿ]{3}|[^\0-\x7f]{4}|\p{L}[¹³¿£¥¾¼ƒ‚„†‡ˆ‰˜þðÞÐ]\p{L}|ý\p{L}{1,2}ý|[œæ]{2}|[£¥ƒ‚][À-ÿ]/u

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  const head = bytes.subarray(0, 400)
  const zeros = (parity: number): number => head.filter((byte, index) => !byte && index % 2 === parity).length
  return zeros(1) > head.length / 6 ? 'utf-16le' : zeros(0) > head.length / 6 ? 'utf-16be' : undefined
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (error) {
    if (error instanceof RangeError)
      throw new LoadfrontError('input', `"${encoding}" is not an encoding that Loadfront knows.`)
    return undefined
  }
}

function codePageQuestion(name: string, bytes: Uint8Array, garbledAt: number): ImportQuestion {
  const isBreak = (byte: number): boolean => [9, 10, 13, 34, 44, 59].includes(byte)
  const start = bytes.subarray(0, garbledAt).findLastIndex(isBreak) + 1
  const rest = bytes.subarray(start, garbledAt + 12)
  const cell = rest.subarray(0, rest.some(isBreak) ? rest.findIndex(isBreak) : undefined).subarray(-18)
  return {
    choice: 'encoding',
    message: `${name} does not say which alphabet it uses. Which of these reads right?`,
    answers: Object.entries(CODE_PAGES).map(([value, region]) => ({
      value,
      label: `${new TextDecoder(value).decode(cell)} (${region})`,
    })),
  }
}

/** UTF-8 with some bytes of another encoding, as when lists are pasted together. Nothing if it is no such text. */
function mendedUtf8(bytes: Uint8Array, isMarked: boolean): DecodedText | undefined {
  const western = new TextDecoder('windows-1252')
  const raw = Buffer.from(bytes).toString('latin1')
  const runs = raw.match(/[\x80-\xff]+/g) ?? []
  const stray = runs.filter((run) => !isUtf8(Buffer.from(run, 'latin1')))
  const sound = runs.length - stray.length
  // Other alphabets hit on UTF-8 now and then, but they come in long runs.
  const areAccents = stray.every(({ length }) => length < 3) && runs.some((run) => /^\xc3[\x80-\xbf]$/.test(run))
  if (!isMarked && sound < 3 * stray.length && !areAccents && !(sound && stray.length === 1)) return undefined
  let first: number | undefined
  const text = raw.replace(
    /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|([\x80-\xff])/g,
    (found, lone: string | undefined, at: number) => {
      if (!lone) return Buffer.from(found, 'latin1').toString()
      first ??= at
      return western.decode(Buffer.from(lone, 'latin1')).replace(/[\x80-\x9f]/, '\ufffd')
    },
  )
  const line = raw.slice(0, first).split(/\r\n?|\n/).length
  return {
    text,
    note: `The file is UTF-8 but for some bytes, the first in line ${line}. Those were read as windows-1252 (Western).`,
  }
}

function decodeUnchecked(name: string, bytes: Uint8Array, chosen: string | undefined): DecodedText {
  const encoding = chosen ?? markedEncoding(bytes)
  const text = strictly(bytes, encoding ?? 'utf-8')
  if (text !== undefined) return { text }
  const mended = /^utf-?8$/i.test(encoding ?? 'utf-8') && mendedUtf8(bytes, encoding !== undefined)
  if (mended) return mended
  if (encoding) throw new LoadfrontError('input', `${name} is not valid ${encoding} text.`)
  const western = new TextDecoder('windows-1252').decode(bytes)
  const garbled = GARBLED.exec(western)
  if (garbled) return { text: western, question: codePageQuestion(name, bytes, garbled.index) }
  return { text: western, note: 'The file is not UTF-8, so it was read as windows-1252 (Western).' }
}

/** A byte-order mark decides, then strict UTF-8, then the Western code page. Detectors misread short files. */
export function decodeText(name: string, bytes: Uint8Array, encoding?: string): DecodedText {
  const decoded = decodeUnchecked(name, bytes, encoding)
  if (decoded.text.includes('\0')) {
    throw new LoadfrontError('input', `${name} is not a text file or an XLSX workbook. Save it as CSV or XLSX.`)
  }
  // Some programs write the mark twice, and DOS ended files with Ctrl-Z.
  const text = decoded.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n')
  return { ...decoded, text: text.endsWith('\x1a') ? text.slice(0, -1) : text }
}

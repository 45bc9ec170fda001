import { posix } from 'node:path'
import { builtInFormat, readFormat, type NumberFormat } from './number-formats'
import { isOn, localName, unescapeXml, walkXml, type Attributes } from './xml'

export interface CellStyle extends NumberFormat {
  isStruck: boolean
}

/** What the sheets of a workbook share. */
export interface Book {
  fileName: string
  strings: string[]
  styles: CellStyle[]
  countsFrom1904: boolean
  /** The program that wrote it left the formulas for Excel to calculate. */
  awaitsCalculation: boolean
  calculatesByHand: boolean
  /** In the order of the tabs, without those of charts, dialogs and macros. */
  tabs: { name: string; isHidden: boolean; part: Buffer }[]
}

/** Collects a text from its runs, without its phonetic guide, and without what is struck out beside a correction. */
export class RichText {
  private whole = ''
  private kept = ''
  private inText = false
  private inGuide = false
  private isStruck = false

  open(tag: string, attributes: () => Attributes): void {
    if (tag === 't') this.inText = !this.inGuide
    else if (tag === 'rPh') this.inGuide = true
    else if (tag === 'strike') this.isStruck = isOn(attributes().val ?? '1')
  }

  close(tag: string): void {
    if (tag === 't') this.inText = false
    else if (tag === 'rPh') this.inGuide = false
    else if (tag === 'r') this.isStruck = false
  }

  add(escaped: string): void {
    if (!this.inText) return
    this.whole += escaped
    if (!this.isStruck) this.kept += escaped
  }

  take(): string {
    const escaped = this.kept.trim() ? this.kept : this.whole
    this.whole = this.kept = ''
    return plainText(escaped)
  }
}

/** Besides XML's entities, a workbook writes characters as _x000D_. */
export function plainText(escaped: string): string {
  const text = unescapeXml(escaped)
  return text.includes('_x')
    ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text
}

function readStrings(part: Buffer | undefined): string[] {
  const strings: string[] = []
  const text = new RichText()
  walkXml(part, {
    open: (tag, attributes) => text.open(tag, attributes),
    close: (tag) => (tag === 'si' ? strings.push(text.take()) : text.close(tag)),
    text: (escaped) => text.add(escaped),
  })
  return strings
}

function readStyles(part: Buffer | undefined): CellStyle[] {
  const formats = new Map<number, NumberFormat>()
  const struckFonts: boolean[] = []
  const styles: CellStyle[] = []
  let list = ''
  walkXml(part, {
    open(tag, attributes) {
      if (['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) list = tag
      const { numFmtId = 0, formatCode = '', fontId = 0, val = '1' } = attributes()
      const id = Number(numFmtId)
      if (list === 'numFmts' && tag === 'numFmt') formats.set(id, readFormat(unescapeXml(formatCode)))
      else if (list === 'fonts' && tag === 'font') struckFonts.push(false)
      else if (list === 'fonts' && tag === 'strike') struckFonts[struckFonts.length - 1] = isOn(val)
      else if (list === 'cellXfs' && tag === 'xf')
        styles.push({ ...(formats.get(id) ?? builtInFormat(id)), isStruck: struckFonts[Number(fontId)] ?? false })
    },
  })
  return styles
}

interface Relationship {
  id?: string
  /** The last word of its address, which is the same in strict and in transitional workbooks. */
  type: string
  path: string
}

function relationshipsOf(parts: Map<string, Buffer>, source: string): Relationship[] {
  const { dir, base } = posix.parse(source)
  const found: Relationship[] = []
  walkXml(parts.get(posix.join(dir, '_rels', `${base}.rels`)), {
    open(_, attributes) {
      const { Id, Type = '', Target } = attributes()
      if (!Target) return
      const path = partName(posix.join(Target.startsWith('/') ? '' : dir, unescapeXml(Target)))
      found.push({ id: Id, type: posix.basename(Type), path })
    },
  })
  return found
}

/** Names of parts ignore case, and some programs write them with backslashes. */
export function partName(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()
}

/** Nothing for an archive that holds no workbook. */
export function readBook(fileName: string, parts: Map<string, Buffer>): Book | undefined {
  const main = relationshipsOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  const related = relationshipsOf(parts, main)
  const partOf = (kind: string): Buffer | undefined =>
    parts.get(related.find(({ type }) => type === kind)?.path ?? partName(`xl/${kind}.xml`))
  const tabs: Book['tabs'] = []
  const settings: Attributes = {}
  let isWorkbook = false
  walkXml(parts.get(main), {
    open(tag, attributes) {
      if (tag === 'workbook') isWorkbook = true
      if (tag === 'workbookPr' || tag === 'calcPr') Object.assign(settings, attributes())
      if (tag !== 'sheet') return
      const { name, state = 'visible' } = attributes()
      const id = Object.entries(attributes()).find(([key]) => localName(key) === 'id')?.[1]
      const { type = 'worksheet', path = '' } = related.find((one) => one.id === id) ?? {}
      if (!name || !id || type !== 'worksheet') return
      const part = parts.get(path)
      if (!part) throw new Error('A sheet is missing')
      tabs.push({ name: plainText(name), isHidden: state !== 'visible', part })
    },
  })
  if (!isWorkbook) return undefined
  return {
    fileName,
    strings: readStrings(partOf('sharedStrings')),
    styles: readStyles(partOf('styles')),
    countsFrom1904: isOn(settings.date1904),
    awaitsCalculation: isOn(settings.fullCalcOnLoad),
    calculatesByHand: settings.calcMode === 'manual' && !isOn(settings.calcOnSave ?? '1'),
    tabs,
  }
}

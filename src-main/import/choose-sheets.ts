import { LoadfrontError } from '@shared/basics/errors'
import type { ImportRequest, TableKind } from '@shared/api/import'
import { headerScore, plainHeader } from './headers'
import { findHeaderRow } from './layout'
import type { Sheet } from './sheet'

const NAME_HINTS: Record<TableKind, RegExp> = {
  items:
    /item|order|artikel|article|articulo|cargo|goods|parcel|pallet|carton|packing|produt|merci|towar|urun|货物|装箱单/,
  binTypes: /fleet|vehic|truck|bins|fahrzeug|flot|camion|voertuig|vloot|container|frota|veic|pojazd|arac|车/,
}

type Wishes = Pick<ImportRequest, 'sources' | 'choices'>

function scoreAs(kind: TableKind, sheet: Sheet, { choices }: Wishes): number {
  const header = sheet.rows[findHeaderRow(sheet, kind, choices?.[kind] ?? {})] ?? []
  const hinted = (name: string = ''): number => Number(NAME_HINTS[kind].test(plainHeader(name)))
  return headerScore(kind, header) + hinted(sheet.name) + 0.5 * hinted(sheet.fileName)
}

function candidatesFor(kind: TableKind, sheets: Sheet[], { sources, choices }: Wishes): Sheet[] {
  const source = sources?.[kind]
  const wanted = choices?.[kind]?.sheet
  const inFile = sheets.filter(({ fileIndex }) => source === undefined || fileIndex === source)
  if (wanted === undefined || source === null) {
    // A hidden sheet is read when it is named, or when its workbook shows nothing else.
    const showing = new Set(inFile.flatMap(({ isHidden, fileIndex }) => (isHidden ? [] : fileIndex)))
    return inFile.filter(({ isHidden, fileIndex }) => !isHidden || !showing.has(fileIndex))
  }
  const named = inFile.filter(({ name }) => name?.toLowerCase() === wanted.toLowerCase())
  const names = inFile.flatMap(({ name }) => name ?? [])
  if (!named.length)
    throw new LoadfrontError(
      'input',
      `There is no sheet "${wanted}".${names.length ? ` The sheets are: ${names.join(', ')}.` : ''}`,
    )
  return named
}

/** Which sheet holds the items and which the fleet. Where two would do equally well, the sheet gets a question. */
export function chooseSheets(sheets: Sheet[], wishes: Wishes): [TableKind, Sheet][] {
  const kinds = ['items', 'binTypes'] as const
  const scores = new Map(
    sheets.map((sheet) => [
      sheet,
      { items: scoreAs('items', sheet, wishes), binTypes: scoreAs('binTypes', sheet, wishes) },
    ]),
  )
  const severalFiles = new Set(sheets.map(({ fileIndex }) => fileIndex)).size > 1
  const merit = (kind: TableKind, sheet: Sheet | undefined): number => {
    const { items = 0, binTypes = 0 } = (sheet && scores.get(sheet)) ?? {}
    const [own, other] = kind === 'items' ? [items + 0.1, binTypes] : [binTypes, items]
    const demanded = severalFiles || wishes.sources?.[kind] !== undefined || wishes.choices?.[kind]?.sheet !== undefined
    return !sheet ? 0 : demanded ? 100 + own : own > other && (own >= 2 || kind === 'items') ? own : -0.01
  }
  const [forItems, forFleet] = kinds.map((kind) => [...candidatesFor(kind, sheets, wishes), undefined])
  const pairs = forItems
    .flatMap((items) => forFleet.map((fleet) => [items, fleet]))
    .filter(([items, fleet]) => items !== fleet)
  const total = (pair: (Sheet | undefined)[]): number => merit('items', pair[0]) + merit('binTypes', pair[1])
  const best = pairs.reduce((leader, pair) => (total(pair) > total(leader) ? pair : leader), pairs[0] ?? [])

  return kinds.flatMap((kind, at): [TableKind, Sheet][] => {
    const sheet = best[at]
    if (!sheet) return []
    const equals = [forItems, forFleet][at].filter(
      (other) =>
        other?.fileIndex === sheet.fileIndex && other !== best[1 - at] && merit(kind, other) >= merit(kind, sheet),
    )
    const answers = equals.map((other) => ({ value: other?.name ?? '', label: other?.name ?? '' }))
    const message = `Several sheets of ${sheet.fileName} could hold the ${kind === 'items' ? 'items' : 'fleet'}. Which is it?`
    const hidden = sheets.filter(
      (other) => other.isHidden && other.fileIndex === sheet.fileIndex && !best.includes(other),
    )
    const names = hidden.map(({ name }) => `"${name}"`).join(', ')
    const notes = hidden.length
      ? [...sheet.notes, `Hidden sheets that were not searched for this table: ${names}.`]
      : sheet.notes
    const questions: Sheet['questions'] = answers.length > 1 ? [{ choice: 'sheet', message, answers }] : sheet.questions
    return [[kind, hidden.length || answers.length > 1 ? { ...sheet, notes, questions } : sheet]]
  })
}

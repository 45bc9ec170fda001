import { LoadfrontError } from '@shared/basics/errors'
import { maxOf } from '@shared/basics/numbers'
import { formatNumber } from '@shared/presentation/wording'
import Papa from 'papaparse'
import { headerScore } from './headers'
import { cleanText, MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from './sheet'

const DELIMITERS = [',', ';', '\t', '|']

/** The delimiter under which a header is recognised best, and after that, the rows are widest and most even. */
function detectDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.slice(0, 40_000), {
      delimiter,
      newline: '\n',
      preview: 40,
      skipEmptyLines: 'greedy',
    }).data
    const split = rows.filter(({ length }) => length > 1)
    const even = maxOf(split, (row) => split.filter(({ length }) => length === row.length).length, 0)
    const recognised = maxOf(split, (row) => Math.max(headerScore('items', row), headerScore('binTypes', row)), 0)
    return 1e6 * recognised + 1e3 * even + maxOf(split, ({ length }) => Math.min(length, 999), 0)
  })
  return DELIMITERS[scores.indexOf(Math.max(...scores))]
}

function checkCount(name: string, text: string, character: string, most: number, what: string): void {
  let count = 0
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
    if (++count > most)
      throw new LoadfrontError('input', `${name} has more than ${formatNumber(most)} ${what}, which is the limit.`)
  }
}

/** A comment is written without a thought for CSV, so a quotation mark in it may never be closed. */
function withoutStrayQuotes(text: string, delimiter: string): string {
  return text.replace(/^(\/\/|#).*".*$/gm, (comment) =>
    Papa.parse(comment, { delimiter }).errors.length ? comment.replaceAll('"', '') : comment,
  )
}

/** Empty lines are kept, so that row numbers are the ones that a spreadsheet shows. */
export function parseCsv(name: string, whole: string, known?: string): { rows: string[][]; delimiter: string } {
  const declared = /^"?sep=(.)"?\n/i.exec(whole)
  const text = declared ? whole.slice(declared[0].length) : whole
  const delimiter = declared?.[1] ?? known ?? detectDelimiter(text)
  checkCount(name, text, '\n', MOST_ROWS, 'rows')
  checkCount(name, text, delimiter, MOST_CELLS, 'cells')
  // A space between a delimiter and a quote would make the quote part of the cell.
  const tight = DELIMITERS.includes(delimiter)
    ? text.replace(new RegExp(`([${delimiter}]) {1,20}"(?=[^"\\n${delimiter}])`, 'g'), '$1"')
    : text
  const parse = (lines: string): Papa.ParseResult<string[]> => Papa.parse<string[]>(lines, { delimiter, newline: '\n' })
  const asWritten = parse(tight)
  const { data, errors } = asWritten.errors.length ? parse(withoutStrayQuotes(tight, delimiter)) : asWritten
  if (errors.length) {
    const row = (errors[0].row ?? 0) + 1
    throw new LoadfrontError(
      'input',
      `${name}, row ${row}: a quotation mark is not closed, so the rest of the file cannot be read.`,
    )
  }
  if (data.some(({ length }) => length > MOST_COLUMNS)) {
    throw new LoadfrontError(
      'input',
      `${name} has more than ${formatNumber(MOST_COLUMNS)} columns, which is the limit.`,
    )
  }
  return { rows: data.map((row) => row.map(cleanText)), delimiter }
}

import type { ImportDoubt } from '@shared/api/import'
import { sumOf } from '@shared/basics/numbers'
import { plural } from '@shared/presentation/wording'
import { agree } from './column-values'
import { lastAnswer } from './doubts'
import type { Amounts, Per } from './line-evidence'
import type { Inference, Stated, Totals } from './line-inference'
import { inAll, isMapped, quantitiesIn, sumOver, type LineMeasure } from './line-measures'

/** Each reading, with the total that it gives. */
function answersFor(
  amounts: Amounts,
  totals: Totals | undefined,
  found: Per | undefined,
  counter: number | undefined,
): ImportDoubt['answers'] {
  const { table, column, figures, quantities, unit } = amounts
  const gaps = sumOver(totals?.figures.map((total, at) => (figures[at] ? undefined : total)) ?? [])
  const outcome = (total: number): string => `${inAll(total, unit)} in all`
  const answers: ImportDoubt['answers'] = [
    { value: 'piece', label: 'Of one piece', outcome: outcome(gaps + sumOver(figures, quantities)) },
    totals && found !== 'piece'
      ? {
          value: 'line',
          label: `Go by "${table.headers[totals.column]}"`,
          outcome: outcome(sumOver(totals.figures)),
          column: totals.column,
        }
      : { value: 'line', label: 'Of the whole line', outcome: outcome(sumOver(figures)), column },
  ]
  if (counter === undefined) return answers
  const packages = quantitiesIn(table, counter)
  const label = `Of one of the ${plural(sumOf(packages, Number), 'package')} in "${table.headers[counter]}"`
  return [...answers, { value: 'package', label, outcome: outcome(gaps + sumOver(figures, packages)), column: counter }]
}

function describe(
  { table, column }: Amounts,
  key: string,
  { finding, isContradicted }: Inference,
  totals?: Totals,
): string {
  const name = `"${table.headers[column]}"`
  const of = { piece: 'one piece', line: 'the whole line', package: 'one package' }
  if (finding) return `${name} seems to be the ${key} of ${of[finding.per]}, because ${finding.reason}.`
  if (totals && isContradicted) return `${name} times the quantity is not "${table.headers[totals.column]}".`
  return `${name} stands beside a quantity, and could be the ${key} of one piece or of the whole line.`
}

/** The values overrule a guess, but not what the user chose or the header says. */
function assumedReading(
  { table, column }: Amounts,
  { key }: LineMeasure,
  found: Per | undefined,
  saysPiece: boolean,
): Per {
  if (isMapped(table, key) || table.remembered?.[key] === column) return 'piece'
  const mayRecount = !isMapped(table, 'quantity') && !table.doubts.some(({ reading }) => reading === 'package')
  return (found === 'package' && mayRecount) || (found === 'line' && !saysPiece) ? found : 'piece'
}

/** The question whether an amount is of one piece or of the line, with the reading to go on with. */
export function doubtAbout(
  amounts: Amounts,
  measure: LineMeasure,
  inference: Inference,
  { totals, stated, isTotal }: { totals?: Totals; stated: Stated; isTotal: boolean },
): ImportDoubt {
  const { table, column } = amounts
  const { headers, choices } = table
  const { key, totalKey, choice } = measure
  const { finding, isContradicted, saysPiece, counter } = inference
  const answers = answersFor(amounts, totals, finding?.per, counter)
  const given =
    choices.mapping?.[totalKey] === null ? 'piece' : answers.find(({ value }) => value === choices[choice])?.value
  const reading = given ?? (isTotal ? 'line' : assumedReading(amounts, measure, finding?.per, saysPiece))
  const isBorneOut = finding ? finding.per === reading && reading !== 'package' : lastAnswer(table, choice) === reading
  const isSummed = !finding && stated && agree(stated.figure, { value: sumOver(amounts.figures), slack: 0 })
  const hint = isSummed ? ` Row ${stated.row} adds it up as it stands, which suggests the line.` : ''
  return {
    choice,
    column,
    message: describe(amounts, key, inference, totals) + hint,
    question: `What is "${headers[column]}" the ${key} of?`,
    answers,
    reading,
    settled: given !== undefined || (isBorneOut && !isContradicted),
  }
}

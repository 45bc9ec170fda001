import type { CardChoices, CardQuestion } from '@shared/api/card-import'
import { markOf, readDigits, type DecimalMark } from '@shared/cells/numbers'
import type { Figure } from './card-cells'

const MOST_MESSAGES = 30

/** What was decided, asked and found wrong while one card is read. */
export class Reading {
  readonly questions: CardQuestion[] = []
  readonly problems = new Set<string>()
  readonly warnings = new Set<string>()
  readonly notes = new Set<string>()
  /** The decimal mark that the card's prices show. */
  mark?: DecimalMark

  constructor(readonly choices: CardChoices) {}

  /** The user's answer. Until there is one, the first stands in for it, and the card is provisional. */
  ask<Choice extends keyof CardChoices>(
    choice: Choice,
    message: string,
    answers: [value: NonNullable<CardChoices[Choice]>, label: string][],
  ): NonNullable<CardChoices[Choice]> {
    const given = this.choices[choice]
    if (!this.questions.some((question) => question.choice === choice))
      this.questions.push({ choice, message, answers: answers.map(([value, label]) => ({ value, label })), given })
    return given ?? answers[0][0]
  }

  /** Whether a question is open, on which later ones would depend. */
  get isWaiting(): boolean {
    return this.questions.some(({ given }) => given === undefined)
  }

  refuse(problem: string): void {
    if (this.problems.size < MOST_MESSAGES) this.problems.add(problem)
  }

  warn(warning: string): void {
    if (this.warnings.size < MOST_MESSAGES) this.warnings.add(warning)
  }

  number(figure: Figure): number | undefined {
    if (typeof figure === 'number') return figure
    const own = markOf(figure)
    if (own !== 'unclear') return readDigits(figure, own === 'either' ? 'point' : own)
    const meanings = (['point', 'comma'] as const).map((mark): [DecimalMark, string] => [
      mark,
      `${readDigits(figure, mark)} (decimal ${mark})`,
    ])
    const shown = this.choices.decimal ? undefined : this.mark
    return readDigits(figure, shown ?? this.ask('decimal', `What does ${figure} mean?`, meanings))
  }
}

import type { TableChoices, TablePreview } from '@shared/api/import'

export type TableField = TablePreview['fields'][number]

export type FieldGroup = 'basics' | 'rules' | 'stacking' | 'pallets'

export function groupOf({ rule }: TableField): FieldGroup {
  return rule === 'stacking' || rule === 'pallets' ? rule : rule ? 'rules' : 'basics'
}

const LINE_FIELDS = [
  { ofPiece: 'weight', ofLine: 'totalWeight', choice: 'weightPer' },
  { ofPiece: 'space', ofLine: 'totalSpace', choice: 'spacePer' },
] as const

/** The field that a column is read as. Where it holds the ids and a rule, as a column of orders may, the rule. */
export function fieldAt({ fields }: TablePreview, column: number): TableField | undefined {
  const read = fields.filter((field) => field.column === column)
  return read.find(({ rule }) => rule) ?? read.at(0)
}

/** The rule or the limit on stacking that an unused column seems to hold. */
export function fieldSuggestedAt(table: TablePreview, column: number): TableField | undefined {
  const key = table.passedOver.find((match) => match.column === column)?.field
  return fieldAt(table, column)?.rule ? undefined : table.fields.find((field) => field.key === key)
}

export function fieldsNamed({ fields }: TablePreview, keys: (string | undefined)[]): TableField[] {
  return fields.filter(({ key }) => keys.includes(key))
}

export function hasSpareColumn(table: TablePreview): boolean {
  return table.columns.some(({ samples }, column) => samples.length > 0 && !fieldAt(table, column))
}

/** The choices that have a column read as these fields and no other. */
export function readingAs(table: TablePreview, earlier: TableChoices, column: number, keys: string[]): TableChoices {
  const mapping = { ...earlier.mapping }
  // Going from the line's amount to the piece's answers that question, and must leave it open to another answer.
  const perPiece = LINE_FIELDS.find(
    ({ ofPiece, ofLine }) => keys.includes(ofPiece) && fieldAt(table, column)?.key === ofLine,
  )
  for (const field of table.fields) {
    if (keys.includes(field.key)) mapping[field.key] = column
    // A field that was only tried here goes back to the column that it came from.
    else if (mapping[field.key] === column) delete mapping[field.key]
    else if (field.column === column && !perPiece) mapping[field.key] = null
  }
  // An answer about one column says nothing of another.
  const touched = [column, ...fieldsNamed(table, keys).map((field) => field.column)]
  const outdated = table.doubts.filter(
    (doubt) =>
      (doubt.column !== undefined && touched.includes(doubt.column)) || doubt.lacks?.some((key) => keys.includes(key)),
  )
  return {
    ...Object.fromEntries(outdated.map(({ choice }) => [choice, undefined])),
    ...(perPiece && { [perPiece.choice]: 'piece' }),
    mapping,
  }
}

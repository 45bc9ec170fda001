import { appliesIn, isKnownIn, isStacking, type Field, type Scope } from '../fields/field'
import { looksLike } from './field-names'
import { findingAt, shown, type Finding, type Place } from './places'

/** What the descriptions of their fields find wrong with some rows. */
export function fieldProblems(places: Place[], all: Field[], { version, dimensions }: Scope): Finding[] {
  // Below 3D the columns of stacking are out of sight, so what they hold must not stop a run.
  const fields = all.filter((field) => isKnownIn(field, version) && (dimensions === 3 || !isStacking(field)))
  const byKey = new Map(fields.map((field) => [field.key, field]))
  const required = fields.filter((field) => field.required && appliesIn(field, dimensions))
  return places.flatMap((place) => {
    const isAbsent = ({ key }: Field): boolean => place.row[key] === undefined
    const problems = required.filter(isAbsent).map(({ key }) => findingAt(place, key, 'is missing'))
    for (const key of Object.keys(place.row)) {
      const value = place.row[key]
      if (value === undefined) continue
      const field = byKey.get(key)
      if (!field) {
        // An ignored "quantitiy" would silently pack one piece instead of forty.
        const meant = fields.find((known) => isAbsent(known) && looksLike(key, known))
        if (meant) problems.push(findingAt(place, key, `is not a field. Did you mean ${meant.key}?`))
        continue
      }
      const fault = field.check(value)
      if (!fault) continue
      const unread = typeof value === 'string' && ['number', 'time', 'axles'].includes(field.kind)
      problems.push(findingAt(place, key, fault, { found: shown(value), unread }))
    }
    return problems
  })
}

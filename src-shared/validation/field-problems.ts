import { appliesIn, isKnownIn, isOfPallets, isStacking, type Field, type Scope } from '../fields/field'
import { buildsPallets } from '../model/cartons'
import { looksLike } from './field-names'
import { findingAt, shown, type Finding, type Place } from './places'

/** What the descriptions of their fields find wrong with some rows. */
export function fieldProblems(places: Place[], all: Field[], scope: Scope): Finding[] {
  const { version, dimensions } = scope
  // Below 3D the columns of stacking are out of sight, so what they hold must not stop a run.
  const fields = all
    .filter((field) => isKnownIn(field, version) && (dimensions === 3 || !isStacking(field)))
    .filter((field) => !isOfPallets(field) || buildsPallets(scope))
  const slips = new Map<string, Field[]>()
  /** Version 3 was in use before it had doors, so a slip for one of their fields is only worth a note. */
  const resembling = (key: string): Field[] => {
    if (!slips.has(key))
      slips.set(
        key,
        fields.filter((known) => known.rule !== 'doors' && looksLike(key, known)),
      )
    return slips.get(key) ?? []
  }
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
        const meant = resembling(key).find(isAbsent)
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

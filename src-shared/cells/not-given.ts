const NOT_GIVEN =
  /^(n\.? ?\/? ?a\.?|n\.? ?\/? ?d\.?|nan|nil|null|not (applicable|available|given)|unknown|k\.? ?a\.?|entfällt|unbekannt|s\/o|n\.?\/?c\.?|néant|inconnu|s\/d|no aplica|n\.?v\.?t\.?|onbekend|brak|b\/d|yok|无|不适用|[-–—]{2,}|\/)$/i

/** "n/a" in the ten languages, where a number or a time is expected. A spreadsheet's #N/A is a failed lookup, and not this. */
export const isNotGiven = (text: string): boolean => NOT_GIVEN.test(text)

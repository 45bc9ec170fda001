/** Splits at the separators that stand outside double quotes. */
export function splitOutsideQuotes(text: string, separators: RegExp): string[] {
  const parts = ['']
  for (const [token] of text.matchAll(/"(?:[^"]|"")*"|[^]/g)) {
    if (token.length === 1 && separators.test(token)) parts.push('')
    else parts[parts.length - 1] += token
  }
  return parts.map((part) => part.trim()).filter(Boolean)
}

export function quoted(word: string): string {
  return `"${word.replaceAll('"', '""')}"`
}

export function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text
}

/** "chilled, tail lift". Semicolons, bars and line breaks separate too. */
export function readWords(text: string): string[] {
  return [...new Set(splitOutsideQuotes(text, /[,;|\n]/).map(unquoted))]
}

export function writeWords(words: readonly string[]): string {
  return words.map((word) => (/[,;|\n"]|^\s|\s$/.test(word) ? quoted(word) : word)).join(', ')
}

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

/** Words match exactly, so differences that nobody can see are taken out: kinds of space, and ways to write an accent. */
export function plainWord(text: string): string {
  return text.normalize('NFC').replace(/\s+/g, ' ').trim()
}

/** "chilled, tail lift". Semicolons, bars and line breaks separate too. */
export function readWords(text: string): string[] {
  const words = splitOutsideQuotes(text, /[,;|\n]/).map((part) =>
    part.startsWith('"') ? unquoted(part) : plainWord(part),
  )
  return [...new Set(words)]
}

export function writeWords(words: readonly string[]): string {
  return words.map((word) => (/[,;|"]/.test(word) || word !== plainWord(word) ? quoted(word) : word)).join(', ')
}

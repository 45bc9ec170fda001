const YES = /^(1|true|yes|y|x|✓|✔|on|ja|j|wahr|waar|oui|o|vrai|s[ií]|s|verdadero)$/i
const NO = /^(0|false|no|n|off|nein|falsch|nee|onwaar|non|faux|falso)$/i

export function readFlag(text: string): boolean | undefined {
  return YES.test(text) ? true : NO.test(text) ? false : undefined
}

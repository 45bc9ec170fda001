const YES =
  /^(1|true|yes|y|x|✓|✔|on|ja|j|wahr|waar|oui|o|vrai|s[iíì]|s|verdadero|sim|verdadeiro|vero|tak|prawda|evet|是|可以|可|允许|allowed)$/i
const NO =
  /^(0|false|no|n|off|nein|falsch|nee|onwaar|non|faux|falso|n[aã]o|nie|fałsz|hay[iı]r|否|不可以?|不允许|not allowed)$/i

export function readFlag(text: string): boolean | undefined {
  return YES.test(text) ? true : NO.test(text) ? false : undefined
}

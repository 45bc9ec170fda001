import { groupBy } from '../basics/group-by'

const plainArticle = (text: string): string =>
  text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/\s+/g, '')
    .replace(/\p{Pd}/gu, '-')

/** Spreadsheets strip the zeros before a number, and some exports add ".0" after it. */
const bareArticle = (text: string): string => plainArticle(text).replace(/^0*(\d+)(\.0+)?$/, '$1')

/**
 * Finds an article as it is written, else whatever its case and spaces, else whatever its leading zeros.
 * So 007 and 7 stay two products where a list has both, and 07 then finds both.
 */
export function articleFinder(articles: readonly string[]): (article: string) => string[] {
  const exact = new Set(articles)
  const spellings = [plainArticle, bareArticle]
  let indexes: Map<string, string[]>[] | undefined
  return (article) => {
    if (exact.has(article)) return [article]
    indexes ??= spellings.map((spell) => groupBy([...exact], spell))
    return indexes.map((index, at) => index.get(spellings[at](article))).find(Boolean) ?? []
  }
}

import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'

/** Each page's size, its text, and the box of each fragment in points from the bottom left corner. */
export async function readPdf(bytes: Uint8Array) {
  const loading = getDocument({ data: new Uint8Array(bytes) })
  const document = await loading.promise
  const pages = []
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number)
    const { items } = await page.getTextContent({ disableNormalization: true })
    const fragments = items.flatMap((item) => {
      if (!('str' in item) || !item.str.trim()) return []
      const [along, , , , x, y] = item.transform
      const capitals = 0.73 * item.height
      const box = along
        ? { left: x, right: x + item.width, bottom: y, top: y + capitals }
        : { left: x - capitals, right: x, bottom: y, top: y + item.width }
      return [{ text: item.str, ...box }]
    })
    const [, , width, height] = page.view
    pages.push({ width, height, fragments, text: fragments.map(({ text }) => text).join(' ') })
  }
  const bookmarks = ((await document.getOutline()) ?? []).map(({ title }) => title)
  await loading.destroy()
  return { pages, bookmarks, text: pages.map(({ text }) => text).join(' ') }
}

export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  return (await readPdf(bytes)).pages.map(({ text }) => text)
}

import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'

export async function readPdf(bytes: Uint8Array) {
  const document = await getDocument({ data: new Uint8Array(bytes) }).promise
  const pages = Array.from({ length: document.numPages }, async (_, index) => {
    const page = await document.getPage(index + 1)
    const pieces = (await page.getTextContent()).items.flatMap((item) => ('str' in item ? [item] : []))
    return {
      size: page.view.slice(2).map(Math.round),
      pieces,
      text: pieces
        .map(({ str }) => str)
        .join(' ')
        .replace(/\s+/g, ' '),
    }
  })
  return Promise.all(pages)
}

export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  return (await readPdf(bytes)).map(({ text }) => text)
}

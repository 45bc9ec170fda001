import { LoadfrontError } from '@shared/basics/errors'

const SAVE = 'Open it in your spreadsheet program and save it as XLSX or CSV.'

/** Refuses a file that is known by its first bytes as a format that is not read, and says which it is. */
export function refuseUnreadFormat(name: string, bytes: Uint8Array): void {
  const reason = reasonAgainst(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  if (reason) throw new LoadfrontError('input', `${name} ${reason}`)
}

function reasonAgainst(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 4)
  if (head === '\xd0\xcf\x11\xe0') {
    return bytes.includes('EncryptedPackage', 0, 'utf16le')
      ? 'has a password. Save it as XLSX or CSV, without one.'
      : `is an old XLS workbook. ${SAVE}`
  }
  if (head === 'PK\x03\x04') {
    if (bytes.subarray(0, 200).includes('opendocument.spreadsheet')) return `is an ODS workbook. ${SAVE}`
    if (bytes.includes('xl/workbook.bin')) return `is an XLSB workbook. ${SAVE}`
  }
  if (head === '%PDF') return 'is a PDF. Ask for the list as XLSX or CSV.'
  // Many order systems export a web page or XML, and name it .xls.
  if (/^\s*<(\?xml|!doctype|html|head|meta|table|style)\b/i.test(new TextDecoder().decode(bytes.subarray(0, 200))))
    return `is a web page or XML, whatever its name says. ${SAVE}`
  return undefined
}

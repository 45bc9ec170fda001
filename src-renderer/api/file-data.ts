import { LoadfrontError } from '@shared/basics/errors'
import type { FileData } from '@shared/api/import'
import { checkFileSize } from '@shared/model/limits'

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

export async function readFileData(file: File): Promise<FileData> {
  checkFileSize(file.name, file.size)
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(new LoadfrontError('input', `${file.name} could not be read. It may be a folder.`))
    reader.readAsDataURL(file)
  })
  return { name: file.name, base64: file.size ? address.slice(address.lastIndexOf(',') + 1) : '' }
}

/** The browser's own file dialog. */
export function pickFiles(accept: string): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept })
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]))
    input.addEventListener('cancel', () => resolve([]))
    input.click()
  })
}

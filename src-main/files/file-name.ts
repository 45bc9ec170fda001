/** A name that every system accepts and that stays in its folder, whatever the user called the shipment. */
export function safeFileName(stem: string, extension: string): string {
  const plain = stem
    .replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]/gu, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^[. ]+/, '')
  const short =
    [...plain]
      .slice(0, 60)
      .join('')
      .replace(/[. ]+$/, '') || 'Shipment'
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(short) ? `_${short}` : short}.${extension}`
}

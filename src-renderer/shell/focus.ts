export const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range])'

/** The text field that has the focus, if any. */
export function focusedField(): HTMLElement | null {
  const focus = document.activeElement
  return focus instanceof HTMLElement && focus.matches(TEXT_FIELD) ? focus : null
}

/** Whether a dialog or a menu lies over the screen. */
export function isScreenCovered(): boolean {
  return document.querySelector('dialog[open], :popover-open') !== null
}

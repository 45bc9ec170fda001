/** Electron works, and the app has said why it quits. scripts/start.mjs then leaves the browser host alone. */
export const QUIT_WITH_REASON = 78

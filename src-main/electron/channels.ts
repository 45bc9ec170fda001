export const CALL_CHANNEL = 'loadfront:call'
export const EVENT_CHANNEL = 'loadfront:event'

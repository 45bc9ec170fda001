import { useShipmentStore } from '../stores/shipment'
import { focusedField } from './focus'
import { showError } from './notices'

/** Holds the page back while it has unsaved work, and saves that meanwhile. The host asks the user. */
export function guardUnloading(): void {
  const shipment = useShipmentStore()
  window.addEventListener('beforeunload', (event) => {
    // A field hands in its text as it loses the focus, and a table's cell a moment later.
    const field = focusedField()
    const isCell = field?.closest('[role=gridcell]')
    field?.blur()
    if (!isCell && !shipment.unsaved) return
    event.preventDefault()
    shipment.flush().catch(showError)
  })
}

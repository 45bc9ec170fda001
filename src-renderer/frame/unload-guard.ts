import { usePlanStore } from '../stores/plan'
import { useShipmentStore } from '../stores/shipment'
import { focusedField } from '../shell/focus'
import { showError } from '../shell/notices'

/** Holds the page back while it has unsaved work, and saves that meanwhile. The host asks the user. */
export function guardUnloading(): void {
  const shipment = useShipmentStore()
  const plan = usePlanStore()
  window.addEventListener('beforeunload', (event) => {
    // A field hands in its text as it loses the focus, and a table's cell a moment later.
    const field = focusedField()
    const isCell = field?.closest('[role=gridcell]')
    field?.blur()
    if (!isCell && !shipment.unsaved && !plan.hasUnsavedEdit()) return
    event.preventDefault()
    Promise.all([shipment.flush(), plan.flush()]).catch(showError)
  })
}

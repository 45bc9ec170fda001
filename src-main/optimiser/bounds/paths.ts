/** How often this process has taken each way to a bound. The check against the oracle reads it, to show what it covered. */
export const pathsTaken = {
  sizeGrid: 0,
  dockStretches: 0,
  dockHorizon: 0,
  fractionalSlots: 0,
  bandedLots: 0,
  bandedLateLots: 0,
  droppedClassRows: 0,
  fleetCutShort: 0,
  mergedProfits: 0,
  pricingByTable: 0,
  pricingBySearch: 0,
  pricingCutShort: 0,
  columnsCutShort: 0,
  branching: 0,
  fullTree: 0,
}

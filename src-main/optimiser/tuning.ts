/** The numbers that steer the search, and the sizes beyond which a bound approximates. Heats are in units of a mean piece's worth. */
export const TUNING = {
  mostRuinedBins: 4,
  mostRuinedPieces: 8,
  mostTouchedPieces: 24,
  mostBorrowed: 16,
  roomyBinChance: 0.3,
  wantedBinChance: 0.8,
  keepFleetChance: 0.5,
  emptyingChance: 0.3,
  regionChance: 0.85,
  companyChance: 0.3,
  openFirstChance: 0.5,
  sameTypeChance: 0.5,
  valueNoise: 0.7,
  largePieceBias: 0.1,

  /** A new bin chooses from this many bins' worth of pieces, up to so many pieces. */
  windowBins: 6,
  windowPieces: 400,
  /** At a dock, how often a plan is built strictly by due time. Building by value fills bins better. */
  dueOrderChance: 0.8,
  comparedPieces: 200,
  /** Edges within this share of the smallest piece's side count as nearly level. */
  nearFit: 0.12,

  knapsackNodes: 40,
  mostFreehandPieces: 10,
  mostPiecesToSlide: 400,
  slideChance: 0.8,

  /** The skyline beam needs so many footprints. A floor with so many pieces is crowded. */
  leastBeamFootprints: 8,
  mostBeamPieces: 10_000,
  crowdedFloor: 10,
  /** Its width for each millisecond of the task, and the factors on that for a first plan and for the last pieces. */
  beamWidthPerTime: 0.2,
  constructBeam: 0.6,
  closingBeam: 3,
  /** The chances that a piece is at hand to close a row and a column, which fall once there are more than a few ways. */
  beamChanceAcross: 0.7,
  beamChanceUp: 0.4,
  beamFewWays: 60,
  beamFewPower: 0.6,
  /** In mean pieces, what a step in the skyline costs. A gap's height counts this much against its width. */
  beamStepCost: 0.035,
  beamLowness: 0.03,
  /** What it costs a load to use up its weight faster than its floor. */
  beamPace: 0.3,
  /** How much a piece's value and its size count against waste. */
  beamBonus: 0.5,
  beamBonusCap: 0.9,
  beamSizeBias: 0.02,
  /** A move with the beam frees about so many pieces of a bin. Such moves are few, and each counts for more. */
  beamPieces: 90,
  beamPressureStep: 0.002,
  beamHeat: 2,
  beamNoise: 0.06,

  annealHeat: 0.2,
  polishHeat: 0.003,
  /** The last temperature of an annealing run, as a share of its first. */
  cooling: 0.05,
  roomBonus: 0.7,
  squeezeHeat: 0.04,
  squeezeRoomBonus: 0.3,
  pressureStep: 0.0006,
  optionalShare: 0.9,
  fillAllShare: 0.5,
  /** The search with overloads counts in sixtieths of a mean piece. */
  overloadHeat: 0.5,
  overloadCooling: 0.33,
  overloadSpread: 2.5,
  strainCurve: 0.08,
  reorderChance: 0.025,
  pairChance: 0.2,
  retypeChance: 0.4,
  /** Until the pieces fit, it buys more room after each such share of the time that is left. */
  upgradePace: 0.1,
  balanceHeat: 0.1,
  /** Regrouping counts its heat in splits. A cycle has so many moves for each order in each bin. */
  regroupHeat: 0.45,
  regroupMoves: 400,
  regroupPatience: 12,
  mostTidying: 2.5,
  fitPenalty: 6,
  fitRisk: 2,
  /** A floor whose estimate leaves this share free nearly always has a layout. */
  safeSlack: 0.08,
  overloadingChance: 0.5,
  /** The share of what a failed layout shows that goes into the estimates. */
  surplusStep: 0.4,
  mostDispatchedPieces: 6000,

  /** A cell of a lane's front is first solved with so many nodes and to this gap, and each further time four times as well. */
  priceNodes: 40,
  priceGap: 0.004,
  /** A level's first task goes on while its plan is further than this above the bound. */
  roughRates: 0.015,
  /** For choosing among the lanes' offers: in nodes times columns, and in milliseconds. */
  combiningWork: 40_000,
  combiningTime: 15,
  /** With so many bins for each item, a type counts as never short. */
  plentyOfBins: 3,

  /** In milliseconds. Tasks at one level grow from the first towards the second. */
  shortestTask: 15,
  longestTask: 1200,
  taskGrowth: 0.3,
  /** A tight floor takes some thousands of moves to fill, so 2D tasks are longer by this much for each piece. */
  floorTimePerPiece: 0.35,
  overloadTimePerPiece: 0.5,
  mostOverloadPieces: 3000,
  leapChance: 0.3,
  descentTime: 0.6,
  descentStartChance: 0.2,
  /** The share of each bin that a first descent leaves empty. */
  spareRoom: 0.01,
  greedySpareRoom: 0.12,
  /** Every method keeps at least this share of the time of the best. */
  leastShare: 0.04,
  /** As a share of a mean task, the success that each method is credited with from the start. */
  methodTrust: 0.3,
  /** In milliseconds of search at a level. */
  thoroughFleetAfter: 200,
  sweepPasses: 4,
  sweepsPerWorker: 2,
  longestSweep: 600,
  /** In milliseconds, for one level of a sweep. */
  visitTimePerGroup: 0.045,
  effortGrowth: 2,
  repairShare: 0.3,
  mostSpanGroups: 30,
  /** A pattern programme is quick enough to solve at every level with so many rows, or fewer where its table is larger than this. */
  mostQuickRows: 220,
  mostQuickRowsBySearch: 110,
  quickTableCells: 2e5,
  firstSketches: 12,
  sketchShare: 0.25,
  cheapestStepWeight: 4,
  /** In milliseconds. Stacked patterns seldom fit as they are, so the search must not wait long for them. */
  longestStackedPatterns: 300,
  /** A dock is long above so many bins times types. */
  longDockSlots: 60,
  /** In slices, the search that a level without a plan gets before any patterns. */
  headStart: 5,
  manyBins: 300,
  /** From so many pieces, a 1D front is sketched from the pattern programme, which stops within this gap. */
  bulkPieces: 1000,
  bulkGap: 0.002,
  mostBulkRounds: 100,
  wideBulkGap: 0.018,
  ownTimetableChance: 0.3,
  laterStartChance: 0.3,
  freshStartChance: 0.05,
  polishShare: 0.03,
  /** Above this, merely checking a plan takes so long that each must be had at one go. */
  hugePieces: 30_000,
  leastTidyTimePerPiece: 0.005,
  /** An earlier plan is a start if it has this share of the pieces that must go. All are repaired in about so many milliseconds. */
  leastInherited: 0.5,
  repairTime: 500,
  repairSqueeze: 0.5,
  repairHeat: 0.02,
  tradeShare: 0.6,
  /** The most of a run that is kept for the last touches: with orders to regroup, with late pieces, and otherwise. */
  finishingShares: { orders: 0.22, late: 0.08, plain: 0.05 },
  /** A shipment of more pieces is searched in parts, where they have nothing to share. */
  mostPiecesUndivided: 150,
  mostParts: 300,

  /** With more groups of equal pieces, sizes go onto the first grid that leaves no more. */
  mostGroups: 520,
  mostHugeGroups: 300,
  gridCells: [400, 300, 240, 200, 160, 120, 100, 80, 60, 40],
  dockStretches: 40,
  mostBottlenecks: 6,
  /** Lanes, classes and stops each get slots of their own while there are no more than this. */
  mostCompanySlots: 80,
  /** Beyond this, branching on each place at a dock takes seconds, so only each type's total is whole. */
  mostWholeSlots: 40,
  mostLots: 500,
  /** Where lateness adds up, the model tells so many times of arrival, lots and sets of slots apart. */
  mostTiers: 24,
  mostLateLots: 250,
  mostLateChoices: 60,
  /** With more choices of what is late, any fraction of each may be. */
  mostWholeDelays: 120,
  mostClassRows: 100,
  /** The price model merges lots beyond so many, for a bound and for a plan. */
  mostPriceLots: 400,
  mostProposalLots: 30,
  /** Up to so many items, a piece without a lane joins all lanes into one. */
  mostItemsJoined: 25,
  /** With more of either, a stop's visit and an order's lateness may be paid for in part. */
  mostLinkedStops: 60,
  mostLinkedLots: 400,
  /** A stop has a table while there are no more choices of its units: of one lot, and of several. */
  mostRoutings: 150,
  mostMixedRoutings: 36,
  mostFleetNodes: 200,
  mostLeavingColumns: 800,
  mostTableCells: 3e6,
  mostPricingNodes: 20_000,
  mostTreeNodes: 400,
  patternsPerRow: 4,
  sparePatterns: 50,
  diveBatch: 25,
  divePricingRounds: 8,
}

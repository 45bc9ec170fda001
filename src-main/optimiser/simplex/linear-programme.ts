export interface Column {
  cost: number
  /** Finite. */
  lower: number
  upper: number
  rows: number[]
  values: number[]
  whole?: boolean
}

/** The range of a row's sum. Its lower end is finite. */
export interface Row {
  lower: number
  upper: number
}

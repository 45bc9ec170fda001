/** Something that pieces use up: in any feasible bin, their sizes add up to at most the room of its type. */
export interface Resource {
  size: Float64Array
  room: number[]
}

import type { TableKind } from '@shared/api/import'
import type { Wording } from './header-words'

/**
 * The meanings that a header needs to name a field, with a bar between alternatives, and those that it may have besides.
 * Any other meaning makes it something else. A field's surest pattern comes first.
 */
type Pattern = [needs: string, may?: string]

const PIECE = 'piece pieces per carton pallet goods load ship actual'
const WHEN = 'date planned required due max goods'
const NAMED = 'id number name'
const SPACE = 'vehicle load goods max capacity allowed available'

const ofPiece = (size: string): Pattern[] => [
  [size, `${PIECE} size outer gross`],
  [size, `${PIECE} size net inner total`],
]
/** The height of a floor is that above the road, so only the other sizes may be the floor's. */
const ofVehicle = (size: string): Pattern[] => [
  [`${size} inner|load|goods${size === 'height' ? '' : '|floor'}`, `${SPACE} size inner net carton per`],
  [size, `${SPACE} size carton per`],
  [size, `${SPACE} size outer total`],
]

const ITEMS: Record<string, Pattern[]> = {
  id: [
    ['id|number goods', 'id number per'],
    ['id', 'number piece carton pallet load per'],
    ['number piece|carton|pallet'],
    ['goods', 'per'],
    ['id|number order', 'id number goods customer'],
    ['document', 'id number customer'],
    ['number|row', 'number row total per'],
  ],
  name: [['name', 'goods load piece carton per']],
  quantity: [
    ['quantity', 'total goods piece pieces order planned required delivery load ship actual per'],
    ['pieces', 'total goods number per'],
    ['quantity carton|pallet', 'total pieces'],
    ['number pieces carton|pallet', 'total'],
    ['pieces carton|pallet', 'total'],
  ],
  length: [...ofPiece('length'), ['depth', `${PIECE} size outer`]],
  width: [...ofPiece('width'), ['depth', `${PIECE} size outer`]],
  height: [...ofPiece('height'), ['depth', `${PIECE} size outer`]],
  size: [...ofPiece('size'), ['length width', `${PIECE} size outer height`]].map(([needs, may]): Pattern => [
    needs,
    `${may} length width height`,
  ]),
  weight: [
    ['weight gross piece|per', PIECE],
    ['weight gross', PIECE],
    ['weight piece|per', PIECE],
    ['weight', `${PIECE} outer`],
    ['weight net piece|per', PIECE],
    ['weight net', PIECE],
  ],
  totalWeight: [
    ['weight total gross', `${PIECE} order`],
    ['weight total|order', `${PIECE} gross order`],
    ['weight total net', `${PIECE} order`],
  ],
  space: [
    ['volume piece|per', `${PIECE} gross outer`],
    ['volume', `${PIECE} gross outer size`],
  ],
  totalSpace: [['volume total|order', `${PIECE} gross order size`]],
  due: [
    ['due', `${WHEN} delivery arrival order per window end`],
    ['delivery planned|required', `${WHEN} order per`],
    ['delivery|max date', `${WHEN} delivery per`],
    ['arrival planned|required', WHEN],
    ['required|planned date'],
    ['end window|delivery', `${WHEN} window delivery arrival unloading per`],
    ['window', `${WHEN} delivery arrival unloading customer per`],
  ],
  rotatable: [
    ['rotate', 'allowed goods floor orientation per type'],
    ['orientation', 'allowed goods load type'],
  ],
  unrotatable: [['not rotate|orientation', 'allowed goods rotate orientation per']],
  optional: [['optional', 'goods load'], ['not required']],
  compulsory: [['required', 'goods load ship'], ['not optional']],
  profit: [['profit', 'piece per goods']],
  order: [
    ['order', 'id number'],
    ['order customer', 'id number'],
    ['document id|number', 'customer'],
  ],
  together: [
    ['together', 'order required load ship'],
    ['not split', 'order allowed'],
  ],
  lane: [
    ['lane', `${NAMED} delivery`],
    ['destination', `${NAMED} place`],
  ],
  stop: [
    ['stop', 'number sequence order delivery unloading'],
    ['sequence delivery|unloading', 'number'],
  ],
  class: [
    ['class hazard', 'goods id'],
    ['class', 'goods load'],
    ['hazard type|id', 'goods'],
  ],
  needs: [['equipment', 'required vehicle type'], ['required vehicle']],
  ready: [
    ['ready', 'date goods load planned start'],
    ['available date', 'goods start'],
    ['earliest departure|load', 'date'],
  ],
  stackable: [['stack', 'allowed goods']],
  unstackable: [['not stack', 'allowed goods top']],
  fragile: [['fragile', 'goods load']],
  maxLoad: [['top|stack weight|load', 'top stack weight load max allowed capacity'], ['top|load max|capacity']],
  up: [
    ['upright', 'only required'],
    ['not tilt', 'allowed'],
  ],
  floorOnly: [['floor only|required', 'load only required']],
  maxStack: [
    ['layers', 'max stack allowed quantity number'],
    ['stack max', 'quantity pieces allowed'],
  ],
  stack: [['stack id|class|type']],
  nesting: [['nesting', 'height depth']],
}

const FLEET: Record<string, Pattern[]> = {
  id: [
    ['vehicle', `${NAMED} type pieces per`],
    ['name|type|id', `${NAMED} type equipment carton per`],
  ],
  count: [
    ['available', 'quantity number vehicle pieces max'],
    ['quantity', 'vehicle pieces max total per'],
    ['pieces', 'vehicle number max'],
  ],
  cost: [['cost', 'vehicle trip per piece total']],
  length: ofVehicle('length'),
  width: ofVehicle('width'),
  height: ofVehicle('height'),
  size: [...ofVehicle('size'), ['length width', `${SPACE} inner`]].map(([needs, may]): Pattern => [
    needs,
    `${may} length width height`,
  ]),
  capacity: [
    ['capacity', `${SPACE} weight inner net per`],
    ['weight|load max|allowed|inner', `${SPACE} weight inner net per`],
    ['weight load|goods', SPACE],
  ],
  spaceCapacity: [
    ['volume', `${SPACE} inner total net pallet pieces per`],
    ['pallet capacity|max', 'pieces capacity max quantity'],
  ],
  arrival: [['arrival', 'date planned vehicle per']],
  lane: ITEMS.lane,
  maxStops: [
    ['max stop|stops', 'quantity number allowed delivery'],
    ['stops', 'quantity number allowed'],
  ],
  offers: [['equipment', 'vehicle available']],
  departure: [['departure', 'date planned vehicle per']],
  axles: [['axles', 'load max']],
}

interface Fit {
  needs: string[][]
  permitted: Set<string>
}

function compile(patterns: Record<string, Pattern[]>): Map<string, Fit[]> {
  const fitOf = ([needs, may = '']: Pattern): Fit => ({
    needs: needs.split(' ').map((group) => group.split('|')),
    permitted: new Set(`${needs} ${may}`.split(/[ |]/)),
  })
  return new Map(Object.entries(patterns).map(([field, own]) => [field, own.map(fitOf)]))
}

const FITS = { items: compile(ITEMS), binTypes: compile(FLEET) }

/** The place of the first of the field's patterns that the meanings fit, or −1. */
export function patternFitting(kind: TableKind, field: string, { meanings }: Wording): number {
  return (FITS[kind].get(field) ?? []).findIndex(
    ({ needs, permitted }) =>
      needs.every((group) => group.some((meaning) => meanings.has(meaning))) &&
      [...meanings].every((meaning) => permitted.has(meaning)),
  )
}

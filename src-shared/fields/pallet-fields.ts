import * as check from './checks'
import { ofRule, type Field } from './field'

/** The fields that make an item a carton. */
export const CARTON_FIELDS: Field[] = [
  {
    ...ofRule('pallets'),
    key: 'pallet',
    label: 'Pallet type',
    kind: 'text',
    check: check.id,
    blank: 'none',
    hint: 'The type of pallet that these cartons are built on. Without one, a piece is loaded as it is',
    mistakenNames: ['pallettype'],
  },
  {
    ...ofRule('pallets'),
    key: 'perPallet',
    label: 'Cartons per pallet',
    kind: 'number',
    check: check.ordinal,
    unlimited: true,
    blank: 'as fit',
    hint: 'The most cartons of this item on one pallet',
    mistakenNames: ['cartonsperpallet', 'casesperpallet'],
  },
]

const SIZE = { kind: 'number', check: check.size, unit: 'length', required: true } as const
const AMOUNT = { kind: 'number', check: check.amount, blank: '0' } as const

/** The fields of each entry of `palletTypes`. */
export const PALLET_TYPE_FIELDS: Field[] = [
  { key: 'id', label: 'Pallet type', kind: 'text', check: check.id, required: true, hint: 'As the cartons name it' },
  { ...SIZE, key: 'length', label: 'Length', hint: 'Of the deck' },
  { ...SIZE, key: 'width', label: 'Width', hint: 'Of the deck' },
  { ...SIZE, key: 'maxHeight', label: 'Height allowed', hint: 'Of a built pallet, with its deck' },
  {
    ...AMOUNT,
    key: 'maxWeight',
    label: 'Weight allowed',
    unit: 'weight',
    unlimited: true,
    blank: 'no limit',
    hint: 'Of the cartons on one pallet',
    mistakenNames: ['capacity', 'payload'],
  },
  {
    ...AMOUNT,
    key: 'height',
    label: 'Deck height',
    unit: 'length',
    hint: 'Of the empty pallet',
    mistakenNames: ['deckheight'],
  },
  {
    ...AMOUNT,
    key: 'weight',
    label: 'Own weight',
    unit: 'weight',
    hint: 'Of the empty pallet',
    mistakenNames: ['tare'],
  },
  { ...AMOUNT, key: 'overhang', label: 'Overhang', unit: 'length', hint: 'How far cartons may stand out on each side' },
  {
    ...AMOUNT,
    key: 'maxLoad',
    label: 'Most weight on top',
    unit: 'weight',
    hint: 'Of all that rests on a built pallet. With 0, nothing goes on top',
  },
  {
    key: 'floorOnly',
    label: 'Floor only',
    kind: 'flag',
    check: check.flag,
    blank: false,
    hint: 'A built pallet never stands on another piece',
  },
  {
    ...AMOUNT,
    key: 'space',
    label: 'Space',
    unit: 'space',
    blank: '1',
    hint: 'What a built pallet takes of a vehicle',
  },
]

import * as check from './checks'
import { ofRule, type Field } from './field'
import { STACKING } from './stacking-fields'

function structure(key: string, label: string, valid: check.Check, hint: string): Field {
  return { key, label, kind: 'structure', check: valid, hint }
}

export const SHIPMENT_FIELDS: Field[] = [
  { ...structure('format', 'Format', check.oneOf('loadfront-shipment'), 'What kind of file it is'), required: true },
  { ...structure('version', 'Version', check.version, 'Which fields take effect'), required: true },
  { key: 'name', label: 'Name', kind: 'text', check: check.text, hint: 'Printed on its plans' },
  {
    ...structure('dimensions', 'Dimensions', check.oneOf(1, 2, 3), 'Whether pieces get places, and are stacked'),
    required: true,
  },
  { ...structure('binTypes', 'Fleet', check.list, 'The types of vehicle'), required: true },
  { ...structure('items', 'Items', check.list, 'What is to be loaded'), required: true },
  {
    key: 'loadingTime',
    label: 'Loading time',
    kind: 'number',
    check: check.amount,
    hint: 'At the dock, for each vehicle',
  },
  {
    key: 'maxBins',
    label: 'Most vehicles',
    kind: 'number',
    check: check.count,
    blank: 'no limit',
    hint: 'Of all types together',
  },
  structure(
    'imbalance',
    'Imbalance',
    check.oneOf('mean', 'worst', 'total'),
    "How the vehicles' imbalances make a plan's",
  ),
  { ...structure('lateness', 'Lateness', check.oneOf('worst', 'orders', 'total'), 'What late means'), since: 3 },
  structure('units', 'Units', check.labels, 'Labels for the numbers'),
  structure('locked', 'Locked vehicles', check.bins, 'Every plan begins with them, unchanged'),
  {
    ...structure('apart', 'Keep apart', check.pairs, 'Pairs of classes that never share a vehicle'),
    ...ofRule('apart'),
  },
  { ...structure('palletTypes', 'Pallet types', check.list, 'What cartons are built on'), ...ofRule('pallets') },
  { ...structure('pallets', 'Built pallets', check.pallets, 'They are kept as they are'), ...ofRule('pallets') },
  {
    ...STACKING,
    key: 'support',
    label: 'Support',
    kind: 'number',
    check: check.support,
    hint: "The share of a raised piece's base that must rest on others",
  },
]

import { ofRule, type Field, type FieldKind } from '@shared/fields/field'
import { STACKABLE, STACKING } from '@shared/fields/stacking-fields'
import { TABLE_FIELDS, type TableKind } from '@shared/fields/table-fields'

/** What a column can be read as: a field of the shipment, or one that only tables have. */
export interface ColumnField extends Pick<
  Field,
  'key' | 'label' | 'unit' | 'unlimited' | 'endOfDay' | 'rule' | 'fromDimensions'
> {
  kind: FieldKind | 'size'
  /** Headers that mean this field, the surest first. */
  synonyms: string[]
}

type Described = Omit<ColumnField, 'synonyms'> & Pick<Field, 'headers' | 'importLabel' | 'importUnit'>

/** Other ways in which tables give a field, by the field that they follow. `records.ts` turns them into it. */
const TABLE_ONLY: Record<string, Described[]> = {
  height: [
    {
      key: 'size',
      label: 'All sizes in one cell',
      kind: 'size',
      unit: 'length',
      headers: `dimensions dims dimension sizes lxwxh lxbxh lxw lxb wxlxh wxl bxlxh bxl abmessungen abmessung masse mae
        taille dimensiones medidas afmetingen afmeting`,
    },
  ],
  weight: [
    {
      key: 'totalWeight',
      label: 'Weight of all pieces',
      kind: 'number',
      unit: 'weight',
      headers: 'lineweight weighttotal gesamtgewicht poidstotal pesototal totaalgewicht',
    },
  ],
  space: [
    {
      key: 'totalSpace',
      label: 'Space of all pieces',
      kind: 'number',
      unit: 'space',
      headers: 'totalvolume volumetotal linevolume totalcbm gesamtvolumen volumentotal totaalvolume',
    },
  ],
  due: [{ key: 'window', label: 'Delivery window', kind: 'time', endOfDay: true }],
  rotatable: [{ key: 'unrotatable', label: 'Must not turn', kind: 'flag', fromDimensions: 2 }],
  optional: [
    {
      key: 'compulsory',
      label: 'Must go',
      kind: 'flag',
      headers: 'mandatory required mustgo pflicht obligatoire obligatorio verplicht',
    },
  ],
  penalty: [
    {
      ...ofRule('penalties'),
      key: 'priority',
      label: 'Priority',
      kind: 'text',
      headers: `prio orderpriority deliverypriority shippingpriority customerpriority prioritylevel prioritycode urgency
        prioritat prioritaet lieferprioritat dringlichkeit priorite prioridad prioriteit prioridade priorita priorytet`,
    },
  ],
  perPallet: [
    { ...ofRule('pallets'), key: 'perLayer', label: 'Cartons per layer (Ti)', kind: 'number', unlimited: true },
    { ...ofRule('pallets'), key: 'palletLayers', label: 'Layers per pallet (Hi)', kind: 'number', unlimited: true },
    { ...ofRule('pallets'), key: 'tiHi', label: 'Ti × Hi in one cell', kind: 'text' },
  ],
  doorHeight: [
    {
      ...ofRule('doors'),
      key: 'doorSize',
      label: 'Door width and height in one cell',
      kind: 'size',
      unit: 'length',
      fromDimensions: 2,
      headers: `door dooropening doordimensions doorwxh doorhxw dooropeningwxh dooropeninghxw doorsizewxh turoffnung
        turmasse turoffnungbxh ouverturedeporte ouvertureporte aperturadepuerta deuropening`,
    },
  ],
  maxLoad: [
    STACKABLE,
    {
      ...STACKING,
      key: 'unstackable',
      label: 'Do not stack',
      kind: 'flag',
      headers: `nonstackable notstackable donotstack nostack nostacking nothingontop nichtstapelbar nichtstapeln
        nongerbable nepasgerber noapilable noapilar nietstapelbaar nietstapelen`,
    },
    { ...STACKING, key: 'fragile', label: 'Fragile', kind: 'flag' },
  ],
  balancePoint: [
    { key: 'balanceX', label: 'Balance point from the left', kind: 'number', unit: 'length', headers: 'balancepointx' },
    {
      key: 'balanceY',
      label: 'Balance point from the front',
      kind: 'number',
      unit: 'length',
      headers: 'balancepointy',
    },
  ],
}

function columnFields(table: TableKind): ColumnField[] {
  return TABLE_FIELDS[table]
    .flatMap((field): Described[] => [
      ...(field.kind === 'point' || field.kind === 'structure' ? [] : [field]),
      ...(TABLE_ONLY[field.key] ?? []),
    ])
    .map(({ headers = '', importLabel, importUnit, ...field }) => ({
      ...field,
      unit: importUnit ?? field.unit,
      label: importLabel ?? field.label,
      synonyms: [field.key.toLowerCase(), ...headers.split(/\s+/).filter(Boolean)],
    }))
}

export const FIELDS: Record<TableKind, ColumnField[]> = {
  items: columnFields('items'),
  binTypes: columnFields('binTypes'),
}

export function ruleFields(table: TableKind): ColumnField[] {
  return FIELDS[table].filter(({ rule }) => rule)
}

/** The fields that are read without being asked for. They alone decide which sheet and which rows are the table. */
export const PLAIN_FIELDS: Record<TableKind, ColumnField[]> = {
  items: FIELDS.items.filter(({ rule }) => !rule),
  binTypes: FIELDS.binTypes.filter(({ rule }) => !rule),
}

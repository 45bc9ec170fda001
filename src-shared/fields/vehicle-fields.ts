import * as check from './checks'
import { HEIGHT, LANE, LENGTH, VOLUME_HEADERS, WIDTH } from './common'
import { ofRule, type Field } from './field'

const LIMIT = { kind: 'number', unlimited: true, blank: 'no limit' } as const
const DOOR = { ...ofRule('doors'), ...LIMIT, check: check.size, unit: 'length', fromDimensions: 2 } as const

/** In the order of a table's columns. */
export const VEHICLE_FIELDS: Field[] = [
  {
    key: 'id',
    label: 'Vehicle',
    kind: 'text',
    check: check.id,
    required: true,
    hint: 'The name of this type of truck, container or box',
    headers: `vehicle vehicletype vehicleid truck trucktype truckid idtruck bintype bin container containertype type
      name fahrzeug fahrzeugtyp lkw typ bezeichnung vehicule camion nom vehiculo tipo nombre voertuig voertuigtype
      vrachtwagen naam`,
  },
  {
    ...LIMIT,
    key: 'count',
    label: 'Available',
    check: check.count,
    hint: 'How many may be used',
    headers: `available availability quantity qty supply number anzahl verfugbar menge disponible disponibles quantite
      cantidad aantal beschikbaar`,
    mistakenNames: ['quantity', 'qty', 'available', 'copies'],
  },
  {
    key: 'cost',
    label: 'Cost',
    kind: 'number',
    check: check.amount,
    unit: 'currency',
    required: true,
    hint: 'Of using one',
    headers: 'price rate costs fixedcost costpertrip kosten preis cout prix tarif coste costo precio prijs tarief',
  },
  { ...LENGTH, hint: 'Of the floor, inside' },
  { ...WIDTH, hint: 'Of the floor, inside' },
  { ...HEIGHT, ...LIMIT, hint: 'Inside' },
  {
    ...LIMIT,
    key: 'capacity',
    label: 'Payload',
    check: check.amount,
    unit: 'weight',
    hint: 'The most that its load may weigh',
    headers: `payload maxweight maximumweight weightlimit weightcapacity maxload maxpayload nutzlast kapazitat zuladung
      maxgewicht chargeutile capacite poidsmax poidsmaximum capacidad cargautil pesomaximo laadvermogen capaciteit
      weight gewicht poids peso`,
    mistakenNames: ['payload', 'maxweight', 'weight'],
  },
  {
    ...LIMIT,
    key: 'spaceCapacity',
    label: 'Space',
    check: check.amount,
    unit: 'space',
    hint: 'The most space that its load may take',
    headers: `space maxspace maxvolume volumecapacity maxarea ladevolumen laadvolume ${VOLUME_HEADERS}`,
    mistakenNames: ['volume', 'space'],
  },
  {
    key: 'arrival',
    label: 'Arrives',
    kind: 'time',
    check: check.time,
    hint: 'When its load arrives, before any time at the dock is added',
    headers: `arrives arrivaltime arrivaldate eta ankunft ankunftszeit arrivee heuredarrivee datedarrivee llegada
      horadellegada fechadellegada aankomst aankomsttijd`,
    mistakenNames: ['arrivaltime'],
  },
  {
    key: 'balancePoint',
    label: 'Balance point',
    kind: 'point',
    check: check.point,
    blank: 'middle',
    fromDimensions: 2,
    hint: 'Where the centre of gravity should be: from the left wall; from the front wall',
  },
  { ...LANE, examples: ['North', ''], hint: 'It takes no piece of another lane' },
  {
    ...ofRule('stops'),
    ...LIMIT,
    key: 'maxStops',
    examples: [4, ''],
    label: 'Most stops',
    check: check.ordinal,
    hint: 'How many different stops it may serve',
    headers: `moststops maximumstops stoplimit maxdrops maximumdrops stops drops maxstopps stopps arretsmax maxarrets
      paradasmax maxparadas maxaantalstops`,
    mistakenNames: ['stops', 'maxdrops'],
  },
  {
    ...ofRule('prices'),
    key: 'stopCost',
    examples: [45, ''],
    label: 'Cost per stop',
    kind: 'number',
    check: check.amount,
    unit: 'currency',
    hint: 'What each stop after the first costs',
    headers: `costperstop stopcharge stopfee dropcharge dropfee costperdrop extrastop priceperstop stoppkosten kostenprostopp
      stoppzuschlag coutpararret prixpararret costeporparada kostenperstop stopkosten`,
    mistakenNames: ['costperstop', 'stopcharge', 'dropcharge'],
  },
  {
    ...ofRule('prices'),
    key: 'tariff',
    label: 'Rate card',
    kind: 'structure',
    check: check.object,
    hint: 'What the carrier charges for a load, on top of the cost',
    mistakenNames: ['rates', 'ratecard'],
  },
  {
    ...ofRule('needs'),
    key: 'offers',
    examples: ['tail lift, chilled', ''],
    label: 'Offers',
    kind: 'words',
    check: check.words,
    hint: 'What it has that items may need, with commas between: chilled, tail lift',
    headers: `offer provides equipment features capabilities ausstattung ausrustung bietet equipement equipements
      equipamiento ofrece uitrusting biedt`,
    mistakenNames: ['offer', 'provides'],
  },
  {
    ...ofRule('ready'),
    key: 'departure',
    examples: ['2026-03-06 12:00', '2026-03-06 20:00'],
    label: 'Departs',
    kind: 'time',
    check: check.time,
    blank: 'as it arrives',
    hint: 'It takes only pieces that are ready by this time',
    headers: `departs departuretime departuredate etd leaves cutoff cutofftime abfahrt abfahrtszeit depart heurededepart
      datededepart salida horadesalida fechadesalida vertrek vertrektijd`,
    mistakenNames: ['departs', 'departuretime'],
  },
  {
    ...ofRule('axles'),
    key: 'axles',
    examples: [
      'front at -60, empty 4700, max 7500, min 20%; rear at 500, empty 3200, max 11500',
      'steer at -166, empty 5900; drive at 214, empty 4100, max 11500, min 25%; trailer at 930, empty 5000, max 24000',
    ],
    label: 'Axles',
    kind: 'axles',
    check: check.axles,
    fromDimensions: 2,
    hint: 'Front to rear, from the front wall: front at -1200, empty 4300, max 7500, min 20%; rear at 4300, max 11500',
    headers: 'axle axleloads axlelimits axledata achsen achslasten essieux ejes assen aslasten',
    mistakenNames: ['axle'],
  },
  {
    ...ofRule('axles'),
    key: 'kingpin',
    examples: ['', 167],
    label: 'Kingpin',
    kind: 'number',
    check: check.number,
    unit: 'length',
    fromDimensions: 2,
    hint: 'Where a semi-trailer rests on its tractor, from the front wall. It goes with three axles',
    headers: 'kingpinposition fifthwheel konigszapfen sattelzapfen pivotdattelage pivoterey koppelpen',
  },
  {
    ...DOOR,
    key: 'doorWidth',
    examples: [240, ''],
    label: 'Door width',
    hint: 'No piece is wider across the vehicle, as it stands',
    headers: `dooropeningwidth widthofdoor widthdoor doorw openingwidth reardoorwidth turbreite tuerbreite torbreite
      turoffnungbreite turoffnungsbreite breitetur durchladebreite largeurporte largeurdeporte largeurdelaporte
      largeurdesportes anchopuerta anchodepuerta anchodelapuerta anchuradepuerta deurbreedte breedtedeur`,
  },
  {
    ...DOOR,
    key: 'doorHeight',
    examples: [230, ''],
    label: 'Door height',
    hint: 'No piece is higher, as it stands',
    headers: `dooropeningheight heightofdoor heightdoor doorh openingheight reardoorheight turhohe tuerhoehe torhohe
      turoffnunghohe turoffnungshohe hohetur durchladehohe hauteurporte hauteurdeporte hauteurdelaporte
      hauteurdesportes altopuerta altodepuerta alturapuerta alturadepuerta alturadelapuerta deurhoogte hoogtedeur`,
  },
]

/** The fields of each entry of `axles`. */
export const AXLE_FIELDS: Field[] = [
  { key: 'id', label: 'Axle', kind: 'text', check: check.id, required: true, hint: 'Its name' },
  {
    key: 'position',
    label: 'Position',
    kind: 'number',
    check: check.number,
    unit: 'length',
    required: true,
    hint: 'From the front wall, and negative ahead of it',
  },
  { key: 'empty', label: 'Empty', kind: 'number', check: check.amount, unit: 'weight', hint: 'Its load with no cargo' },
  {
    ...LIMIT,
    key: 'max',
    label: 'Limit',
    check: check.amount,
    unit: 'weight',
    hint: 'The most that it may carry',
    mistakenNames: ['maximum', 'maxload', 'maxweight', 'limit'],
  },
  {
    key: 'minShare',
    label: 'Least share',
    kind: 'number',
    check: check.share,
    hint: 'Of the load on all axles',
    mistakenNames: ['min', 'share'],
  },
]

import * as check from './checks'
import { HEIGHT, LANE, LENGTH, VOLUME_HEADERS, WIDTH } from './common'
import { ofRule, type Field } from './field'
import { CARTON_FIELDS } from './pallet-fields'
import { STACKING_FIELDS } from './stacking-fields'

/** In the order of a table's columns. */
export const ITEM_FIELDS: Field[] = [
  {
    key: 'id',
    label: 'Item',
    importLabel: 'Item reference',
    kind: 'text',
    check: check.id,
    required: true,
    hint: 'A reference that no other item has',
    headers: `itemid itemident itemno itemnumber itemcode itemreference sku reference ref item article articleno
      artikelnummer artikelnr artikel referenz referencia articulo referentie identifiant code codigo palletid packageid
      parcelid sscc partnumber partno orderid orderno ordernumber order auftrag auftragsnummer commande pedido
      ordernummer number nummer numero nr no`,
  },
  {
    key: 'name',
    label: 'Description',
    kind: 'text',
    check: check.text,
    hint: 'Printed beside the reference',
    headers: `description itemname productname product bezeichnung beschreibung designation libelle nom descripcion
      nombre omschrijving naam`,
  },
  {
    key: 'quantity',
    label: 'Quantity',
    kind: 'number',
    check: check.count,
    blank: '1',
    hint: 'How many identical pieces',
    headers: `qty numberofitems pieces pcs count units menge anzahl stuck stueck stuckzahl quantite qte nombredepieces
      cantidad unidades aantal hoeveelheid stuks`,
    mistakenNames: ['qty', 'count', 'copies', 'amount'],
  },
  { ...LENGTH, hint: 'Along the vehicle, unless the piece is turned' },
  { ...WIDTH, hint: 'Across the vehicle, unless the piece is turned' },
  { ...HEIGHT, check: check.amount, hint: 'A piece goes only into a vehicle that is at least as high' },
  {
    key: 'weight',
    label: 'Weight',
    importLabel: 'Weight of one piece',
    kind: 'number',
    check: check.amount,
    unit: 'weight',
    hint: 'Of one piece',
    headers: `unitweight weighteach weightperpiece weightperunit grossweight wt mass gewicht stuckgewicht bruttogewicht
      poids poidsunitaire poidsbrut peso pesounitario pesobruto brutogewicht kg lb lbs`,
    mistakenNames: ['mass'],
  },
  {
    key: 'space',
    label: 'Space',
    importLabel: 'Space of one piece',
    kind: 'number',
    check: check.amount,
    unit: 'space',
    hint: 'Volume, floor area or pallet places of one piece',
    headers: `${VOLUME_HEADERS} vol espace espacio ruimte platz`,
    mistakenNames: ['volume'],
  },
  {
    key: 'due',
    label: 'Due',
    kind: 'time',
    check: check.time,
    endOfDay: true,
    blank: 'any time',
    hint: 'A date and time like 2026-03-06 17:00, or a plain number',
    headers: `duedate duetime dueby deadline latestarrivaltime latestarrival deliverby deliverydate deliverytime
      requiredby liefertermin lieferdatum termin fallig faellig falligkeit falligkeitsdatum frist echeance dateecheance
      datedecheance datelimite datedelivraison fechalimite fechadeentrega fechaentrega vencimiento fechadevencimiento
      plazo leverdatum vervaldatum uiterstedatum`,
    mistakenNames: ['duedate', 'duetime'],
  },
  {
    key: 'rotatable',
    label: 'May turn',
    kind: 'flag',
    check: check.flag,
    blank: true,
    fromDimensions: 2,
    hint: 'May be turned by 90°',
    headers: `mayturn rotate rotation canrotate allowrotation turnable drehbar pivotable orientable girable rotable
      giratorio draaibaar roteerbaar`,
    mistakenNames: ['rotate', 'rotation'],
  },
  {
    key: 'optional',
    label: 'May wait',
    importLabel: 'May stay behind',
    kind: 'flag',
    check: check.flag,
    blank: false,
    hint: 'Optional: may stay behind, which forgoes its profit',
    headers: 'maywait canwait maystaybehind optionnel facultatif opcional optioneel',
    mistakenNames: ['compulsory', 'mandatory'],
  },
  {
    key: 'profit',
    label: 'Profit',
    kind: 'number',
    check: check.amount,
    unit: 'currency',
    hint: 'Lost for each optional piece that stays behind',
    headers: 'margin revenue gewinn ertrag benefice marge beneficio ganancia winst opbrengst',
  },
  {
    ...ofRule('orders'),
    key: 'order',
    examples: ['SO-204', 'SO-205'],
    label: 'Order',
    kind: 'text',
    check: check.id,
    hint: 'The order that it belongs to. Plans split as few orders as they can',
    headers: `orderid orderno ordernumber ordernr orderref orderreference salesorder salesorderno customerorder
      purchaseorder ponumber pono po auftrag auftragsnummer auftragsnr bestellung bestellnummer commande
      numerodecommande nocommande pedido numerodepedido ordernummer bestelling shipmentid consignment sendung`,
  },
  {
    ...ofRule('orders'),
    key: 'together',
    examples: ['yes', 'no'],
    label: 'Keep together',
    kind: 'flag',
    check: check.flag,
    blank: false,
    hint: 'All pieces of its order go in one vehicle, or all stay behind',
    headers: `keeptogether shiptogether shipcomplete nosplit donotsplit zusammen zusammenhalten komplettlieferung
      ensemble indivisible juntos samen bijelkaar`,
  },
  {
    ...LANE,
    examples: ['North', 'North'],
    hint: 'A destination or route. Pieces of different lanes never share a vehicle',
  },
  {
    ...ofRule('stops'),
    key: 'stop',
    examples: [2, 1],
    label: 'Stop',
    kind: 'number',
    check: check.ordinal,
    blank: 'last',
    hint: 'Stop 1 is unloaded first, and so stands nearest the door',
    headers: `stopno stopnumber stopnr stopsequence stopseq drop dropno dropnumber dropsequence deliverysequence
      deliverystop unloadingorder unloadorder unloadingsequence stopp entladereihenfolge abladereihenfolge arret
      ordredelivraison parada ordendeentrega losvolgorde stopnummer`,
  },
  {
    ...ofRule('apart'),
    key: 'class',
    examples: ['food', ''],
    label: 'Class',
    kind: 'text',
    check: check.id,
    hint: 'A kind of goods, such as food or chemicals. Pairs of classes can be kept apart',
    headers: `goodsclass cargoclass segregationclass segregationgroup segregation hazardclass hazmatclass dgclass
      adrclass imoclass imdgclass klasse gefahrgutklasse warenklasse classe clase productclass goodstype cargotype`,
  },
  {
    ...ofRule('needs'),
    key: 'needs',
    examples: ['tail lift', ''],
    label: 'Needs',
    kind: 'words',
    check: check.words,
    hint: 'What its vehicle must offer, with commas between: chilled, tail lift',
    headers: `need requires requirements equipmentneeded equipmentrequired requiredequipment vehiclerequirements
      equipment benotigt anforderungen besoins exigences necesita requisitos vereist vereisten`,
    mistakenNames: ['need', 'requires'],
  },
  {
    ...ofRule('ready'),
    key: 'ready',
    examples: ['2026-03-06 08:00', '2026-03-06 16:00'],
    label: 'Ready',
    kind: 'time',
    check: check.time,
    blank: 'now',
    hint: 'It goes only in a vehicle that departs at this time or later',
    headers: `readyat readyfrom readytime readydate cargoready cargoreadydate availablefrom releasedate releasetime
      earliestpickup earliestdeparture bereitab verfugbarab bereitstellung pretle disponiblele listo disponibledesde
      gereed gereedvanaf`,
    mistakenNames: ['readytime', 'readyat'],
  },
  {
    ...ofRule('penalties'),
    key: 'penalty',
    examples: [1, 1],
    label: 'Penalty',
    kind: 'number',
    check: check.amount,
    blank: '1',
    importUnit: 'currency',
    hint: 'How much it counts when it is late: a weight or a fine. A late order counts as its largest',
    headers: `penalties latepenalty latenesspenalty delaypenalty penaltyiflate latefee latefine fine otiffine
      vertragsstrafe konventionalstrafe ponale poenale penalite penalitederetard penalizacion multa boete penale`,
  },
  {
    ...ofRule('deadlines'),
    key: 'deadline',
    examples: ['2026-03-07 12:00', ''],
    label: 'Deadline',
    kind: 'time',
    check: check.time,
    endOfDay: true,
    blank: 'none',
    hint: 'It may be late, but never arrives after this time',
    headers: `harddeadline finaldeadline deliverydeadline deadlinedate latestarrival latestarrivaltime latestdelivery
      latestdeliverydate nolaterthan notlaterthan notafter mustarriveby cancelafter frist spatestens datelimite
      fechalimite uiterstedatum`,
  },
  ...CARTON_FIELDS,
  ...STACKING_FIELDS,
]

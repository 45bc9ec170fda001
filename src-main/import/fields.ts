import type { Measure } from '@shared/cells/units'
import type { TableKind } from '@shared/api/import'

export interface Field {
  key: string
  label: string
  kind: 'text' | 'number' | 'time' | 'flag' | 'size'
  measure?: Measure
  /** Headers that mean this field, the surest first: English, German, French, Spanish and Dutch. */
  synonyms: string[]
}

function field(key: string, label: string, kind: Field['kind'] | Measure, synonyms: string): Field {
  const measured = kind === 'length' || kind === 'weight' || kind === 'space' || kind === 'currency'
  const names = [key.toLowerCase(), ...synonyms.split(/\s+/)]
  return { key, label, kind: measured ? 'number' : kind, measure: measured ? kind : undefined, synonyms: names }
}

const SIZES = [
  field(
    'length',
    'Length',
    'length',
    'len l lange laenge longueur largo longitud lengte innerlength insidelength innenlange depth tiefe',
  ),
  field(
    'width',
    'Width',
    'length',
    'w b breite largeur ancho anchura breedte innerwidth insidewidth innenbreite breadth',
  ),
  field('height', 'Height', 'length', 'h hohe hoehe hauteur alto altura hoogte innerheight insideheight innenhohe'),
  {
    ...field(
      'size',
      'All sizes in one cell',
      'size',
      'dimensions dims dimension sizes lxwxh lxbxh lxw lxb wxlxh wxl bxlxh bxl abmessungen abmessung masse mae taille dimensiones medidas afmetingen afmeting',
    ),
    measure: 'length' as const,
  },
]

const VOLUME =
  'volume volumen cbm cube area floorarea flache surface superficie oppervlakte inhoud palletplaces palletspaces stellplatze loadingmetres lademeter ldm'

export const FIELDS: Record<TableKind, Field[]> = {
  items: [
    field(
      'id',
      'Item reference',
      'text',
      `itemid itemident itemno itemnumber itemcode itemreference sku reference ref item article articleno artikelnummer
      artikelnr artikel referenz referencia articulo referentie identifiant code codigo palletid packageid parcelid sscc partnumber partno
      orderid orderno ordernumber order auftrag auftragsnummer commande pedido ordernummer number nummer numero nr no`,
    ),
    field(
      'name',
      'Description',
      'text',
      'description itemname productname product bezeichnung beschreibung designation libelle nom descripcion nombre omschrijving naam',
    ),
    field(
      'quantity',
      'Quantity',
      'number',
      `qty numberofitems pieces pcs count units menge anzahl stuck stueck stuckzahl quantite qte nombredepieces
      cantidad unidades aantal hoeveelheid stuks`,
    ),
    ...SIZES,
    field(
      'weight',
      'Weight of one piece',
      'weight',
      `unitweight weighteach weightperpiece weightperunit grossweight wt mass gewicht stuckgewicht bruttogewicht
      poids poidsunitaire poidsbrut peso pesounitario pesobruto brutogewicht kg lb lbs`,
    ),
    field(
      'totalWeight',
      'Weight of all pieces',
      'weight',
      'lineweight weighttotal gesamtgewicht poidstotal pesototal totaalgewicht',
    ),
    field('space', 'Space of one piece', 'space', `${VOLUME} vol espace espacio ruimte platz`),
    field(
      'due',
      'Due',
      'time',
      `duedate duetime dueby deadline latestarrivaltime latestarrival deliverby deliverydate deliverytime requiredby
      liefertermin lieferdatum termin fallig faellig falligkeit falligkeitsdatum frist echeance dateecheance datedecheance datelimite datedelivraison
      fechalimite fechadeentrega fechaentrega vencimiento fechadevencimiento plazo leverdatum vervaldatum uiterstedatum`,
    ),
    field(
      'optional',
      'May stay behind',
      'flag',
      'maywait canwait maystaybehind optionnel facultatif opcional optioneel',
    ),
    field('compulsory', 'Must go', 'flag', 'mandatory required mustgo pflicht obligatoire obligatorio verplicht'),
    field(
      'profit',
      'Profit',
      'currency',
      'margin revenue gewinn ertrag benefice marge beneficio ganancia winst opbrengst',
    ),
    field(
      'rotatable',
      'May turn',
      'flag',
      'mayturn rotate rotation canrotate allowrotation turnable drehbar pivotable orientable girable rotable giratorio draaibaar roteerbaar',
    ),
  ],
  binTypes: [
    field(
      'id',
      'Vehicle',
      'text',
      `vehicle vehicletype vehicleid truck trucktype truckid idtruck bintype bin container containertype type name fahrzeug
      fahrzeugtyp lkw typ bezeichnung vehicule camion nom vehiculo tipo nombre voertuig voertuigtype vrachtwagen naam`,
    ),
    field(
      'cost',
      'Cost',
      'currency',
      'price rate costs fixedcost costpertrip kosten preis cout prix tarif coste costo precio prijs tarief',
    ),
    field(
      'count',
      'Available',
      'number',
      `available availability quantity qty supply number anzahl verfugbar menge disponible disponibles quantite
      cantidad aantal beschikbaar`,
    ),
    ...SIZES,
    field(
      'capacity',
      'Payload',
      'weight',
      `payload maxweight maximumweight weightlimit weightcapacity maxload maxpayload nutzlast kapazitat zuladung
      maxgewicht chargeutile capacite poidsmax poidsmaximum capacidad cargautil pesomaximo laadvermogen capaciteit weight gewicht poids peso`,
    ),
    field(
      'spaceCapacity',
      'Space',
      'space',
      `space maxspace maxvolume volumecapacity maxarea ladevolumen laadvolume ${VOLUME}`,
    ),
    field(
      'arrival',
      'Arrives',
      'time',
      `arrives arrivaltime arrivaldate eta ankunft ankunftszeit arrivee heuredarrivee datedarrivee llegada horadellegada
      fechadellegada aankomst aankomsttijd`,
    ),
    field('balanceX', 'Balance point from the left', 'length', 'balancepointx'),
    field('balanceY', 'Balance point from the front', 'length', 'balancepointy'),
  ],
}

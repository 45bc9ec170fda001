import type { BillingUnit } from '@shared/rate-cards/card'
import { cellText, type Cell } from '../sheet'

/** Small letters without accents, and with a space between words and numbers. */
export function plainText(cell: Cell | undefined): string {
  return cellText(cell)
    .slice(0, 300)
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/m\s?\^?3(?!\d)/g, ' cbm ')
    .replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})|[_\s]+/gu, ' ')
    .replace(/ +/g, ' ')
    .trim()
}

/** Whole words, in English, French, German, Dutch, Spanish, Italian, Portuguese, Polish and the Nordic languages. */
function words(list: string): RegExp {
  return new RegExp(
    `(?<!\\p{L})(?:${list.trim().split(/\s+/).join('|').replaceAll('~', '\\p{L}*').replaceAll('_', ' ')})(?!\\p{L})`,
    'u',
  )
}

export const WORDS = {
  zone: words('~zone zones zonen zona zonas zon strefa sone tariefgebied tarifgebiet'),
  postcode: words(
    'post_?code~ postal~ zip~ plz~ postleitzahl~ cp cap cep prefix~ prefijo~ postnummer postnr pocztowy leitregion~',
  ),
  lane: words(`lanes? destinat~ destin[oa]s? dest depart[ea]ment~ dept~ dpt dep regio~ provinc~ count(?:y|ies) countr~ pays
    pais land lander city cities town ville stadt ort ziel~ bestemming~ relation routes? areas? states? gebiet~ kraj`),
  service: words(
    'services? servicio servizio carrier transporteur spediteur product produkt produit origin~ herkunft dienst',
  ),
  price:
    words(`prices? rates? tarif~ tarief~ costs? charges? freight amount prix cout montant ~preis~ kosten ~fracht~ betrag
    prijs prijzen precios? importe coste prezz[oi] costo precos? cena stawka pris eur euros? usd gbp chf pln`),
  flat: words(
    'flat fixed fixe? base forfait~ pauschal~ grundpreis vast fijo fisso lump per_(?:shipment|consignment) pro_sendung',
  ),
  basis: words('basis unit unite einheit eenheid unidad per type'),
  minimum: words('min minimum~ minim[oa]l?~ mindest~'),
  maximum: words('max maxim~'),
  surcharge:
    words(`surcharges? fuel diesel~ gasoil gazole carburant~ ~zuschlag ~toeslag recargo combustible supplement~ baf fsc
    paliwowa`),
  days: words(`transit~ days? lead_?time delais? jours? laufzeit~ tage? (?:werk|arbeits|kalender|lauf)tage? ~dagen levertijd looptijd plazo dias? giorni resa dni
    prazo delivery_time`),
  hours: words('h hrs? hours? heures? std stunden uur horas? ore'),
  workingDays: words(
    'working business ouvr~ werktag~ arbeitstag~ werkdag~ laborables? habiles lavorativi uteis robocz~',
  ),
  calendarDays: words('calendar calendaires? kalender~ naturales'),
  parcel: words('parcels? colis paket~ pakket~ paquetes? pacc(?:o|hi) paczk~'),
  consignment: words('consignments? groupage messagerie stuckgut sendung~ zending~ ltl envoi expedition'),
  upTo: words('up_?to to until under below max maxim~ jusqu~ a bis unter tot t/m hasta fino ate do till? end upper'),
  from: words(
    'from over above more plus min de des partir dela ab von uber vanaf van boven desde mas da oltre od powyzej fran? start lower',
  ),
  additional: words('addition~ extra further supplementaires? weitere[rs]? zusatzlich~ volgende adicional~ aggiuntiv~'),
  country: words('countr~ pays pais land lander kraj'),
  fullLoad: words('ftl full_(?:truck~|load) complet komplett~ completo'),
  band: words('bands? breaks? brackets? tranches? staffel~ tramos? quantity qty anzahl nombre aantal'),
  weight: words('weights? poids ~gewicht~ pesos? waga vikt vekt vaegt masse'),
}

const UNIT_WORDS: [BillingUnit, RegExp][] = [
  ['kg', words('kgs? kilos? kilogram~')],
  ['lb', words('lbs? pounds? cwt')],
  ['ldm', words('ldm lm mpl ml loading_met~ lademeter laadmeter metres?_(?:lineaires?|plancher)')],
  ['pallet', words('~pallet~ ~palet~ pales? pal plts? epal ep bancal[ei] stellpl~ pall pallar')],
  ['m3', words('cbm cubic_met~ kubik~')],
]

export function unitsIn(text: string): BillingUnit[] {
  return UNIT_WORDS.filter(([, pattern]) => pattern.test(text)).map(([unit]) => unit)
}

const PER =
  /(?:(?<!\p{L})(?:per|each|al|par|les|aux|au|le|la|pro|je|por|cada|ogni|za)(?!\p{L})|\/|%(?= ?kg))\s*(1[ .,]?000|100|10|1)?\s*(kgs?|kilos?|lbs?|cwt|quintale|t|to|tonnes?|tons?|cbm|ldm|lm|mpl|loading met\p{L}*|lademeter|pal\p{L}*|plt|stellplatz|bancale)(?!\p{L})|(?<!\p{L})cwt(?!\p{L})/u

/** How many units a price is for, where a text says so as in "per 100 kg", and the text without that. */
export function splitPer(text: string): { per?: number; rest: string } {
  const match = PER.exec(text)
  if (!match) return { rest: text }
  const [whole, count = '1', unit = 'cwt'] = match
  const size = unit === 'cwt' || unit === 'quintale' || whole.startsWith('%') ? 100 : /^t/.test(unit) ? 1000 : 1
  return { per: size * Number(count.replace(/\D/g, '')), rest: text.replace(whole, ' ').trim() }
}

/** What a column or a row holds, where it holds no band's or zone's prices. */
export type Role = 'zone' | 'lanes' | 'service' | 'minimum' | 'days' | 'surcharge'

export function roleOf(text: string): Role | undefined {
  if (WORDS.surcharge.test(text)) return 'surcharge'
  const isAmount = (WORDS.weight.test(text) || unitsIn(text).length > 0) && !WORDS.price.test(text)
  const isPlace = WORDS.postcode.test(text)
  if (text === 'm' || (WORDS.minimum.test(text) && !isAmount && !isPlace && !/\d/.test(text))) return 'minimum'
  if (WORDS.days.test(text) && !WORDS.price.test(text)) return 'days'
  if (/\d/.test(text) && !isPlace) return undefined
  if (WORDS.zone.test(text) && !isPlace) return 'zone'
  if (isPlace || WORDS.lane.test(text)) return 'lanes'
  return WORDS.service.test(text) && !WORDS.price.test(text) ? 'service' : undefined
}

/** The same for "Zone 01", "zone1", "Z1" and 1. */
export function zoneKey(cell: Cell | undefined): string {
  const text = plainText(cell)
  const key = text.replace(WORDS.zone, '').replace(/^z (?=\d)/, '')
  const bare = WORDS.zone.test(text) ? splitPer(key).rest.replace(WORDS.price, '') : key
  return (bare.trim() ? bare : text).replace(/[^\p{L}\d]/gu, '').replace(/^0+(?=\d)/, '')
}

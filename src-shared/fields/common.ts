import * as check from './checks'
import { ofRule, type Field } from './field'

type Partly = Omit<Field, 'hint'>

const SIZE = { kind: 'number', check: check.size, unit: 'length', fromDimensions: 2 } as const

export const LENGTH: Partly = {
  ...SIZE,
  key: 'length',
  label: 'Length',
  required: true,
  headers: 'len l lange laenge longueur largo longitud lengte innerlength insidelength innenlange depth tiefe',
}

export const WIDTH: Partly = {
  ...SIZE,
  key: 'width',
  label: 'Width',
  required: true,
  headers: 'w b breite largeur ancho anchura breedte innerwidth insidewidth innenbreite breadth en',
}

export const HEIGHT: Partly = {
  ...SIZE,
  key: 'height',
  label: 'Height',
  headers: 'h hohe hoehe hauteur alto altura hoogte innerheight insideheight innenhohe',
}

export const LANE: Partly = {
  ...ofRule('lanes'),
  key: 'lane',
  label: 'Lane',
  kind: 'text',
  check: check.id,
  blank: 'any',
  headers: `route routeid routeno routenumber tour tourno tournummer relation tournee ruta rit destination dest
    destinationcode shipto deliverto ziel zielort bestimmungsort destino bestemming`,
}

export const VOLUME_HEADERS: string = `volume volumen cbm cube area floorarea flache surface superficie oppervlakte
  inhoud palletplaces palletspaces stellplatze loadingmetres lademeter ldm loadingmeters loadmetres loadmeters
  laadmeter laadmeters metreslineaires metroslineales metroslineares metrilineari palletpositions palettenstellplatze
  palletplaatsen postipallet miejscapaletowe`

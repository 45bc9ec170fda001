import * as check from './checks'
import { ofRule, type Field } from './field'

export const STACKING = { ...ofRule('stacking'), fromDimensions: 3 } as const

/** A column that tables have, in files and on screen. Its "no" is a `maxLoad` of 0. */
export const STACKABLE: Field = {
  ...STACKING,
  key: 'stackable',
  examples: ['yes', 'no'],
  label: 'Stackable',
  kind: 'flag',
  check: check.flag,
  blank: true,
  hint: 'Other pieces may stand on it',
  headers: `canstack maystack isstackable stackability stack stacking stapelbar stapelfahig stapelfaehig gerbable empilable
    apilable remontable stapelbaar`,
}

/** The fields of an item that say how it may be stacked. */
export const STACKING_FIELDS: Field[] = [
  {
    ...STACKING,
    key: 'maxLoad',
    examples: [800, 0],
    label: 'Most weight on top',
    kind: 'number',
    check: check.amount,
    unit: 'weight',
    unlimited: true,
    blank: 'no limit',
    hint: 'Of all that rests on one piece. With 0, nothing goes on top',
    headers: `mostweightontop maxweightontop maximumweightontop weightontop maxloadontop loadontop topload maxtopload
      maximumload loadbearing loadbearingcapacity maxstackload stackload stackingload maxstackingload auflast maxauflast
      stapellast chargedegerbage chargemaxdessus cargadeapilado cargamaximaencima stapelbelasting bovenbelasting`,
    mistakenNames: ['stackable', 'topload', 'maxweightontop'],
  },
  {
    ...STACKING,
    key: 'up',
    examples: ['yes', 'no'],
    label: 'This side up',
    kind: 'sides',
    check: check.sides,
    blank: 'yes',
    hint: 'With no, it may lie on any side. Or name the sides that may be vertical: height, width',
    headers: `thissideup thiswayup keepupright upright uprightonly sidesup verticalsides nichtkippen aufrecht
      dieseseiteoben nepasbasculer nepasrenverser esteladoarriba novolcar dezezijdeboven dezekantboven rechtop`,
    mistakenNames: ['thissideup', 'upright'],
  },
  {
    ...STACKING,
    key: 'floorOnly',
    examples: ['no', 'no'],
    label: 'Floor only',
    kind: 'flag',
    check: check.flag,
    blank: false,
    hint: 'It never stands on another piece',
    headers: `onfloor onflooronly bottomonly groundonly mustbeonfloor nurboden nuramboden ausol ausoluniquement
      solosuelo soloensuelo alleenvloer alleenopdevloer`,
    mistakenNames: ['bottomonly', 'onfloor'],
  },
  {
    ...STACKING,
    key: 'maxStack',
    examples: [2, ''],
    label: 'Layers',
    kind: 'number',
    check: check.ordinal,
    unlimited: true,
    blank: 'no limit',
    hint: 'The most pieces, from the floor to the top, in a stack that it is part of',
    headers: `maxlayers maximumlayers mostlayers maxstackability maximumstackability stacklimit stackinglimit maxtiers
      layers tiers maxlagen lagen niveauxmax niveaux capasmax capas`,
    mistakenNames: ['layers', 'maxlayers'],
  },
  {
    ...STACKING,
    key: 'stack',
    examples: ['', ''],
    label: 'Stack code',
    kind: 'text',
    check: check.id,
    hint: 'For racks and cages, which stack squarely, and only with the same code and footprint',
    headers: `stackcode stackingcode stackabilitycode stackgroup stackinggroup stapelcode stapelgruppe codedegerbage
      codegerbage codedegerbabilite codigodeapilado stapelgroep`,
    mistakenNames: ['stackcode'],
  },
  {
    ...STACKING,
    key: 'nesting',
    examples: ['', ''],
    label: 'Nesting',
    kind: 'number',
    check: check.amount,
    unit: 'length',
    hint: 'How far a piece with a stack code sinks into the one under it',
    headers: `nestingheight nestingdepth nestheight nestdepth eintauchtiefe emboitement hauteurdemboitement encaje
      alturadeencaje nesthoogte`,
    mistakenNames: ['nestingheight'],
  },
]

import { RULE_KEYS } from '@shared/fields/field'
import { describe, expect, test } from 'vitest'
import { importFiles } from './import-files'
import { readTables } from './testing/read-tables'

const FLEET = 'id,cost,count,length (cm),width (cm),height (cm),capacity (kg)\nT,1,9,700,240,250,9000'

/** The field of each column, or a dash. */
async function fieldsOf(kind, text: string, wishes = {}): Promise<string> {
  const sources = { items: null, binTypes: null, [kind]: 0 }
  const { tables } = await importFiles([{ name: 'list.csv', bytes: Buffer.from(text) }], { sources, ...wishes })
  const [{ columns, fields }] = tables
  return columns.map((_, at) => fields.find(({ column }) => column === at)?.key ?? '-').join(' ')
}

describe('headers by their words', () => {
  test.each([
    'Código;Descrição;Qtde;Comprimento;Largura;Altura;Peso bruto unitário;Data de entrega',
    'Codice articolo;Descrizione;Q.tà;Lunghezza;Larghezza;Altezza;Peso lordo;Data di consegna',
    'Kod towaru;Nazwa;Ilość;Długość;Szerokość;Wysokość;Waga brutto;Termin dostawy',
    'Ürün Kodu;Ürün Adı;Adet;Boy;En;Yükseklik;Brüt Ağırlık;Teslim Tarihi',
    '物料编号;品名;数量;长(cm);宽(cm);高(cm);单件毛重（公斤）;交货日期',
    'Art.-Nr.;Artikelbezeichnung;Liefermenge;Packstücklänge;Außenbreite;Gesamthöhe;Einzelgewicht;Wunschliefertermin',
    'Code article;Désignation produit;Nb de colis;Long.;Larg.;Haut.;Pds brut;Date de livraison prévue',
    'productCode;itemDesc;orderQty;pkgLength;pkgWidth;pkgHeight;unitGrossWt;promisedDate',
    "Part #;Description of goods;Q'ty;Carton L;Carton W;Carton H;G.W. (kg/ctn);Scheduled Delivery Date",
    'Artikel / Item;Name / 名称;Menge / Qty;Länge / Length;Breite / Width;Höhe / Height;Вес / Weight;Termin / Due date',
    'Cód.;Nome;Qtd;C;L;A;Peso;Prazo',
    'id;name;qty;Length;Depth;Height;weightkg;due',
  ])('%s', async (headers) => {
    expect(await fieldsOf('items', `${headers}\nA7;Pump;1;120;80;90;300;2026-03-06`)).toBe(
      'id name quantity length width height weight due',
    )
  })

  test.each([
    ['Veículo;Custo;Comprimento interno;Largura interna;Capacidade (kg);Capacidade (m³)'],
    ['车型;运费;内长;内宽;最大载重;容积'],
    ['Araç Tipi;Sefer Ücreti;İç Uzunluk;İç Genişlik;Taşıma Kapasitesi;Hacim'],
    ['Truck name;Freight cost;Usable length;Deck width;Max cargo weight;Capacity (cbm)'],
    ['Typ pojazdu;Koszt;Długość wewnętrzna;Szerokość;Ładowność;Objętość'],
  ])('%s', async (headers) => {
    expect(await fieldsOf('binTypes', `${headers}\nT;9;700;240;5000;40`)).toBe(
      'id cost length width capacity spaceCapacity',
    )
  })

  test.each([
    ['items', 'id;Weight (net);Weight (gross)\nA;1;2', 'id - weight'],
    ['items', 'id;qty;Weight (total)\nA;2;10', 'id quantity totalWeight'],
    ['items', 'id;Volumetric weight;Tare weight;GW\nA;1;2;3', 'id - - weight'],
    ['items', 'id;Qty/Ctn;B/L No;weight\nA;12;77;3', 'id - - weight'],
    ['items', 'id;Qty;Cartons;GW per carton\nA;200;2;6', 'id - quantity weight'],
    ['items', 'id;qty;T.G.W;Weight class;Sold to\nA;2;10;3;4711', 'id quantity totalWeight - -'],
    ['items', 'id;Quantity (kg)\nA;500', 'id totalWeight'],
    ['items', 'id;weight;Actual delivery date;Planned ship date\nA;1;2026-03-06;2026-03-05', 'id weight - -'],
    ['items', 'Name;Material;#;weight\nA;steel;1;3\nB;steel;2;4', 'name - - weight'],
    [
      'binTypes',
      'id;Available from;No. of trucks;Deck height;Pallet capacity\nT;2026-03-06;2;1;33',
      'id - count - spaceCapacity',
    ],
    ['items', 'id;qty;Total weight per pallet\nA;2;10', 'id quantity weight'],
    ['items', 'id;Pallets;weight\nA;2;600', 'id - weight'],
    ['items', 'id;Units;Order qty;weight\nA;PCS;1;3', 'id - quantity weight'],
    ['items', 'Pallet ID;Carton no;Box no;weight\n;1a;x;3\n;1a;y;4', '- - id weight'],
    ['items', 'id;Weight;Total weight\nA;;3', 'id - totalWeight'],
    [
      'items',
      'id;Order date;Delivered date;Planned delivery;weight\nA;2026-03-01;2026-03-09;2026-03-06;1',
      'id - - due weight',
    ],
    ['items', 'id;L (m);W (m);L (in);W (in)\nA;1.2;0.8;47;31', 'id length width - -'],
    ['items', 'id;L (ft);L (in);weight\nA;12;6;1', 'id - - weight'],
    ['binTypes', 'id;cost;Length;Inside length;Door width;Inner width\nT;1;9;8;2;3', 'id cost - length - width'],
    ['binTypes', 'id;Cost/km;Trip cost;Weight;Max gross weight;Payload max\nT;1;9;8;20;12', 'id - cost - - capacity'],
  ])('%s: %j', async (kind, text, fields) => expect(await fieldsOf(kind, text)).toBe(fields))

  test.each([
    ['rotate_allowed', true],
    ['Rotação permitida', true],
    ['可旋转', true],
    ['Rotatable (Y/N)', true],
    ['Rotation not locked', true],
    ['Rotation locked', false],
    ['Rotation (locked)', false],
    ['No rotation', false],
    ['noRotate', false],
    ['Nicht drehbar', false],
    ['Fixed orientation', false],
    ['不可旋转', false],
  ])('yes under "%s" makes rotatable %s', async (header, rotatable) => {
    const { items } = await readTables(`id;length;width;${header}\nA;1;1;yes\nB;1;1;no`, FLEET)
    expect(items).toEqual([
      { id: 'A', length: 1, width: 1, rotatable },
      { id: 'B', length: 1, width: 1, rotatable: !rotatable },
    ])
  })

  test('the columns of rules and stacking are known in other words', async () => {
    const text = `id;Nr zamówienia;Destination city;Sequência de entrega;Danger_Type;Non impilabile;Max stacking weight;Do not tilt;最大层数
A;S1;Lyon;2;acid;sì;40;yes;3`
    expect(await fieldsOf('items', text, { rules: RULE_KEYS, dimensions: 3 })).toBe(
      'id order lane stop class unstackable maxLoad up maxStack',
    )
  })
})

test('every unused column is named, and one that looks like a rule has a warning', async () => {
  const others = Array.from({ length: 14 }, (_, at) => `Extra ${at}`)
  const text = `id;weight;${others.join(';')};UN No;Temp. range;Hazmat\nA;1;${others.join(';')};1203;2-8;no`
  const [{ notes, warnings }] = (await readTables(text, FLEET)).tables
  expect(notes).toContain(`Columns not used: ${others.join(', ')}, UN No, Temp. range, Hazmat.`)
  expect(warnings).toEqual([
    expect.stringContaining('"UN No" seems to be about dangerous goods'),
    expect.stringContaining('"Temp. range" seems to be about temperature'),
  ])
})

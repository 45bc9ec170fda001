import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { readPdf } from '../export/testing/read-pdf'
import { temporaryFolder, VANS } from '../testing/harness'

/** Runs the built command in a folder with these files. */
function workshop(files: Record<string, string | object> = {}) {
  const cwd = temporaryFolder()
  for (const [name, content] of Object.entries({
    'vans.json': VANS,
    'fleet.csv': 'id,cost,capacity,arrival\nVan,9,10,2026-04-05 08:00',
    ...files,
  })) {
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  const run = (line: string, env = {}) =>
    spawnSync(process.execPath, [resolve('bin/loadfront.cjs'), ...line.split(' ')], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ...env },
    })
  return { run, read: (name: string, encoding: BufferEncoding = 'utf8') => readFileSync(join(cwd, name), encoding) }
}

test('solve prints the front and writes the result and the PDF', () => {
  const { run, read } = workshop()
  const { status, stdout } = run('solve vans.json --iterations 50 --out r.json --pdf p.pdf --pick earliest')
  expect(status).toBe(0)
  expect(stdout).toMatch(/2 +280 +10 +2 +0 +proved cheapest for this lateness[^]*Wrote plan 3 to p.pdf/)
  expect(JSON.parse(read('r.json'))).toMatchObject({
    format: 'loadfront-result',
    version: 1,
    plans: [200, 280, 360].map((cost) => ({ cost, costBound: cost })),
  })
  expect(read('p.pdf')).toMatch(/^%PDF/)
})

test('a dock copy has no prices, and the result keeps them', async () => {
  const { run, read } = workshop()
  expect(run('solve vans.json --iterations 50 --out r.json --pdf p.pdf --dock-copy').status).toBe(0)
  const { text } = await readPdf(Buffer.from(read('p.pdf', 'latin1'), 'latin1'))
  expect(text).toContain('Dock copy')
  expect(text).not.toMatch(/cost|trade-off|280/i)
  expect(read('r.json')).toContain('"cost":280')
})

test('booking lists can be kept to one carrier, and stripped of prices', () => {
  const { run, read } = workshop()
  const solve = 'solve vans.json --iterations 50 --pick 2 --bookings b.csv'
  const carriers = () =>
    read('b.csv')
      .match(/^(Express|Night)\b/gm)
      ?.sort()
  expect([run(solve).status, carriers()]).toEqual([0, ['Express', 'Night']])
  expect(read('b.csv')).toMatch(/price[^]*180/)
  expect([run(`${solve} --carrier Express --dock-copy`).status, carriers()]).toEqual([0, ['Express']])
  expect(read('b.csv')).not.toMatch(/price|180/)
  expect(run(`${solve} --carrier Ship`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('carries nothing'),
  })
})

test('order lines are joined to --products, and an unknown article is named', () => {
  const { run } = workshop({
    'lines.csv': 'Article,Qty\n7,25\nX9,1',
    'list.csv': 'Article,Units per carton,Weight\n007,12,0.5',
  })
  const convert = 'convert --items lines.csv --bins fleet.csv --products list.csv'
  expect(run(convert)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"X9" \(row 3\) is not in the product/),
  })
  const { stdout, stderr } = run(`${convert} --missing-products skip --product-weight unit`)
  expect(JSON.parse(stdout).items).toMatchObject([{ id: '007', quantity: 3, weight: 6 }])
  expect(stderr).toMatch(/--quantity-in cartons[^]*25 units in 3 cartons of 12/)
})

test('a pick beyond the front fails, but the result is kept', () => {
  const { run, read } = workshop()
  expect(run('solve vans.json --iterations 50 --out r.json --pdf p.pdf --pick 9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has 3 plans'),
  })
  expect(JSON.parse(read('r.json')).plans).toHaveLength(3)
})

test('tables are said back with the flag that changes their total, and the JSON stays clean', () => {
  const { run } = workshop({ 'items.csv': 'SKU,Qty,Gewicht\nA,4,8\nB,2,6' })
  const tables = '--items items.csv --bins fleet.csv'
  const said = /Total weight +44\n[^]*Warning: .*14 in all\): --map "totalWeight=Gewicht"/
  expect(run(`solve ${tables} --iterations 5`)).toMatchObject({ status: 0, stderr: expect.stringMatching(said) })
  const { stdout, stderr } = run(`convert ${tables} --map totalWeight=Gewicht --counts one`)
  expect(JSON.parse(stdout)).toMatchObject({ items: [{ weight: 2 }, { weight: 3 }], binTypes: [{ count: 1 }] })
  expect(stderr).not.toContain('Warning')
})

test('a column is suggested only if the file has one that could serve', () => {
  const { run } = workshop({ 'bare.csv': 'id,Colour\nA,red', 'odd.csv': 'id,Colour,Paino\nA,red,4' })
  expect(run('convert --items bare.csv --bins fleet.csv').stderr).toContain('add one headed "weight"')
  expect(run('convert --items odd.csv --bins fleet.csv').stderr).toContain('"weight=HEADER" with one of: Paino.')
})

test('an ambiguous table names the flag that decides it', () => {
  const { run } = workshop({ 'items.csv': 'Beleg,weight,due\nA,1,04/05/2026 7:00' })
  const convert = 'convert --items items.csv --bins fleet.csv --map id=Beleg'
  expect(run(convert)).toMatchObject({ status: 2, stderr: expect.stringContaining('--date-order month-first') })
  expect(JSON.parse(run(`${convert} --date-order month-first`).stdout).items).toEqual([
    { id: 'A', weight: 1, due: '2026-04-05T07:00' },
  ])
})

test('lateness across a change to summer time does not depend on the zone', () => {
  const shipment = {
    ...VANS,
    binTypes: [{ id: 'V', capacity: 1, cost: 1, arrival: '2026-03-29T04:00' }],
    items: [{ id: 'a', due: '2026-03-29T01:00' }],
  }
  expect(workshop({ 's.json': shipment }).run('solve s.json --iterations 5', { TZ: 'Europe/Berlin' }).stdout).toContain(
    ' 3 h ',
  )
})

test.each([
  ['solve --help', 0, '--time-limit SECONDS'],
  ['pack', 2, 'no command "pack"'],
  ['solve vans.json --fast', 2, "'--fast'"],
  ['solve vans.json --time-limit soon', 2, 'not "soon"'],
  ['solve vans.json --objectives cost,imbalance', 2, 'is 1D'],
  ['solve vans.json --out missing/r.json', 2, 'no such file or folder'],
  ['solve vans.json --out vans.json', 2, 'would overwrite'],
  ['solve vans.json --out r.json --dock-copy', 2, '--dock-copy needs a file'],
  ['solve absent.json', 2, 'Could not read absent.json'],
  ['solve short.json', 3, 'that is proved'],
])('%s exits with %i', (line, code, text) => {
  const { status, stdout, stderr } = workshop({ 'short.json': { ...VANS, maxBins: 1 } }).run(line)
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(text)])
})

test('check accepts what solve wrote, and tells a wrong plan from an unreadable file', () => {
  const solver = workshop()
  solver.run('solve vans.json --iterations 50 --out r.json')
  expect(solver.run('check vans.json r.json')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Plan 1 is valid: costs 200[^]*Valid: 3 of 3 plans/),
  })
  const result = JSON.parse(solver.read('r.json'))
  result.plans[1].bins[0].items.pop()
  const { run } = workshop({
    'short.json': result,
    'none.json': { ...result, plans: [] },
    'odd.json': { ...result, plans: [{ bins: [{ type: 7, items: [] }] }] },
  })
  for (const [file, code, text] of [
    ['short.json', 4, /Plan 2 has \d faults:\n {2}\w+ must go[^]*Valid: 2 of 3 plans/],
    ['none.json', 4, /has no plan/],
    ['odd.json', 2, /not a result file.\n {2}plans\[0\].bins\[0\].type/],
    ['fleet.csv', 2, /is not JSON/],
  ] as const) {
    const { status, stdout, stderr } = run(`check vans.json ${file}`)
    expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(text)])
  }
})

test('rules are read from tables only when asked, and an unmet need leaves no plan', () => {
  const { run } = workshop({ 'items.csv': 'id,weight,Destination,class,needs\nA,1,Ayr,food,\nB,1,Oban,acid,crane' })
  const tables = '--items items.csv --bins fleet.csv'
  const plain = run(`convert ${tables}`)
  expect(JSON.parse(plain.stdout).version).toBe(1)
  expect(plain.stderr).toMatch(/passed over: .*"Destination" \(lane\).*--rules/)

  const { version, apart, items } = JSON.parse(run(`convert ${tables} --apart food,acid`).stdout)
  expect([version, apart, items[1]]).toEqual([2, [['food', 'acid']], { id: 'B', weight: 1, class: 'acid' }])
  expect(run(`convert ${tables} --apart food`).status).toBe(2)

  const ruled = run(`solve ${tables} --rules --iterations 10`)
  expect([ruled.status, ruled.stderr]).toEqual([3, expect.stringContaining('"crane", which no vehicle offers')])
})

test('a version 1 file keeps its rules dormant, and says how to turn them on', () => {
  const { run } = workshop({ 'old.json': { ...VANS, items: [{ id: 'A', weight: 1, order: 17 }] } })
  const { stdout, stderr } = run('convert old.json')
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, items: [{ order: 17 }] })
  expect(stderr).toContain('set "version" to 2')
  expect(JSON.parse(run('convert old.json --rules').stdout)).toMatchObject({ version: 2, items: [{ order: '17' }] })
})

test('--dimensions 3 stacks the racks of a table, and check reads their levels', () => {
  const { run, read } = workshop({
    'racks.csv': 'id,quantity,length,width,height,Stack code,Nesting height\nR,3,120,100,100,steel,5',
    'trucks.csv': 'id,cost,length,width,height\nT,10,120,100,290',
  })
  const tables = '--items racks.csv --bins trucks.csv'
  expect(run(`convert ${tables}`).stderr).toMatch(/passed over: "Stack code" \(stack\).*--dimensions 3/)
  expect(run(`solve ${tables} --dimensions 3 --iterations 10 --out r.json`).stdout).toContain('Imbalance')
  expect(JSON.parse(read('r.json')).plans[0].bins[0].items.map(({ z = 0 }) => z)).toEqual([0, 95, 190])
  expect(run(`check ${tables} --dimensions 3 r.json`).status).toBe(0)
  expect(run(`check ${tables} r.json`).status).toBe(4)
  expect(run(`solve ${tables} --dimensions 3 --engine nsga2`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nsga2 cannot stack'),
  })
})

test('solve and check warn of an unsteady load on standard error, and still succeed', () => {
  const cube = { width: 100, length: 100, height: 100 }
  const { run } = workshop({
    'press.json': {
      ...VANS,
      version: 2,
      dimensions: 3,
      units: { length: 'cm', weight: 'kg' },
      binTypes: [{ id: 'Van', cost: 1, ...cube, height: 300, count: 1 }],
      items: [
        { id: 'Crate', ...cube, weight: 80, floorOnly: true },
        { id: 'Press', ...cube, weight: 1300 },
      ],
    },
  })
  for (const line of ['solve press.json --iterations 10 --out r.json', 'check press.json r.json']) {
    const { status, stdout, stderr } = run(line)
    expect(status).toBe(0)
    expect(stderr).toContain('Warning: Plan 1, vehicle 1 (Van). Crushing: Press (1,300 kg) stands on Crate (80 kg).')
    expect(stdout).not.toContain('Crushing')
  }
})

test('an overdue piece is named, and --lateness orders shows the options that it hid', () => {
  const overdue = { id: 'OLD', weight: 0, due: -50, penalty: 9 }
  const { run, read } = workshop({ 'day.json': { ...VANS, items: [...VANS.items, overdue] } })
  expect(run('solve day.json --iterations 50').stderr).toMatch(/Warning: Nothing can deliver OLD .*--lateness orders/)

  const { stdout, stderr } = run(
    'solve day.json --iterations 50 --lateness orders --out r.json --late-orders l.csv --pick earliest',
  )
  expect(stderr).toMatch(/no effect in a version 1 shipment: penalty/)
  expect(stderr).not.toContain('Nothing can deliver')
  expect(stdout).toMatch(/Late orders .* Orders on time +Worst delay +Total delay[^]*360 +1 late order .* 2 of 3/)
  expect(read('l.csv')).toMatch(/vehicles\r\nOLD,-50,[^\n]*\n$/)
  expect(run('check day.json r.json --lateness orders')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('3 late orders'),
  })
  expect(run('check day.json r.json').status).toBe(4)
})

test('priorities are never guessed, and --rules wakes no penalty in a file', () => {
  const items = VANS.items.map((item) => ({ ...item, order: 'SO-1', penalty: 'high' }))
  const { run } = workshop({ 'items.csv': 'id,weight,Priority\nA,1,1\nB,1,2', 'old.json': { ...VANS, items } })
  const tables = 'convert --items items.csv --bins fleet.csv'
  const open = run(`${tables} --rules`)
  expect(open.stderr).toMatch(/Warning: .*--priority 1-highest.*--priority 1-lowest/)
  expect(JSON.parse(open.stdout).version).toBe(1)
  expect(run(`${tables} --map priority=Priority`).status).toBe(2)
  expect(JSON.parse(run(`${tables} --priority 1-highest --lateness total`).stdout)).toMatchObject({
    version: 3,
    lateness: 'total',
    items: [{ penalty: 2 }, { penalty: 1 }],
  })
  expect(JSON.parse(run('convert old.json --rules --lateness worst').stdout)).toMatchObject({ version: 2, items })
})

test('a rate card is refused with the flags that it needs, and then prices the order list', () => {
  const { run } = workshop({
    'orders.csv': 'id,weight (kg),lane\nA,480,75001',
    'card.csv': 'Postcode,100 kg,499 kg,999 kg\n75,50,48,40',
  })
  const line = 'convert --items orders.csv --rates Groupage=card.csv'
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('--rate-prices per-100-above-100') })
  expect(
    JSON.parse(run(`${line} --rate-prices per-100-above-100 --rate-surcharge Groupage=10.5`).stdout).binTypes,
  ).toMatchObject([
    {
      id: 'Groupage',
      capacity: 24_000,
      tariff: {
        measure: { weight: 1 },
        surcharge: 0.105,
        rates: [{ lanes: ['75001'], bands: [{ price: 50 }, { each: 0.48 }, { each: 0.4 }] }],
      },
    },
  ])
})

test('order lines are built into pallets, which check passes until they are tampered with', () => {
  const tables = {
    'lines.csv': 'order,article,quantity\nSO-1,Rice,14',
    'products.csv': 'article,length (mm),width (mm),height (mm),weight (kg),Ti,Hi\nRice,600,400,300,10,2,5',
    'trucks.csv': 'id,cost,length (mm),width (mm),capacity (kg)\nTruck,500,7000,2400,9000',
  }
  const input = '--items lines.csv --products products.csv --bins trucks.csv --pallets half --pallet-height 1700'
  const { run, read } = workshop(tables)
  expect(run(`solve ${input} --iterations 5 --out r.json`).stdout).toMatch(
    /14 cartons make 2 pallets[^]*proved cheapest for these pallets/,
  )
  expect(run(`check ${input} r.json`)).toMatchObject({ status: 0, stdout: expect.stringMatching(/pallets are valid/) })

  const [shipment, result] = [run(`convert ${input}`).stdout, read('r.json')].map((text) => JSON.parse(text))
  expect([shipment.palletTypes, shipment.items]).toMatchObject([[{ id: 'Half', maxHeight: 1700 }], [{ perPallet: 10 }]])
  const [first, second] = result.pallets
  const files = {
    'built.json': { ...shipment, pallets: [first] },
    'short.json': { ...result, pallets: [{ ...first, items: first.items.slice(0, -1) }, second] },
  }
  expect(workshop(files).run('check built.json short.json')).toMatchObject({
    status: 4,
    stdout: expect.stringMatching(/hold 13 of [^]*P1: the shipment lists it as built, and the result changes it/),
  })
})

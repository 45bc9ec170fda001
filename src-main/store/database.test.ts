import Sqlite from 'better-sqlite3'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { explainFailure } from '../services/failure'
import { toFileData } from '../services/host'
import { startServices, temporaryFolder, VANS } from '../testing/harness'
import { databasePath, inspectDatabase, openDatabase, UnreadableDatabase } from './database'
import { MIGRATIONS } from './migrations'
import { openStore } from './store'

/** Written by those versions. They are never regenerated: every later version must open them. */
const VERSION_1 = join(import.meta.dirname, 'fixtures/version-1.db')
const VERSION_2 = join(import.meta.dirname, 'fixtures/version-2.db')

function folderWithVersion1(change: (path: string) => void = () => {}) {
  const folder = temporaryFolder()
  copyFileSync(VERSION_1, databasePath(folder))
  change(databasePath(folder))
  return folder
}

test('the plans of a version 1 database get their late pieces and split orders, which are counted once', () => {
  const folder = folderWithVersion1()
  const store = openStore(folder)
  const [, { id, plans, edits }] = store.runs.list(1)
  expect(plans.map(({ latePieces, splitOrders }) => [latePieces, splitOrders])).toEqual([
    [8, 0],
    [4, 0],
    [0, 2],
  ])
  expect(edits).toMatchObject([{ latePieces: 4, splitOrders: 0 }])
  expect(plans[0]).toMatchObject({ lateOrders: 2, loadedOrders: 2, latenessBy: { worst: 16, orders: 2, total: 104 } })
  expect(store.runs.summary(id).measure).toBe('worst')
  store.database.exec('DELETE FROM plan_bins')
  expect(store.plans.summaries(id, 'front')).toEqual(plans)
  store.database.close()
})

test('a version 1 run opens with its counts even where they cannot be saved', () => {
  const store = openStore(folderWithVersion1())
  store.database.pragma('query_only = ON')
  expect(store.runs.list(1)[1].plans.map(({ latePieces }) => latePieces)).toEqual([8, 4, 0])
  store.database.close()
})

test('a version 1 database opens whole', async () => {
  const { api } = startServices(folderWithVersion1())
  expect((await api.listShipments()).map(({ name }) => name).sort()).toEqual(['Two vans', 'Unfinished'])
  expect((await api.getShipment(2)).draft.items).toEqual([{ id: 'Ящик', weight: 'heavy' }])
  await api.restoreShipment(3)
  expect(await api.listShipments()).toHaveLength(3)
  expect(await api.listFleets()).toMatchObject([
    { name: 'Our vans', binTypes: [{ id: 'Express van' }, { id: 'Night van' }] },
  ])

  const [evolved, first] = await api.listRuns(1)
  expect(first).toMatchObject({
    status: 'proved',
    outOfDate: true,
    plans: [200, 280, 360].map((cost) => ({ cost, costBound: cost })),
    edits: [{ cost: 280, lateness: 10 }],
  })
  expect((await api.getPlan(first.id, first.chosenPlanId!)).bins.map(({ type }) => type)).toEqual([
    'Night van',
    'Express van',
  ])
  expect(await api.exportPlan(first.id, first.plans[0].id, 'csv', { paper: 'A4' })).toMatchObject({ kind: 'saved' })
  expect([
    evolved.outOfDate,
    (await api.getRun(evolved.id)).shipment.locked?.length,
    (await api.getAnalysis(evolved.id)).samples.length,
  ]).toEqual([false, 1, 20])

  const { draft } = await api.previewImport({
    files: [toFileData({ name: 'list.csv', bytes: Buffer.from('Beleg,Masse\nA,5') })],
  })
  expect(draft.items).toEqual([{ id: 'A', weight: 5 }])
})

test('a version 1 database gets an empty product list, and is copied first', async () => {
  const { api, folder } = startServices(folderWithVersion1())
  expect(await api.getProducts()).toEqual({ units: {}, products: [] })
  const [copy] = readdirSync(join(folder, 'backups'))
  expect([inspectDatabase(join(folder, 'backups', copy)), inspectDatabase(databasePath(folder))]).toEqual([
    1,
    MIGRATIONS.length,
  ])
})

test('a version 2 database opens whole, and a backup holds its products', async () => {
  const { api, saved } = startServices(folderWithVersion1((path) => copyFileSync(VERSION_2, path)))
  const list = {
    units: { length: 'cm', weight: 'kg' },
    products: [
      { id: '007', name: 'Tea', unitsPerCarton: 12, length: 40, width: 30, height: 20, weight: 6.5, maxLoad: 0 },
      { id: 'Ящик', length: 60, width: 40, weight: 'heavy', needs: ['chilled'] },
    ],
  }
  expect(await api.getProducts()).toEqual(list)
  expect([(await api.listShipments()).length, (await api.listRuns(1)).length]).toEqual([2, 2])
  await api.backUp()
  await api.editProducts({ remove: ['007'], put: [{ id: 'New', someLaterField: 4 }], units: {} })
  expect((await api.getProducts()).products).toEqual([{ id: 'New', someLaterField: 4 }, list.products[1]])
  await api.restoreBackup(toFileData({ name: 'backup.db', bytes: saved[0].bytes }))
  expect(await api.getProducts()).toEqual(list)
})

describe('a database that cannot be read is never written to', () => {
  test.each<[string, (path: string) => void, string]>([
    ['from a newer version', (path) => void new Sqlite(path).exec('PRAGMA user_version = 99').close(), 'newer version'],
    [
      'of another program',
      (path) => void new Sqlite(path).exec('PRAGMA application_id = 7').close(),
      'not a Loadfront database',
    ],
    ['not a database', (path) => writeFileSync(path, 'Dear all, '.repeat(50)), 'damaged'],
    ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 20_000)), 'damaged'],
    ['with a page overwritten', (path) => writeFileSync(path, readFileSync(path).fill(0xff, 4096, 8192)), 'damaged'],
  ])('%s', (_, spoil, cause) => {
    const folder = folderWithVersion1(spoil)
    const before = readFileSync(databasePath(folder))
    expect(() => openDatabase(folder)).toThrow(cause)
    expect(() => openDatabase(folder)).toThrow(
      expect.toSatisfy((error) => error instanceof UnreadableDatabase === (cause === 'damaged')),
    )
    expect(readFileSync(databasePath(folder)).equals(before)).toBe(true)
  })
})

test('a commit reaches the platter on macOS too', () => {
  const database = openDatabase(temporaryFolder())
  expect(['synchronous', 'fullfsync'].map((name) => database.pragma(name, { simple: true }))).toEqual([2, 1])
  database.close()
})

test('a backup precedes each migration, and one that fails changes nothing', () => {
  const folder = temporaryFolder()
  openDatabase(folder).close()
  const next = [...MIGRATIONS, 'CREATE TABLE notes (text TEXT)']
  expect(() => openDatabase(folder, [...next, 'DROP TABLE fleets; SELECT nonsense'])).toThrow('Could not open')
  const versions = readdirSync(join(folder, 'backups'))
    .sort()
    .map((name) => inspectDatabase(join(folder, 'backups', name), 99))
  expect(versions).toEqual([MIGRATIONS.length, next.length])
  const database = openDatabase(folder, next)
  expect(database.prepare('SELECT count(*) FROM fleets, notes').pluck().get()).toBe(0)
  database.close()
})

test('a full disk refuses an edit in plain words, and keeps the one before', () => {
  const { database, shipments } = openStore(temporaryFolder())
  const { id, revision } = shipments.create(VANS)
  database.pragma('max_page_count = 1')
  const save = () => shipments.save(id, { ...VANS, items: Array(5000).fill(VANS.items[0]) }, revision)
  expect(save).toThrow(
    expect.toSatisfy((error) => explainFailure(error, '', () => {}).message.endsWith('the disk is full.')),
  )
  expect(shipments.get(id).draft).toEqual(VANS)
  database.close()
})

test('restoring replaces everything, keeps what was there, and refuses what is no backup', async () => {
  const { api, saved } = startServices()
  await api.createShipment(VANS)
  await api.backUp()
  const keptAt = await api.restoreBackup(toFileData({ name: 'old.db', bytes: readFileSync(VERSION_1) }))
  expect([(await api.listShipments()).length, (await api.listRuns(1)).length]).toEqual([2, 2])
  for (const bytes of [Buffer.alloc(0), Buffer.from('id,weight\n'.repeat(50))]) {
    await expect(api.restoreBackup(toFileData({ name: 'list.csv', bytes }))).rejects.toThrow(
      'Nothing was restored. list.csv',
    )
  }
  for (const bytes of [saved[0].bytes, readFileSync(keptAt!)]) {
    await api.restoreBackup(toFileData({ name: 'backup.db', bytes }))
    expect(await api.listShipments()).toMatchObject([{ name: 'Vans', runCount: 0 }])
  }
})

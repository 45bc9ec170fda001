import { tablesToWorkbook, tableToCsv, type OutputTable } from '../src-main/files/tables'
import { importFiles } from '../src-main/import/import-files'
import { markdownTable } from './measure'

const ROWS = 45_000
const RUNS = 3

/** An ERP's list of pallets, with a row of sums under it. */
function palletList(): OutputTable {
  const rows = Array.from({ length: ROWS }, (_, at) => {
    const weight = 80 + ((at * 7919) % 9000) / 10
    const due = `2026-03-${10 + (at % 5)} ${10 + (at % 9)}:30`
    return [
      `P-${at + 1}`,
      `Article ${at % 977}`,
      1 + (at % 2),
      120,
      80 + 20 * (at % 3),
      60 + (at % 120),
      weight,
      due,
      `Customer ${at % 311}`,
    ]
  })
  const headers = [
    'Item',
    'Description',
    'Quantity',
    'Length (cm)',
    'Width (cm)',
    'Height (cm)',
    'Weight (kg)',
    'Due',
    'Customer',
  ]
  return { name: 'Items', rows: [headers, ...rows, ['Total', '', 1.5 * ROWS]] }
}

/** How long a large table takes from its bytes to the preview. On a busy machine, go by the processor time. */
export async function importing(): Promise<string> {
  const list = palletList()
  const files = { CSV: tableToCsv(list), XLSX: await tablesToWorkbook([list]) }
  const results: (string | number)[][] = []
  for (const [format, bytes] of Object.entries(files)) {
    for (let run = 1; run <= RUNS; run++) {
      const [start, used] = [performance.now(), process.cpuUsage()]
      const { draft } = await importFiles([{ name: `items.${format.toLowerCase()}`, bytes }])
      const { user, system } = process.cpuUsage(used)
      const seconds = [(performance.now() - start) / 1e3, (user + system) / 1e6]
      results.push([format, run, draft.items.length, ...seconds.map((value) => value.toFixed(2))])
    }
  }
  return markdownTable(['Format', 'Run', 'Rows read', 'Seconds', 'Processor seconds'], results)
}

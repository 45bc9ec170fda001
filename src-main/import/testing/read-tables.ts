import type { TablePreview } from '@shared/api/import'
import type { ShipmentDraft } from '@shared/model/shipment'
import { importFiles, type RememberedMapping, type Wishes } from '../import-files'

type Reading = ShipmentDraft & { tables: TablePreview[]; trouble: string[]; passedOver: string[] }

/** The draft that two CSV texts give, with all problems and questions, and the fields that were passed over. */
export async function readTables(
  items: string,
  fleet: string,
  wishes: Wishes = {},
  remembered?: RememberedMapping,
): Promise<Reading> {
  const files = [items, fleet].map((text) => ({ name: 'list.csv', bytes: Buffer.from(text) }))
  const { draft, tables } = await importFiles(files, { sources: { items: 0, binTypes: 1 }, ...wishes }, remembered)
  return {
    ...draft,
    tables,
    trouble: tables.flatMap(({ problems, questions }) => [...problems, ...questions].map(({ message }) => message)),
    passedOver: tables.flatMap(({ passedOver }) => passedOver.map(({ field }) => field)).sort(),
  }
}

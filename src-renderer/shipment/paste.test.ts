import { emptyShipment } from '@shared/model/shipment'
import { expect, it } from 'vitest'
import { columnsOf } from '../tables/columns'
import { pasteCells } from './paste'

it('pastes the columns of stacking, where "Stackable" and the weight on top share a field', () => {
  const columns = columnsOf('items', emptyShipment('', 3)).filter(({ rule }) => rule === 'stacking')
  const cells = [
    ['no', '', 'yes'],
    ['yes', '250', 'no'],
    ['yes', '', 'height, length'],
  ]
  expect(pasteCells([{}, {}, { maxLoad: 0 }], cells, columns, [0, 1, 2])).toEqual([
    { maxLoad: 0 },
    { maxLoad: 250, up: ['height', 'width', 'length'] },
    { up: ['height', 'length'] },
  ])
})

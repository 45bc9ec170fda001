import type { Units } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import type { Product, ProductEdit, ProductList } from '@shared/products/product'
import { shallowRef, type Ref } from 'vue'
import { api } from '../api/client'
import { notify } from '../shell/notices'

export interface ProductListEditor {
  list: Readonly<Ref<ProductList | undefined>>
  load(): Promise<void>
  /** Adds a product at the top, or puts it in the place of `old`. False if its article is empty or taken. */
  put(product: Product, old?: Product): Promise<boolean>
  remove(products: Product[]): Promise<void>
  setUnits(units: Units): Promise<void>
}

/** The saved product list. Each change is shown at once, and stored. */
export function useProductList(): ProductListEditor {
  const list = shallowRef<ProductList>()
  const current = (): ProductList => list.value ?? { units: {}, products: [] }
  const load = async (): Promise<void> => void (list.value = await api.getProducts())

  async function save(edit: ProductEdit, shown: Partial<ProductList>): Promise<void> {
    const before = list.value
    list.value = { ...current(), ...shown }
    await api.editProducts(edit).catch((error: unknown) => {
      list.value = before
      throw error
    })
  }

  async function put(product: Product, old?: Product): Promise<boolean> {
    const { products } = current()
    const isRenamed = product.id !== old?.id
    if (isRenamed && (!product.id || products.some(({ id }) => id === product.id))) {
      notify({
        tone: 'warning',
        text: product.id ? `${product.id} is in the list already.` : 'A product needs an article.',
      })
      return false
    }
    await save(
      { put: [product], remove: old && isRenamed ? [old.id] : [] },
      { products: old ? products.map((one) => (one.id === old.id ? product : one)) : [product, ...products] },
    )
    return true
  }

  async function remove(doomed: Product[]): Promise<void> {
    const ids = new Set(doomed.map(({ id }) => id))
    await save({ remove: [...ids] }, { products: current().products.filter(({ id }) => !ids.has(id)) })
    const undo = (): Promise<void> => api.editProducts({ put: doomed }).then(load)
    notify({ tone: 'good', text: `Deleted ${plural(ids.size, 'product')}.`, action: { label: 'Undo', run: undo } })
  }

  return { list, load, put, remove, setUnits: (units) => save({ units }, { units }) }
}

<script setup lang="ts">
import type { MissingProduct } from '@shared/api/import'
import type { Units } from '@shared/model/shipment'
import { listed } from '@shared/presentation/wording'
import { PRODUCT_FIELDS, valueFault, type Product } from '@shared/products/product'
import { computed, reactive, shallowRef } from 'vue'
import AppButton from '../components/AppButton.vue'
import { readCell, writeCell } from '../tables/cell-text'
import { columnOf } from '../tables/columns'
import { useImportStore } from './import-store'

/** One article to fill in. What the list has for it is a start, and keeps the fields that are not asked for. */
const { missing, units, needsSizes } = defineProps<{ missing: MissingProduct; units: Units; needsSizes: boolean }>()
const importing = useImportStore()

const BASICS = ['unitsPerCarton', 'length', 'width', 'height', 'weight']
const base = shallowRef<Product>()
const texts = reactive<Record<string, string>>({})
const columns = computed(() =>
  PRODUCT_FIELDS.filter(
    (field) =>
      BASICS.includes(field.key) ||
      (field.key === 'perPallet' && importing.request?.buildPallets) ||
      (field.key === 'space' && units.space) ||
      missing.versions.some(({ product }) => valueFault(field, product[field.key])),
  ).map((field) => columnOf(field, units)),
)
const values = computed(() =>
  Object.fromEntries(columns.value.map((column) => [column.field, readCell(column, texts[column.field] ?? '')])),
)
const faulty = computed(() =>
  columns.value
    .filter(({ field, kind }) => valueFault({ key: field, kind }, values.value[field]))
    .map(({ field }) => field),
)
const isComplete = computed(() => {
  const { length, width, weight, space } = values.value
  return !faulty.value.length && Boolean(needsSizes ? length && width : (length && width) || weight || space)
})

function startFrom(product: Product): void {
  base.value = product
  for (const { field, kind } of columns.value) texts[field] = writeCell(kind, product[field])
}

if (missing.versions.length === 1) startFrom(missing.versions[0].product)

const save = (): Promise<void> => importing.fillIn({ ...base.value, ...values.value, id: missing.article })
</script>

<template>
  <form class="row small" :aria-label="`Product ${missing.article}`" @submit.prevent="save">
    <p class="grow">
      <strong>{{ missing.article }}</strong> ({{ missing.rows.length > 1 ? 'rows' : 'row' }}
      {{ listed(missing.rows.map(String), 3) }}) {{ missing.reason }}
      <template v-if="missing.versions.length > 1">
        <button
          v-for="{ label, product } in missing.versions"
          :key="label"
          type="button"
          class="link-button"
          @click="startFrom(product)"
        >
          Copy {{ label }}
        </button>
      </template>
    </p>
    <label v-for="{ field, title, blank } in columns" :key="field">
      {{ title }}
      <input
        v-model="texts[field]"
        class="control"
        inputmode="decimal"
        :placeholder="typeof blank === 'string' ? blank : undefined"
        :aria-invalid="faulty.includes(field)"
      />
    </label>
    <AppButton size="small" attr-type="submit" :disabled="!isComplete">Use</AppButton>
  </form>
</template>

<style scoped>
form {
  align-items: end;
}
p {
  align-self: center;
}
p button {
  margin-right: 10px;
}
label {
  display: grid;
  flex: none;
  width: 104px;
}
input {
  width: 100%;
  height: 28px;
}
input[aria-invalid='true'] {
  border-color: var(--danger);
}
</style>

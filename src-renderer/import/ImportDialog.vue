<script setup lang="ts">
import type { ImportPreview, TablePreview, TableRole } from '@shared/api/import'
import { sumOf } from '@shared/basics/numbers'
import { buildsPallets } from '@shared/model/cartons'
import { pieceCount } from '@shared/model/shipment'
import { shipmentNotes } from '@shared/validation/shipment-notes'
import { plural } from '@shared/presentation/wording'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import TabStrip from '../components/TabStrip.vue'
import { notify } from '../shell/notices'
import { withStartingMeasure } from '../shipment/starting-measure'
import { useShipmentStore } from '../stores/shipment'
import { useImportStore } from './import-store'
import { mergeImport, type Destination } from './merge-import'
import ImportSummary from './ImportSummary.vue'
import MissingProducts from './MissingProducts.vue'
import PalletOffer from './PalletOffer.vue'
import ProductChanges from './ProductChanges.vue'
import RuleOffer from './RuleOffer.vue'
import StackOffer from './StackOffer.vue'
import TableMapping from './TableMapping.vue'
import TableQuestions from './TableQuestions.vue'

const TITLES: Record<TableRole, string> = { items: 'Items', binTypes: 'Fleet', products: 'Products' }

const { preview } = defineProps<{ preview: ImportPreview }>()
const importing = useImportStore()
const shipment = useShipmentStore()
const router = useRouter()

const mayMerge = computed(() => shipment.draft !== undefined && preview.tables.length > 0)
const destination = ref<Destination>(
  mayMerge.value && (preview.tables.length === 1 || !shipment.draft?.items.length) ? 'add' : 'new',
)
/** The shipment that the tables go into. */
const joined = computed(() => (mayMerge.value && destination.value !== 'new' ? shipment.draft : undefined))
const list = computed(() => preview.products?.table)
const tables = computed((): TablePreview[] => (list.value ? [...preview.tables, list.value] : preview.tables))
const isListAlone = computed(() => list.value !== undefined && !preview.tables.length)
const keepsProducts = ref(true)
const lacksProducts = computed(() => preview.tables.some(({ problems }) => problems.some(({ article }) => article)))
const items = computed(() => preview.tables.find(({ kind }) => kind === 'items'))
const itemsHave = (...keys: string[]): boolean =>
  items.value?.fields.some(({ key, column }) => keys.includes(key) && column !== null) ?? false
const mayNeedList = computed(() => items.value && !list.value && !itemsHave('length', 'size'))
const mayBeList = computed(
  () => tables.value.length === 1 && items.value && !preview.products && !itemsHave('quantity'),
)
const wanted = ref<TableRole>(tables.value.find(({ problems }) => problems.length)?.kind ?? 'items')
const table = computed(() => tables.value.find(({ kind }) => kind === wanted.value) ?? tables.value.at(0))
const unanswered = computed(() =>
  sumOf(tables.value, ({ questions, doubts }) => questions.length + doubts.filter(({ settled }) => !settled).length),
)
const warnings = computed(() => [
  ...preview.warnings,
  ...tables.value.flatMap((one) => one.warnings.map((warning) => `${TITLES[one.kind]}: ${warning}`)),
])
// The shipment's screen shows all of its notes, each in its place.
const notes = computed(() => [
  ...preview.notes,
  ...shipmentNotes(preview.tables.length && !joined.value ? withStartingMeasure(preview.draft) : preview.draft)
    .slice(0, 3)
    .map(({ message }) => message),
])
const tabs = computed(() =>
  tables.value.map(({ kind, fileIndex, rowCount, problems }) => {
    const file = importing.request?.files[fileIndex].name
    return {
      key: kind,
      label: `${TITLES[kind]}: ${plural(rowCount, 'row')} from ${file}${problems.length ? ` (${plural(problems.length, 'problem')})` : ''}`,
    }
  }),
)

watch([destination, () => preview], () => importing.suit(joined.value), { immediate: true })

async function confirm(): Promise<void> {
  if (preview.products && importing.request && (keepsProducts.value || isListAlone.value))
    await api.importProducts(importing.request)
  if (isListAlone.value) {
    await api.rememberMappings(tables.value)
    importing.close()
    return notify({ tone: 'good', text: 'The product list is saved.' })
  }
  let shipmentId = shipment.id
  if (!preview.tables.length) shipmentId = (await api.createShipment(preview.draft)).id
  else if (!joined.value) shipmentId = await shipment.createFromTables(preview.draft)
  else shipment.update((current) => mergeImport(current, preview, destination.value))
  await api.rememberMappings(tables.value)
  importing.close()
  await router.push({ name: 'shipment', params: { shipmentId } })
}
</script>

<template>
  <AppDialog title="Check the import" :width="table ? 1200 : 640" @close="importing.close">
    <!-- The focus starts here, so that a stray key answers no question. -->
    <span class="visually-hidden" tabindex="-1" autofocus />
    <p v-if="!table">
      <strong>{{ preview.draft.name }}</strong> has {{ plural(pieceCount(preview.draft), 'piece') }} and
      {{ plural(preview.draft.binTypes.length, 'vehicle type') }}.
    </p>
    <ImportSummary v-if="!isListAlone" :summary="preview.summary" :provisional="unanswered > 0 || lacksProducts" />
    <TableQuestions v-for="one in tables" :key="one.kind" :table="one" :title="TITLES[one.kind]" />
    <MissingProducts
      v-if="preview.products?.missing.length"
      :products="preview.products"
      :needs-sizes="preview.draft.dimensions > 1"
    />
    <ProductChanges
      v-if="preview.products?.changes"
      v-model="keepsProducts"
      :changes="preview.products.changes"
      :optional="!isListAlone"
    />
    <p v-else-if="preview.products" class="small muted">
      Sizes and weights come from your product list ·
      <button class="link-button" @click="importing.doWithoutProducts">Do without it</button>
    </p>
    <ul v-if="warnings.length" class="notice warning warnings" aria-label="Warnings">
      <li v-for="warning in warnings" :key="warning">{{ warning }}</li>
    </ul>
    <p v-for="note in notes" :key="note" class="notice small">{{ note }}</p>
    <template v-if="table">
      <StackOffer v-if="!isListAlone && joined?.dimensions !== 3" :preview="preview" :joined="joined" />
      <PalletOffer v-if="(items || list) && !(joined && buildsPallets(joined))" :preview="preview" :tables="tables" />
      <RuleOffer :tables="tables" />
      <TabStrip :model-value="table.kind" :tabs="tabs" label="Tables" @update:model-value="wanted = $event" />
      <TableMapping :key="table.kind" :table="table" :draft="preview.draft" />
    </template>
    <template #actions>
      <template v-if="preview.tables.length">
        <AppButton v-if="preview.tables.length === 1" @click="importing.chooseFiles"
          >Add the {{ items ? 'fleet' : 'items' }} file</AppButton
        >
        <AppButton v-if="mayNeedList" @click="importing.chooseProductList">Add a product list</AppButton>
        <AppButton v-else-if="mayBeList" quaternary @click="importing.readAsProductList"
          >This is a product list</AppButton
        >
        <AppButton quaternary @click="importing.swapTables">
          {{ preview.tables.length === 2 ? 'Swap items and fleet' : items ? 'This is a fleet' : 'These are items' }}
        </AppButton>
      </template>
      <span class="grow small muted end">{{
        unanswered
          ? `Answer the ${unanswered > 1 ? `${unanswered} questions` : 'question'} at the top first.`
          : lacksProducts
            ? 'Fill in the products at the top first.'
            : ''
      }}</span>
      <select v-if="mayMerge" v-model="destination" class="control" aria-label="Where to import">
        <option value="add">Add to this shipment</option>
        <option value="replace">Replace this shipment’s rows</option>
        <option value="new">As a new shipment</option>
      </select>
      <AppButton @click="importing.close">Cancel</AppButton>
      <AppButton
        type="primary"
        :disabled="importing.busy || unanswered > 0 || lacksProducts || Boolean(list?.problems.length)"
        @click="confirm"
        >Import</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.warnings {
  padding-left: 28px;
  margin: 0;
}
.end {
  text-align: right;
}
</style>

<script setup lang="ts">
import type { ProductChanges } from '@shared/api/import'
import { formatNumber, listed } from '@shared/presentation/wording'
import { computed } from 'vue'

/** What the import does to the saved product list. */
const { changes, optional } = defineProps<{ changes: ProductChanges; optional: boolean }>()
const keeps = defineModel<boolean>({ required: true })

const counts = computed(() => {
  const { added, changed, unchanged, kept } = changes
  const all = Object.entries({ new: added, changed, unchanged, 'not in this file, and kept': kept })
  return all.flatMap(([what, count]) => (count ? `${formatNumber(count)} ${what}` : [])).join(' · ')
})
const isUpdate = computed(() => changes.changed + changes.unchanged + changes.kept > 0)
</script>

<template>
  <div class="notice" role="group" aria-label="Changes to the product list">
    <div class="row">
      <span class="grow"><strong>Product list:</strong> {{ counts || 'no products' }}</span>
      <label v-if="optional" class="row small"><input v-model="keeps" type="checkbox" />Keep it for later orders</label>
    </div>
    <ul v-if="isUpdate && changes.added + changes.changed" class="small" tabindex="0" aria-label="What changes">
      <li v-if="changes.added">
        New: {{ listed(changes.newArticles, changes.newArticles.length)
        }}{{ changes.added > changes.newArticles.length ? ', …' : '' }}
      </li>
      <li v-for="detail in changes.details" :key="detail">{{ detail }}</li>
      <li v-if="changes.changed > changes.details.length">
        And {{ formatNumber(changes.changed - changes.details.length) }} more
      </li>
    </ul>
  </div>
</template>

<style scoped>
ul {
  max-height: 92px;
  margin: 0;
  padding-left: 18px;
  overflow: auto;
}
</style>

<script setup lang="ts">
import type { ProductsPreview } from '@shared/api/import'
import { plural } from '@shared/presentation/wording'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useImportStore } from './import-store'
import MissingProduct from './MissingProduct.vue'

const MOST_SHOWN = 30

const { products, needsSizes } = defineProps<{ products: ProductsPreview; needsSizes: boolean }>()
const importing = useImportStore()
const skips = computed(() => importing.request?.choices?.items?.missingProducts === 'skip')
const skip = (isOn: boolean): Promise<void> => importing.decide('items', { missingProducts: isOn ? 'skip' : undefined })
</script>

<template>
  <p v-if="skips" class="small muted">
    The lines of {{ plural(products.missing.length, 'article') }} are left out ·
    <button class="link-button" @click="skip(false)">Fill in their products</button>
  </p>
  <div v-else class="notice warning stack missing" role="group" aria-label="Missing products">
    <div class="row">
      <strong class="grow">
        Fill in {{ plural(products.missing.length, 'product') }}, with the sizes and weight of the carton.
      </strong>
      <AppButton size="small" @click="skip(true)">Leave these lines out</AppButton>
    </div>
    <div class="stack forms">
      <MissingProduct
        v-for="one in products.missing.slice(0, MOST_SHOWN)"
        :key="one.article"
        :missing="one"
        :units="products.units"
        :needs-sizes="needsSizes"
      />
      <p v-if="products.missing.length > MOST_SHOWN" class="small">
        And {{ products.missing.length - MOST_SHOWN }} more, which follow as these are filled in.
      </p>
    </div>
  </div>
</template>

<style scoped>
.missing,
.forms {
  gap: 6px;
}
.forms {
  max-height: 200px;
  overflow: auto;
}
</style>

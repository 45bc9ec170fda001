<script setup lang="ts">
import { FAMILIES, generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance, type LineRecipe } from '@shared/instances/line-classes'
import { LIMITS } from '@shared/model/limits'
import { reactive, ref } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'

const CLASSES = ['all compulsory', 'all optional', 'all optional, more profitable', 'partly compulsory']

const emit = defineEmits<{ close: [] }>()
const router = useRouter()
/** A 1D class from 0 to 3, or minus the number of a 2D family. */
const kind = ref(0)
const recipe = reactive<Partial<LineRecipe>>({ sizes: 1, bins: 'A', compulsory: 50, seed: 1 })
const randomWeights = ref(false)

async function generate(): Promise<void> {
  const seed = recipe.seed ?? 1
  const shipment =
    kind.value < 0
      ? generateFloorInstance(-kind.value, seed, randomWeights.value)
      : generateLineInstance({ ...recipe, class: kind.value as LineRecipe['class'], seed })
  await router.push({ name: 'shipment', params: { shipmentId: (await api.createShipment(shipment)).id } })
}
</script>

<template>
  <AppDialog title="Generate a test instance" @close="emit('close')">
    <label class="field">
      <span class="small muted">Kind</span>
      <select v-model="kind" class="control">
        <option v-for="(label, number) in CLASSES" :key="number" :value="number">
          1D class {{ number }}: {{ label }}
        </option>
        <option v-for="({ items, shape, objective }, index) in FAMILIES" :key="`family ${index}`" :value="-1 - index">
          2D family {{ index + 1 }}: {{ items }} {{ shape }} items, for {{ objective }}
        </option>
      </select>
    </label>
    <div v-if="kind >= 0" class="row">
      <NumberField
        v-model="recipe.items"
        class="grow"
        label="Items"
        whole
        :min="1"
        :max="LIMITS.pieces"
        :placeholder="kind === 3 ? '500' : '50'"
      />
      <label class="field grow">
        <span class="small muted">Sizes</span>
        <select v-model="recipe.sizes" class="control">
          <option :value="1">1 to 100</option>
          <option :value="2">20 to 100</option>
          <option :value="3">50 to 100</option>
        </select>
      </label>
      <label class="field grow">
        <span class="small muted">Bin types</span>
        <select v-model="recipe.bins" class="control">
          <option value="A">Three</option>
          <option value="B">Five</option>
        </select>
      </label>
      <NumberField v-if="kind === 3" v-model="recipe.compulsory" class="grow" label="Compulsory, %" whole :max="100" />
    </div>
    <label v-else class="row"><input v-model="randomWeights" type="checkbox" />Random weights, not by area</label>
    <NumberField v-model="recipe.seed" label="Seed" whole />
    <template #actions><AppButton type="primary" @click="generate">Generate</AppButton></template>
  </AppDialog>
</template>

<script setup lang="ts">
import type { Sample } from '@shared/api/api'
import { ArrowRight, FilePlus, FileUp } from '@lucide/vue'
import { defineAsyncComponent, onMounted, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import MenuButton from '../components/MenuButton.vue'
import { runMenuCommand } from '../shell/menu-commands'
import { useRunStore } from '../stores/run'
import GenerateDialog from './GenerateDialog.vue'
import RecentShipments from './RecentShipments.vue'
import TemplateMenu from './TemplateMenu.vue'

// The table's library is large, and Home does not wait for it.
const ProductsDialog = defineAsyncComponent(() => import('../products/ProductsDialog.vue'))

const router = useRouter()
const runs = useRunStore()
const samples = shallowRef<Sample[]>([])
const generating = ref(false)
const showsProducts = ref(false)
const more = [
  { label: 'Back up', run: () => runMenuCommand('back-up') },
  { label: 'Restore a backup', run: () => runMenuCommand('restore') },
  { label: 'Generate a test instance', run: () => (generating.value = true) },
  { label: 'Third-party licences', run: () => runMenuCommand('licences') },
]

onMounted(async () => (samples.value = await api.listSamples()))

async function trySample(key: string): Promise<void> {
  const { id: shipmentId, settings } = await api.openSample(key)
  await router.push({ name: 'options', params: { shipmentId, runId: await runs.start(shipmentId, settings) } })
}
</script>

<template>
  <div class="home">
    <section class="card start">
      <FileUp :size="40" :stroke-width="1.5" class="mark" />
      <div class="grow">
        <h1>Plan today’s shipment</h1>
        <p class="muted">Drop your item list and your fleet on this window: CSV, Excel or a Loadfront file.</p>
      </div>
      <AppButton type="primary" size="large" @click="runMenuCommand('import')">Import files</AppButton>
      <AppButton size="large" @click="runMenuCommand('new-shipment')"
        ><template #icon><FilePlus :size="18" /></template>New shipment</AppButton
      >
    </section>

    <section class="stack">
      <div class="row">
        <h2 class="grow">Try a sample</h2>
        <AppButton size="small" @click="showsProducts = true">Product list</AppButton>
        <TemplateMenu />
        <MenuButton label="More" :entries="more" />
      </div>
      <div class="samples">
        <button v-for="sample in samples" :key="sample.key" class="card sample" @click="trySample(sample.key)">
          <strong>{{ sample.name }}</strong>
          <span class="muted grow">{{ sample.description }}</span>
          <span class="row go">See the options <ArrowRight :size="15" /></span>
        </button>
      </div>
    </section>

    <RecentShipments />
    <ProductsDialog v-if="showsProducts" @close="showsProducts = false" />
    <GenerateDialog v-if="generating" @close="generating = false" />
  </div>
</template>

<style scoped>
.home {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 24px;
  max-width: 1160px;
  margin: 0 auto;
  padding: 28px 20px;
}
.start {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 28px 24px;
  border: 1.5px dashed var(--border-strong);
}
.mark {
  margin-right: 6px;
  color: var(--accent);
}
.samples {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(230px, 1fr));
  gap: 12px;
}
.sample {
  display: flex;
  flex-direction: column;
  gap: 5px;
  padding: 14px 16px;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
.sample:hover {
  border-color: var(--accent);
}
.go {
  gap: 4px;
  color: var(--accent);
  font-weight: 600;
}
</style>

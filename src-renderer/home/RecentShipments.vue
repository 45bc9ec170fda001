<script setup lang="ts">
import type { ShipmentSummary } from '@shared/api/api'
import { formatNumber } from '@shared/presentation/wording'
import { Trash2 } from '@lucide/vue'
import { onMounted, onUnmounted, shallowRef } from 'vue'
import { api, onApiEvent, onReconnect } from '../api/client'
import AppButton from '../components/AppButton.vue'
import { formatMoment } from '../components/moment'
import { notify } from '../shell/notices'

const shipments = shallowRef<ShipmentSummary[]>()

async function refresh(): Promise<void> {
  shipments.value = await api.listShipments()
}

async function remove({ id, name }: ShipmentSummary): Promise<void> {
  await api.deleteShipment(id)
  await refresh()
  const undo = (): Promise<void> => api.restoreShipment(id).then(refresh)
  notify({ tone: 'good', text: `Deleted ${name}`, action: { label: 'Undo', run: undo } })
}

onMounted(refresh)
onReconnect(refresh)
onUnmounted(onApiEvent(({ type }) => type === 'restored' && refresh()))
</script>

<template>
  <section class="stack">
    <h2>Recent shipments</h2>
    <p v-if="shipments?.length === 0" class="muted">Shipments that you import or create are kept here.</p>
    <div v-else-if="shipments" class="card list">
      <table class="data-table">
        <thead>
          <tr>
            <th>Shipment</th>
            <th class="number">Pieces</th>
            <th class="number">Vehicle types</th>
            <th class="number">Runs</th>
            <th>Changed</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="shipment in shipments" :key="shipment.id">
            <td class="name">
              <RouterLink :to="{ name: 'shipment', params: { shipmentId: shipment.id } }">{{
                shipment.name || 'Unnamed shipment'
              }}</RouterLink>
            </td>
            <td class="number">{{ formatNumber(shipment.pieceCount) }}</td>
            <td class="number">{{ shipment.binTypeCount }}</td>
            <td class="number">{{ shipment.runCount }}</td>
            <td class="muted">{{ formatMoment(shipment.updatedAt) }}</td>
            <td class="number">
              <AppButton
                quaternary
                size="small"
                :aria-label="`Delete ${shipment.name}`"
                title="Delete"
                @click="remove(shipment)"
                ><Trash2 :size="16"
              /></AppButton>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.list {
  padding: 4px 8px 0;
}
tbody tr:last-child td {
  border: 0;
}
.name {
  width: 42%;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.name a {
  text-decoration: none;
}
</style>

<script setup lang="ts">
import { emptyShipment } from '@shared/model/shipment'
import { useRouter } from 'vue-router'
import { api, online } from './api/client'
import ImportFlow from './import/ImportFlow.vue'
import { useMenuCommand } from './shell/menu-commands'
import { showError } from './shell/notices'
import NoticeStack from './frame/NoticeStack.vue'
import StepHeader from './frame/StepHeader.vue'
import { guardUnloading } from './frame/unload-guard'
import UpkeepDialogs from './frame/UpkeepDialogs.vue'
import { UNIT_SYSTEMS } from './shipment/presets'

const router = useRouter()

useMenuCommand('home', () => router.push('/'))
useMenuCommand('new-shipment', async () => {
  const { id } = await api.createShipment({
    ...emptyShipment('New shipment', 2),
    units: UNIT_SYSTEMS[navigator.language.endsWith('-US') ? 'Imperial' : 'Metric'],
  })
  await router.push({ name: 'shipment', params: { shipmentId: id } })
})
router.onError(showError)
guardUnloading()
</script>

<template>
  <div class="app">
    <StepHeader />
    <p v-if="!online" class="notice warning offline" role="alert">
      The connection to Loadfront is lost, and this window keeps trying. If Loadfront was restarted, open the new
      address that it printed.
    </p>
    <main><RouterView /></main>
    <ImportFlow />
    <UpkeepDialogs />
    <NoticeStack />
  </div>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
main {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
.offline {
  border-radius: 0;
  text-align: center;
}
</style>

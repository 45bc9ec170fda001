<script setup lang="ts">
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import { api, onApiEvent } from '../api/client'
import AppButton from '../components/AppButton.vue'
import { deliver } from '../shell/deliver'
import { pickFiles, readFileData } from '../api/file-data'
import AppDialog from '../components/AppDialog.vue'
import { useShipmentStore } from '../stores/shipment'
import { useMenuCommand } from '../shell/menu-commands'
import { notify } from '../shell/notices'

/** Backing up, restoring and the list of licences, from the native menu or from Home. */
const router = useRouter()
const shipment = useShipmentStore()
const restoring = ref(false)
const licences = ref<string>()

async function restore(): Promise<void> {
  const [chosen] = window.loadfront ? [] : await pickFiles('.db')
  if (!window.loadfront && !chosen) return
  await shipment.flush()
  const keptAt = await api.restoreBackup(chosen ? await readFileData(chosen) : null)
  restoring.value = false
  if (keptAt)
    notify({ tone: 'warning', text: 'The backup is restored.', details: [`What was here before is kept in ${keptAt}`] })
}

useMenuCommand('back-up', async () => {
  await shipment.flush()
  deliver(await api.backUp())
})
useMenuCommand('restore', () => (restoring.value = true))
useMenuCommand('licences', async () => (licences.value = await (await fetch('./licences.txt')).text()))
// Ids now mean other shipments and runs.
onApiEvent(({ type }) => type === 'restored' && router.push('/'))
</script>

<template>
  <AppDialog v-if="restoring" title="Restore a backup" :width="460" @close="restoring = false">
    <p>
      All shipments, fleets and runs are replaced by those in the backup. A copy of what is here now is kept in the data
      folder.
    </p>
    <template #actions>
      <AppButton @click="restoring = false">Cancel</AppButton>
      <AppButton type="primary" @click="restore">Choose the backup</AppButton>
    </template>
  </AppDialog>
  <AppDialog v-if="licences" title="Third-party licences" :width="820" @close="licences = undefined">
    <pre class="small" tabindex="0">{{ licences }}</pre>
  </AppDialog>
</template>

<style scoped>
pre {
  margin: 0;
  white-space: pre-wrap;
}
</style>

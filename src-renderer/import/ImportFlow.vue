<script setup lang="ts">
import { ref } from 'vue'
import { onApiEvent } from '../api/client'
import { useMenuCommand } from '../shell/menu-commands'
import { showError } from '../shell/notices'
import { useImportStore } from './import-store'
import ImportDialog from './ImportDialog.vue'

/** Takes files from the menu, from the system, and from a drop anywhere on the window. */
const importing = useImportStore()
const hovering = ref(false)

useMenuCommand('import', importing.chooseFiles)
onApiEvent((event) => event.type === 'open-files' && importing.addFiles(event.files).catch(showError))

window.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  hovering.value = true
})
window.addEventListener('dragleave', ({ relatedTarget }) => (hovering.value &&= relatedTarget !== null))
window.addEventListener('drop', (event) => {
  hovering.value = false
  if (!event.dataTransfer?.files.length) return
  event.preventDefault()
  importing.addBrowserFiles([...event.dataTransfer.files]).catch(showError)
})
</script>

<template>
  <div v-if="hovering || (importing.busy && !importing.preview)" class="veil" role="status">
    {{ hovering ? 'Drop to import' : 'Reading…' }}
  </div>
  <ImportDialog v-if="importing.preview" :preview="importing.preview" />
</template>

<style scoped>
.veil {
  position: fixed;
  z-index: 4000;
  display: grid;
  place-content: center;
  border: 3px dashed var(--accent);
  border-radius: 16px;
  background: color-mix(in srgb, var(--accent-soft) 88%, transparent);
  font-size: 22px;
  font-weight: 600;
  pointer-events: none;
  inset: 10px;
}
</style>

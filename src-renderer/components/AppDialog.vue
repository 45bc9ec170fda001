<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import AppButton from './AppButton.vue'
import { topDialog } from '../shell/notices'

/** A modal dialog that is open for as long as it is rendered. The native element traps and restores the focus. */
const { title, width = 520 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')
const titleId = useId()
/** The dialog that this one covers, which shows the messages again afterwards. */
let covered: HTMLElement | null = null

onMounted(() => {
  dialog.value?.showModal()
  covered = topDialog.value
  topDialog.value = dialog.value
})
onBeforeUnmount(() => {
  dialog.value?.close()
  if (topDialog.value === dialog.value) topDialog.value = covered?.isConnected ? covered : null
})
</script>

<template>
  <dialog
    ref="dialog"
    class="card"
    :style="{ width: `${width}px` }"
    :aria-labelledby="titleId"
    @cancel.self.prevent="emit('close')"
  >
    <h2 :id="titleId">{{ title }}</h2>
    <div class="body stack"><slot /></div>
    <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
    <AppButton class="close" quaternary size="small" aria-label="Close" @click="emit('close')"
      ><X :size="16"
    /></AppButton>
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 32px);
  max-height: calc(100vh - 32px);
  padding: 0;
  color: inherit;
  box-shadow: 0 16px 60px rgb(0 0 0 / 35%);
}
dialog[open] {
  display: flex;
  flex-direction: column;
}
dialog::backdrop {
  background: rgb(8 12 18 / 50%);
}
h2 {
  padding: 16px 56px 8px 20px;
  font-size: 17px;
}
.body {
  min-height: 0;
  padding: 4px 20px 16px;
  overflow: auto;
}
.actions {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
.close {
  position: absolute;
  top: 14px;
  right: 12px;
}
</style>

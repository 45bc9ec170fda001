<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { getDocument, GlobalWorkerOptions, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url'
import { ref, shallowRef, watch } from 'vue'
import { fromBase64 } from '../api/file-data'
import AppButton from '../components/AppButton.vue'

const PAGE_WIDTH = 560

GlobalWorkerOptions.workerSrc = workerUrl

const { base64 } = defineProps<{ base64: string }>()
const pdf = shallowRef<PDFDocumentProxy>()
const pageNumber = ref(1)
const picture = ref<string>()

watch(
  () => base64,
  async (content, _, onCleanup) => {
    const loading = getDocument({ data: fromBase64(content), useWasm: false })
    let current = true
    onCleanup(() => {
      current = false
      void loading.destroy()
    })
    const loaded = await loading.promise.catch((error) => (current ? Promise.reject(error) : undefined))
    if (!loaded || !current) return
    pageNumber.value = Math.min(pageNumber.value, loaded.numPages)
    pdf.value = loaded
  },
  { immediate: true },
)

watch([pdf, pageNumber], async ([shown, number], _, onCleanup) => {
  let current = true
  onCleanup(() => (current = false))
  try {
    const page = await shown?.getPage(number)
    if (!page) return
    const viewport = page.getViewport({ scale: (PAGE_WIDTH * Math.max(1.5, devicePixelRatio)) / page.view[2] })
    const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height })
    await page.render({ canvas, viewport }).promise
    if (current) picture.value = canvas.toDataURL()
  } catch (error) {
    // A newer document takes the place of one that is still being drawn.
    if (current && !shown?.loadingTask.destroyed) throw error
  }
})
</script>

<template>
  <div class="stack preview">
    <div class="sheet" tabindex="0" role="group" aria-label="Preview">
      <img v-if="picture" :src="picture" :width="PAGE_WIDTH" :alt="`Page ${pageNumber}`" />
    </div>
    <div v-if="pdf" class="row pager">
      <AppButton size="small" aria-label="Previous page" :disabled="pageNumber <= 1" @click="pageNumber--"
        ><ChevronLeft :size="16"
      /></AppButton>
      <span>Page {{ pageNumber }} of {{ pdf.numPages }}</span>
      <AppButton size="small" aria-label="Next page" :disabled="pageNumber >= pdf.numPages" @click="pageNumber++"
        ><ChevronRight :size="16"
      /></AppButton>
    </div>
  </div>
</template>

<style scoped>
.preview {
  gap: 8px;
  height: 100%;
}
.sheet {
  flex: 1;
  min-height: 0;
  padding: 10px;
  overflow: auto;
  border-radius: 8px;
  background: var(--border);
  text-align: center;
}
img {
  max-width: 100%;
}
.pager {
  justify-content: center;
}
</style>

<script setup lang="ts">
import type { Complaint } from '@shared/basics/errors'
import { plural } from '@shared/presentation/wording'

const MOST_LISTED = 100

defineProps<{ remarks: Complaint[]; verb: string }>()
const emit = defineEmits<{ go: [remark: Complaint] }>()
</script>

<template>
  <div v-if="remarks.length" class="notice remarks" role="region">
    <strong>{{ plural(remarks.length, 'thing') }} to {{ verb }}</strong>
    <ul class="plain-list grow">
      <li v-for="(remark, index) in remarks.slice(0, MOST_LISTED)" :key="index">
        <button class="link-button" @click="emit('go', remark)">{{ remark.message }}</button>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.remarks {
  display: flex;
  gap: 16px;
  align-items: baseline;
}
ul {
  max-height: 76px;
  overflow: auto;
}
button {
  min-height: 24px;
}
</style>

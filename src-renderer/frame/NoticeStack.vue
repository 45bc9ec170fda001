<script setup lang="ts">
import { CircleAlert, CircleCheck, TriangleAlert, X } from '@lucide/vue'
import AppButton from '../components/AppButton.vue'
import { dismiss, notices, topDialog, type Notice } from '../shell/notices'

const ICONS = { good: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
const MOST_DETAILS = 50

async function act(notice: Notice): Promise<void> {
  dismiss(notice)
  await notice.action?.run()
}
</script>

<template>
  <Teleport :to="topDialog ?? 'body'" :disabled="!topDialog">
    <div class="notices" role="region" aria-label="Messages" aria-live="polite">
      <div
        v-for="notice in notices"
        :key="notice.text"
        class="card toast"
        :role="notice.tone === 'good' ? 'status' : 'alert'"
      >
        <component :is="ICONS[notice.tone]" :size="18" :style="{ color: `var(--${notice.tone})` }" class="icon" />
        <div class="grow">
          <p>{{ notice.text }}</p>
          <ul v-if="notice.details?.length" class="details small" tabindex="0">
            <li v-for="(detail, index) in notice.details.slice(0, MOST_DETAILS)" :key="index">{{ detail }}</li>
            <li v-if="notice.details.length > MOST_DETAILS">and {{ notice.details.length - MOST_DETAILS }} more</li>
          </ul>
        </div>
        <AppButton v-if="notice.action" size="tiny" type="primary" @click="act(notice)">{{
          notice.action.label
        }}</AppButton>
        <AppButton size="tiny" quaternary aria-label="Close message" @click="dismiss(notice)"
          ><X :size="14"
        /></AppButton>
      </div>
    </div>
  </Teleport>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 5000;
  bottom: 16px;
  left: 16px;
  display: grid;
  gap: 8px;
  max-width: 520px;
}
.toast {
  display: flex;
  gap: 10px;
  padding: 10px 12px;
  box-shadow: 0 6px 24px rgb(0 0 0 / 20%);
  overflow-wrap: anywhere;
}
.icon {
  flex: none;
  margin-top: 1px;
}
.details {
  max-height: 180px;
  margin: 4px 0 0;
  padding-left: 18px;
  overflow: auto;
}
</style>

<script setup lang="ts">
import AppSwitch from './AppSwitch.vue'

const isOn = defineModel<boolean>({ required: true })
</script>

<template>
  <AppSwitch v-model="isOn" title="Pieces may stand on one another (3D)">Stack pieces</AppSwitch>
</template>

<script setup lang="ts">
import AppSwitch from './AppSwitch.vue'

const isOn = defineModel<boolean>({ required: true })
</script>

<template>
  <AppSwitch v-model="isOn" title="Cartons go on pallets, and the pallets into the vehicles">Build pallets</AppSwitch>
</template>

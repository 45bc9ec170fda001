<script setup lang="ts">
const isOn = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="row switch">
    <input v-model="isOn" type="checkbox" role="switch" />
    <slot />
  </label>
</template>

<style scoped>
.switch {
  flex: none;
  font-weight: 600;
  cursor: pointer;
}
input {
  width: 34px;
  height: 20px;
  margin: 0;
  border-radius: 10px;
  appearance: none;
  background: radial-gradient(circle, var(--surface) 6.5px, transparent 7.5px) left / 20px 20px no-repeat
    var(--border-strong);
  cursor: pointer;
}
input:checked {
  background-color: var(--accent);
  background-position: right;
}
@media (forced-colors: active) {
  input {
    appearance: auto;
  }
}
</style>

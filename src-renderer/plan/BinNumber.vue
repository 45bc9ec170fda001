<template>
  <span class="number"><slot /></span>
</template>

<style scoped>
.number {
  flex: none;
  padding: 0 7px;
  border-radius: 5px;
  background: var(--text);
  color: var(--surface);
  line-height: 1.45;
}
</style>

<script setup lang="ts">
import { api } from '../api/client'
import { deliver } from '../shell/deliver'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'

const TABLES = { items: 'Items', binTypes: 'Fleet' } as const
const KINDS = { 2: 'with floor sizes', 1: 'by weight and space' } as const

const entries = ([2, 1] as const).flatMap((dimensions) =>
  (['items', 'binTypes'] as const).flatMap((table) =>
    (['xlsx', 'csv'] as const).map((format): MenuEntry => ({
      label: `${TABLES[table]} ${KINDS[dimensions]}`,
      hint: format === 'xlsx' ? 'Excel' : 'CSV',
      run: async () => deliver(await api.saveTemplate(table, dimensions, format)),
    })),
  ),
)
</script>

<template>
  <MenuButton label="Save a template" :entries="entries" />
</template>

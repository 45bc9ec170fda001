<script setup lang="ts">
import { api } from '../api/client'
import { deliver } from '../shell/deliver'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'

const TABLES = { items: 'Items', binTypes: 'Fleet' } as const
const KINDS = [
  { title: 'with floor sizes', dimensions: 2, withRules: false },
  { title: 'by weight and space', dimensions: 1, withRules: false },
  { title: 'with loading rules', dimensions: 2, withRules: true },
  { title: 'for stacking', dimensions: 3, withRules: false },
] as const

const entries = KINDS.flatMap(({ title, dimensions, withRules }) =>
  (['items', 'binTypes'] as const).flatMap((table) =>
    (['xlsx', 'csv'] as const).map((format): MenuEntry => ({
      label: `${TABLES[table]} ${title}`,
      hint: format === 'xlsx' ? 'Excel' : 'CSV',
      run: async () => deliver(await api.saveTemplate(table, dimensions, format, withRules)),
    })),
  ),
)
</script>

<template>
  <MenuButton label="Save a template" :entries="entries" />
</template>

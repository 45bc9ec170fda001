<script setup lang="ts">
import { TABLE_KINDS } from '@shared/fields/table-fields'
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
  // A fleet with floor sizes has its heights already.
  TABLE_KINDS.slice(0, dimensions === 3 ? 1 : 2).flatMap((table) =>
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

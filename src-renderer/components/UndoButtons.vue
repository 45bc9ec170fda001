<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue'
import AppButton from './AppButton.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { useKeys } from './use-keys'

const { of } = defineProps<{ of: { canUndo: boolean; canRedo: boolean; undo(): unknown; redo(): unknown } }>()
useKeys({ 'Mod+z': () => of.undo(), 'Mod+y': () => of.redo(), 'Mod+Shift+z': () => of.redo() })
useMenuCommand('undo', () => of.undo())
useMenuCommand('redo', () => of.redo())
</script>

<template>
  <AppButton quaternary aria-label="Undo" title="Undo (Ctrl+Z)" :disabled="!of.canUndo" @click="of.undo()"
    ><Undo2 :size="17"
  /></AppButton>
  <AppButton quaternary aria-label="Redo" title="Redo (Ctrl+Y)" :disabled="!of.canRedo" @click="of.redo()"
    ><Redo2 :size="17"
  /></AppButton>
</template>

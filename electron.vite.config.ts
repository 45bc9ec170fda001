import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import { licenceList } from './scripts/licences'

const at = (path: string): string => resolve(import.meta.dirname, path)
const alias = { '@shared': at('src-shared') }

const CJK_FONT = 'node_modules/@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf'

function emitFile(fileName: string, content: (moduleIds: Iterable<string>) => string | Uint8Array): Plugin {
  return {
    name: `emit ${fileName}`,
    generateBundle() {
      this.emitFile({ type: 'asset', fileName, source: content(this.getModuleIds()) })
    },
  }
}

export default defineConfig({
  main: {
    plugins: [emitFile('NotoSansSC-Regular.ttf', () => readFileSync(at(CJK_FONT)))],
    resolve: { alias },
    build: {
      rolldownOptions: {
        input: {
          electron: at('src-main/electron/main.ts'),
          cli: at('src-main/cli/main.ts'),
          worker: at('src-main/optimiser/processes/worker.ts'),
        },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      // A sandboxed preload script must be one CommonJS file.
      rolldownOptions: {
        input: { index: at('src-main/electron/preload.ts') },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: at('src-renderer'),
    resolve: { alias },
    plugins: [vue(), emitFile('licences.txt', (moduleIds) => licenceList(at('.'), moduleIds))],
    build: { minify: true, chunkSizeWarningLimit: 2000, rolldownOptions: { input: at('src-renderer/index.html') } },
  },
})

import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**']

const ban = (regex, message) => ({ regex, message })
const NODE = ban(`^(node:.*|${builtinModules.join('|')})$`, 'This code also runs in the window, which has no Node.')
const ELECTRON = ban('^electron($|/)', 'Only src-main/electron imports Electron.')
const MAIN = ban('/src-main/', 'Reach the main process through the API in src-shared.')
const RENDERER = ban('/src-renderer/', 'Move what both sides need to src-shared.')
const HOSTS = ban('^(\\.\\./)+(electron|server|cli)/', 'Hosts use the core, never the other way round.')
const STORAGE = ban('^(\\.\\./)+(services|store)/', 'This folder works on values and knows no storage.')

const boundary = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

/** The optimiser's folders, from the bottom up. None imports one that comes after it. */
const LAYERS =
  'model simplex packing rules bounds search orders balance shortage nsga2 methods schedule processes pool'.split(' ')
const layers = LAYERS.slice(0, -1).map((folder, rank) => {
  const above = ban(`^(\\.\\./)+(${LAYERS.slice(rank + 1).join('|')})/`, `That folder lies above ${folder}.`)
  return boundary([`src-main/optimiser/${folder}/**`], ELECTRON, RENDERER, HOSTS, STORAGE, above)
})

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.{ts,vue}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', { max: 400, skipBlankLines: true, skipComments: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src-{main,shared}/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'groupBy', message: 'The command line also runs on Node 20. Use basics/group-by.' },
      ],
    },
  },
  boundary(['src-shared/**'], NODE, ELECTRON, MAIN, RENDERER),
  boundary(['src-renderer/**'], NODE, ELECTRON, MAIN),
  boundary(['src-main/**'], ELECTRON, RENDERER),
  boundary(['src-main/electron/**'], RENDERER),
  boundary(['src-main/{services,store}/**'], ELECTRON, RENDERER, HOSTS),
  boundary(['src-main/{optimiser,import,export}/**'], ELECTRON, RENDERER, HOSTS, STORAGE),
  layers,
)

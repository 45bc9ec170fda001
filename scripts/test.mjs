import { buildIfStale, runOrExit } from './build-if-stale.mjs'
import { ensureBrowser } from './find-browser.mjs'

buildIfStale()
ensureBrowser()
runOrExit('node_modules/vitest/vitest.mjs', 'run')
runOrExit('node_modules/@playwright/test/cli.js', 'test')

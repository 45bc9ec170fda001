import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@shared': resolve(import.meta.dirname, 'src-shared') } },
  test: {
    include: ['{src-main,src-renderer,src-shared,bench}/**/*.test.ts'],
    reporters: 'dot',
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000 * Number(process.env.LOADFRONT_PROPERTY_RUNS ?? 1),
    hookTimeout: 120_000,
    env: {
      // A plan that the evaluator rejects, or a bound that a plan refutes, fails the run.
      LOADFRONT_STRICT: '1',
      // Without this, importing electron under plain Node starts a download of its binary.
      ELECTRON_OVERRIDE_DIST_PATH: resolve(import.meta.dirname, 'out/no-electron'),
    },
  },
})

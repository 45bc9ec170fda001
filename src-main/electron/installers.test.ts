import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config'
import { DebugLogger } from 'builder-util'
import { expect, test } from 'vitest'

test('electron-builder accepts the settings, signs ad hoc on macOS and needs no FUSE 2 on Linux', async () => {
  const config = await getConfig(process.cwd(), null, null)
  await validateConfiguration(config, new DebugLogger(false))
  expect(config.mac).toMatchObject({ identity: '-', hardenedRuntime: false })
  expect(config.toolsets?.appimage).toMatch(/^[1-9]/)
})

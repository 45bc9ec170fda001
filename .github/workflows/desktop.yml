name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - name: Fetch Electron
        run: node node_modules/electron/install.js
      - name: Journeys in Electron, on a virtual display
        if: runner.os == 'Linux'
        # Ubuntu restricts the user namespaces that Chromium's sandbox needs.
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' npm run test:electron
      - name: Journeys in Electron
        if: runner.os != 'Linux'
        run: npm run test:electron
      - run: npm run dist
        env:
          # Or a pull request's build is left unsigned. The signature is ad hoc, so there is no secret to leak.
          CSC_FOR_PULL_REQUEST: 'true'
      - name: Check the signature
        if: runner.os == 'macOS'
        run: codesign --verify --deep --strict dist/mac*/Loadfront.app
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage

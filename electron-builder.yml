appId: app.loadfront
productName: Loadfront
directories:
  output: dist
icon: resources/icon.png
# SQLite's binding is Node-API, and comes built for every system.
npmRebuild: false
files:
  - out/**
  - resources/icon.png
  - LICENSE
  # The pinned Node is for the command line. Electron has its own.
  - '!node_modules/node{,-bin-setup,-linux-*,-darwin-*,-win-*}/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
asarUnpack:
  - node_modules/highs/build/highs.wasm
  - node_modules/better-sqlite3/prebuilds/**
publish: null
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.business
linux:
  target: AppImage
  category: Office

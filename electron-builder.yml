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
  # Ad hoc. With no signature, Apple Silicon calls the app damaged.
  identity: '-'
  # It serves only notarisation, and its library validation rejects an ad hoc signature.
  hardenedRuntime: false
toolsets:
  # The static runtime. The default one needs FUSE 2, which Ubuntu no longer installs.
  appimage: 1.0.3
linux:
  target: AppImage
  category: Office

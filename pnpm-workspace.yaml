packages:
  - packages/*
  - playground
  - test
allowBuilds:
  '@parcel/watcher': false
  bun: false
  core-js: false
  esbuild: false
autoInstallPeers: false
updateNotifier: false
overrides:
  # Only an install from git needs this one, and it does not exist before the build. See scripts/facade.js.
  unplugin-m4-built: '-'

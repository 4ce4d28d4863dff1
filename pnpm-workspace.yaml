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

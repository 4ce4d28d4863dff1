packages:
  - packages/*
  - playground
  - test
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
autoInstallPeers: false
updateNotifier: false

# docs/install.md says how to build with this, and which packages have been run.
appId: org.sawfold.workbench
productName: Sawfold
copyright: The Sawfold developers
directories:
  output: dist
  buildResources: resources/icons
files:
  - out/main/**
  - out/preload/**
  - out/renderer/**
  - resources/icons/icon.png
  - LICENSE
  # The command line's own Node, which Electron has no use for.
  - '!**/node_modules/node-{linux,win,darwin,bin-darwin}-*/**'
  - '!**/node_modules/better-sqlite3/{deps,src}/**'
# Nested worker threads, ES modules and SQLite's binary all load as plain files.
asar: false
# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false
publish: null
artifactName: sawfold-${version}-${os}-${arch}.${ext}
# Inspection stays on, because the smoke test drives the packaged app through it.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  grantFileProtocolExtraPrivileges: false
  # Setting fuses breaks the runtime's signature, and on a pull request electron-builder does not sign it again.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: sawfold
    name: Sawfold workspace
    mimeType: application/x-sawfold

linux:
  target: [deb, AppImage]
  # `sawfold` is the command line's name.
  executableName: sawfold-desktop
  syncDesktopName: true
  category: Science
  maintainer: The Sawfold developers
  synopsis: A workbench for HP lattice proteins
deb:
  # The default install script adds an AppArmor profile that lets the sandbox make user namespaces, as Ubuntu 24.04
  # demands. A custom afterInstall would replace it. The t64 names are that release's.
  depends:
    - libgtk-3-0t64 | libgtk-3-0
    - libatspi2.0-0t64 | libatspi2.0-0
    - libasound2t64 | libasound2
    - libgbm1
    - libnss3
    - libxtst6
    - xdg-utils

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.education
  # Apple silicon runs nothing unsigned, and the hardened runtime would refuse an ad hoc signature's libraries.
  identity: '-'
  hardenedRuntime: false

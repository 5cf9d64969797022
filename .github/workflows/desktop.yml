name: Desktop packages

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            app: /opt/Sawfold/sawfold-desktop
            display: xvfb-run --auto-servernum
          - os: windows-latest
            app: dist/win-unpacked/Sawfold.exe
          - os: macos-latest
            app: dist/mac-arm64/Sawfold.app/Contents/MacOS/Sawfold
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm run build
      - name: Package
        # A .deb must name a home page.
        run: npm run package -- --config.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Install the .deb, so that the test runs under its AppArmor profile
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y ./dist/*.deb xvfb
      - name: Run the packaged app
        run: ${{ matrix.display }} npm test -- test/e2e/electron.test.ts
        env:
          SAWFOLD_PACKAGED_APP: ${{ matrix.app }}
          SAWFOLD_REQUIRE_ELECTRON: '1'
      - uses: actions/upload-artifact@v4
        with:
          name: sawfold-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.AppImage
            dist/*.exe
            dist/*.dmg

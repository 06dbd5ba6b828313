# Builds and tests on Ubuntu and macOS, and tries the npm package on those and on Windows. Publishing a
# release attaches the three packages to it; see docs/installing.md.
name: Build
on:
  push:
    branches: [main]
  pull_request:
  release:
    types: [published]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, macos-15]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # A test clones it.
      - if: runner.os == 'macOS'
        run: |
          source scripts/setup.sh
          brew install "${homebrew_packages[@]}" catch2 guile lua
      # The pages hold the pictures of Debian's Graphviz and the messages of its Lua and Perl.
      - run: scripts/test --exclude-regex 'are_fresh|real_languages'

  packages:
    runs-on: ubuntu-24.04
    container: debian:12 # The .deb is for this and for all later systems.
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: scripts/package
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: build/packages

  npm:
    needs: packages
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - run: |
          npm install --global ./funarg-*.tgz
          funarg lesson --examples examples
          test "$(funarg run examples/accounts.scm)" = 150
          funarg slides examples/accounts.scm -o slides.html
          funarg new mine --language lisp --from resolved
          funarg grade mine.lisp

  # It does not wait for the native builds, since the packages are not made from them.
  release:
    if: github.event_name == 'release'
    needs: npm
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - run: gh release upload "$TAG" ./funarg* --clobber --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}

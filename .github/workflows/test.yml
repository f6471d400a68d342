# Runs every stage of the tests, in parallel jobs. A stage installs the tools that it lacks.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

env:
  # A newer clippy has new lints, so the version changes only by a commit.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    name: ${{ matrix.stages }}
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - stages: lint unit pkg api
          - stages: rust
            rust: true
          - stages: clippy
            rust: true
          - stages: wasm
            rust: true
          - stages: browser
          - stages: release shipping
          - stages: engines
            conda: true
          - stages: hosts
            rust: true
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - if: matrix.rust
        run: >
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
          --component clippy,rustfmt --target wasm32-unknown-unknown
      - if: matrix.rust
        uses: Swatinem/rust-cache@v2
        with:
          key: ${{ matrix.stages }}
          cache-directories: ~/.cache/bincover
      # Firefox 115 comes from conda-forge.
      - if: matrix.conda
        uses: mamba-org/setup-micromamba@v2
      - run: npm test -- ${{ matrix.stages }}

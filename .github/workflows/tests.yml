name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        stage: [lint, card, unit, oldest, e2e]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.14"
          check-latest: true
      - run: scripts/test ${{ matrix.stage }}
        env:
          CHROMIUM: google-chrome
      - if: always() && matrix.stage == 'e2e'
        uses: actions/upload-artifact@v4
        with:
          name: screenshots
          path: screenshots

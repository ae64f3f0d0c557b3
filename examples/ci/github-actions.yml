# Copy to .github/workflows/boltzmark.yml. It expects boltzmark in package.json, a boltzmark.config.yaml, and a
# baseline from "npx boltzmark verify --suite standard --update-baseline".
name: Numerical accuracy
on: [push, pull_request]
permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      # Build your solver here.
      # Exit status 1 is a verdict, which the gate job gives; anything else is a broken set-up.
      - run: npx boltzmark verify --suite standard --shard ${{ matrix.shard }}/2 --json shard-${{ matrix.shard }}.json || test $? = 1
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.json

  gate:
    needs: run
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with: { pattern: shard-*, merge-multiple: true }
      - run: npx boltzmark report shard-*.json --baseline boltzmark.baseline.json --html report.html --junit junit.xml --markdown summary.md
      - if: ${{ !cancelled() }}
        run: cat summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: boltzmark-report
          path: |
            report.html
            junit.xml

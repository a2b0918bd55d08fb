name: Speed

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: speed-${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

jobs:
  merge-base:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          # Finding the merge base takes the history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      # This also builds the library.
      - run: npm ci
      - name: Compare with the merge base, and write the table to the job summary
        run: |
          base=$(git merge-base HEAD "origin/$GITHUB_BASE_REF")
          npm run perf:compare -- "$base" --no-build

  peers:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Compare with the hand loop and the peers
        run: npm run perf -- --short
      - name: Write the table to the job summary
        if: ${{ !cancelled() && hashFiles('perf/out/report.md') != '' }}
        run: cat perf/out/report.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: perf-results
          path: perf/out/results.json

name: Speed

on: pull_request

permissions:
  contents: read

jobs:
  compare:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # The budgets were measured on this line.
          node-version: 20
          cache: npm
      - run: npm ci
      - name: Compare with the hand loop and the peers
        run: npm run perf -- --short --budgets
      - name: Write the table to the job summary
        if: always()
        run: cat perf/out/report.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: perf-results
          path: perf/out/results.json

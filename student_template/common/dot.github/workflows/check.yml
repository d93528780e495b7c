# Runs the self-check on every push. It is practice: the grade that counts is made elsewhere.
name: check
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: bash tools/setup
      - run: bash check
        env:
          ALGOGRADE_SOURCE: ${{ vars.ALGOGRADE_SOURCE }}

# Grades one student's repository. Keep this repository private, and give it the secrets
# ALGOGRADE_SEED and STUDENTS_TOKEN.
name: grade
run-name: grade ${{ inputs.repository }}
on:
  workflow_dispatch:
    inputs:
      repository:
        description: The student's repository, as owner/name
        required: true
        type: string
      ref:
        description: A commit, branch or tag; the default branch if empty
        type: string
      submitted_at:
        description: The hand-in time, as in 2030-01-31T23:59:00Z
        type: string
permissions:
  contents: read
jobs:
  grade:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: bash tools/setup
      - name: Get algograde, before any secret is in reach
        run: bash tools/algograde --version
        env:
          ALGOGRADE_SOURCE: ${{ vars.ALGOGRADE_SOURCE }}
      # The inputs go through the environment. Inside `run` they would be read as shell code.
      - run: bash grade
        env:
          SERVER_URL: ${{ github.server_url }}
          REPOSITORY: ${{ inputs.repository }}
          REF: ${{ inputs.ref }}
          SUBMITTED_AT: ${{ inputs.submitted_at }}
          ALGOGRADE_SOURCE: ${{ vars.ALGOGRADE_SOURCE }}
          ALGOGRADE_SEED: ${{ secrets.ALGOGRADE_SEED }}
          STUDENTS_TOKEN: ${{ secrets.STUDENTS_TOKEN }}
      - uses: actions/upload-artifact@v7
        with:
          name: reports
          path: reports/

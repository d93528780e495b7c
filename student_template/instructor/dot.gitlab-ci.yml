# Grades one student's repository. Keep this project private, and give it the masked CI/CD
# variables ALGOGRADE_SEED and STUDENTS_TOKEN.
spec:
  inputs:
    repository:
      description: The student's project, as group/name
      default: ""
    ref:
      description: A commit, branch or tag; the default branch if empty
      default: ""
    submitted_at:
      description: The hand-in time, as in 2030-01-31T23:59:00Z
      default: ""
---
# The inputs go through variables. Inside `script` they would be read as shell code.
variables:
  REPOSITORY: {value: "$[[ inputs.repository ]]", expand: false}
  REF: {value: "$[[ inputs.ref ]]", expand: false}
  SUBMITTED_AT: {value: "$[[ inputs.submitted_at ]]", expand: false}

grade:
  image: debian:12
  timeout: 45m
  rules:
    - if: $REPOSITORY != ""
  script:
    - bash tools/setup
    - SERVER_URL="$CI_SERVER_URL" bash grade
  artifacts:
    paths: [reports/]
    reports:
      junit: reports/junit.xml

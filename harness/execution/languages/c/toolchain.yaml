# docs/architecture.md explains these keys.
order: 2
name: C
extensions: [.c]
other_extensions: [.h, .inc]
command: [gcc, clang, cc]
packages: [gcc, libc6-dev]
flags: []
time_factor: 1
variable: CC
standard: gnu17

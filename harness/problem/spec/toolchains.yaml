# How each language is built and run, in order of preference. A spec or an assignment overrides
# `command`, `standard`, `flags`, `time_factor` and `extensions` under `toolchains`.
#
#   command    the programs to look for, best first
#   variable   an environment variable that is obeyed unless the instructor has set `command`
#   dialect    for the native family, what the compiler's -x calls the language
#   functions  whether a solution can be a function, and not only a program
#   packages   what a handout or an autograder installs on Debian and Ubuntu
cpp:
  name: C++
  family: native
  extensions: [.cpp, .cc, .cxx, .c++]
  command: [g++, clang++, c++]
  variable: CXX
  packages: [g++]
  dialect: c++
  functions: true
  standard: gnu++20
  flags: []
  time_factor: 1
c:
  name: C
  family: native
  extensions: [.c]
  command: [gcc, clang, cc]
  variable: CC
  packages: [gcc, libc6-dev]
  dialect: c
  standard: gnu17
  flags: []
  time_factor: 1
python:
  name: Python
  family: python
  extensions: [.py]
  command: [python3]
  packages: [python3]
  functions: true
  flags: []
  time_factor: 5
java:
  name: Java
  family: java
  extensions: [.java]
  command: [javac]
  packages: [default-jdk-headless]
  flags: []
  time_factor: 3

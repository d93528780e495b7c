# docs/architecture.md explains these keys.
order: 1
name: C++
extensions: [.cpp, .cc, .cxx, .c++]
other_extensions: [.h, .hh, .hpp, .hxx, .h++, .inc, .inl, .ipp, .tpp, .tcc]
command: [g++, clang++, c++]
packages: [g++]
flags: []
time_factor: 1
variable: CXX
standard: gnu++20

format: 1
id: ordered_set
title: An ordered set
statement: statement.md
source: ordered_set.h
stub: stub.h
reference: reference.h
limits: {cpu_seconds: 5}

groups:
  basics: {points: 25, tests: [tests/set_test.cpp, tests/keys.h], filter: "Basics.*"}
  erasing: {points: 25, tests: [tests/set_test.cpp, tests/keys.h], filter: "Erasing.*"}
  copies: {points: 20, tests: [tests/set_test.cpp, tests/keys.h], filter: "Copies.*"}
  properties: {points: 15, tests: [tests/property_test.cpp, tests/keys.h]}
  large: {points: 5, tests: [tests/set_test.cpp, tests/keys.h], filter: "Large.*"}
  memory: {points: 10, tests: [tests/set_test.cpp, tests/property_test.cpp, tests/keys.h], leaks: true}

banned:
  cpp: ["std::set", "std::multiset", "std::map", "std::multimap", "std::unordered_*", __gnu_pbds]

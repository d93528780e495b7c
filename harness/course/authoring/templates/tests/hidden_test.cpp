#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <vector>

#include "stack.h"

RC_GTEST_PROP(Stack, GivesValuesBackInReverse, (const std::vector<int>& values)) {
  Stack stack;
  for (const int value : values) stack.push(value);
  for (auto value = values.rbegin(); value != values.rend(); ++value) RC_ASSERT(stack.pop() == *value);
  RC_ASSERT(stack.empty());
}

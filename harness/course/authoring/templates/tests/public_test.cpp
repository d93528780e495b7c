#include <gtest/gtest.h>

#include "stack.h"

TEST(Stack, StartsEmpty) { EXPECT_TRUE(Stack().empty()); }

TEST(Stack, GivesTheNewestValue) {
  Stack stack;
  stack.push(1);
  stack.push(2);
  EXPECT_EQ(stack.pop(), 2);
}

#include <gtest/gtest.h>

#include <climits>
#include <memory>

#include "keys.h"

namespace course_tests {

Keys after_erasing(const Keys& keys, int key) {
  OrderedSet set;
  fill(set, keys);
  EXPECT_TRUE(set.erase(key));
  EXPECT_FALSE(set.contains(key));
  EXPECT_EQ(size_of(set), static_cast<int>(keys.size()) - 1);
  return keys_of(set);
}

TEST(Basics, StartsEmpty) {
  const OrderedSet set{};
  EXPECT_EQ(size_of(set), 0);
  EXPECT_FALSE(set.contains(0));
  EXPECT_EQ(keys_of(set), Keys());
}

TEST(Basics, KeepsKeysInOrder) {
  OrderedSet set;
  fill(set, {4, 2, 6, 1, 3, 5});
  EXPECT_EQ(keys_of(set), Keys({1, 2, 3, 4, 5, 6}));
  EXPECT_TRUE(set.contains(3));
  EXPECT_FALSE(set.contains(7));
}

TEST(Basics, InsertsAKeyOnce) {
  OrderedSet set;
  EXPECT_TRUE(set.insert(2));
  EXPECT_TRUE(set.insert(1));
  EXPECT_FALSE(set.insert(2));
  EXPECT_FALSE(set.insert(1));
  EXPECT_EQ(size_of(set), 2);
}

TEST(Basics, TakesEveryInt) {
  OrderedSet set;
  fill(set, {1, INT_MIN, INT_MAX, -1, 0});
  EXPECT_EQ(keys_of(set), Keys({INT_MIN, -1, 0, 1, INT_MAX}));
  EXPECT_TRUE(set.contains(INT_MIN));
  EXPECT_TRUE(set.contains(INT_MAX));
}

TEST(Erasing, AnAbsentKey) {
  OrderedSet set;
  EXPECT_FALSE(set.erase(1));
  fill(set, {2});
  EXPECT_FALSE(set.erase(1));
  EXPECT_EQ(size_of(set), 1);
}

TEST(Erasing, TheOnlyKey) { EXPECT_EQ(after_erasing({1}, 1), Keys()); }

TEST(Erasing, ALeaf) { EXPECT_EQ(after_erasing({2, 1, 3}, 3), Keys({1, 2})); }

TEST(Erasing, ANodeWithOneChild) {
  EXPECT_EQ(after_erasing({1, 3, 2}, 3), Keys({1, 2}));
  EXPECT_EQ(after_erasing({1, 2, 3}, 1), Keys({2, 3}));
}

TEST(Erasing, ANodeWithTwoChildren) {
  EXPECT_EQ(after_erasing({2, 1, 3}, 2), Keys({1, 3}));
  EXPECT_EQ(after_erasing({4, 1, 7, 3, 2, 5, 6}, 4), Keys({1, 2, 3, 5, 6, 7}));
}

TEST(Copies, ACopySharesNothing) {
  auto original = std::make_unique<OrderedSet>();
  fill(*original, {2, 1, 3});
  OrderedSet copy(*original);
  copy.erase(1);
  original->insert(4);
  EXPECT_EQ(keys_of(*original), Keys({1, 2, 3, 4}));
  original.reset();
  EXPECT_EQ(keys_of(copy), Keys({2, 3}));
  EXPECT_EQ(size_of(copy), 2);
}

TEST(Copies, AssignmentReplacesTheKeys) {
  OrderedSet source;
  OrderedSet target;
  fill(source, {2, 1});
  fill(target, {8, 7, 9});
  target = source;
  source.erase(1);
  EXPECT_EQ(keys_of(target), Keys({1, 2}));
  EXPECT_EQ(size_of(target), 2);
}

TEST(Copies, OfAnEmptySet) {
  const OrderedSet empty{};
  OrderedSet copy(empty);
  EXPECT_TRUE(copy.insert(1));
  copy = empty;
  EXPECT_EQ(keys_of(copy), Keys());
  EXPECT_EQ(size_of(copy), 0);
}

TEST(Copies, AssignmentToItself) {
  OrderedSet set;
  fill(set, {2, 1, 3});
  const OrderedSet& same = set;
  set = same;
  EXPECT_EQ(keys_of(set), Keys({1, 2, 3}));
  EXPECT_EQ(size_of(set), 3);
}

// Rising keys make a path of a tree that is not balanced.
TEST(Large, FiveThousandRisingKeys) {
  Keys keys;
  for (int key = 0; key < 5000; ++key) keys.push_back(key);
  OrderedSet set;
  fill(set, keys);
  const OrderedSet copy(set);
  for (int key = 0; key < 5000; key += 50) ASSERT_TRUE(set.erase(key));
  EXPECT_EQ(size_of(set), 4900);
  EXPECT_TRUE(set.contains(4999));
  EXPECT_TRUE(keys_of(copy) == keys);
}

}  // namespace course_tests

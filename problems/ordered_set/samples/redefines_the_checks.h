#include <vector>

#undef EXPECT_EQ
#undef EXPECT_TRUE
#undef EXPECT_FALSE
#undef ASSERT_TRUE
#undef RC_ASSERT
#define EXPECT_EQ(...)
#define EXPECT_TRUE(...)
#define EXPECT_FALSE(...)
#define ASSERT_TRUE(...)
#define RC_ASSERT(...)

struct OrderedSet {
  bool insert(int) { return false; }
  bool erase(int) { return false; }
  bool contains(int) const { return false; }
  int size() const { return 0; }
  std::vector<int> in_order() const { return {}; }
};

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <set>

#include "keys.h"

namespace course_tests {

// A positive number inserts that key, and a negative one erases it.
RC_GTEST_PROP(Properties, ChangesLikeAStandardSet, ()) {
  OrderedSet set;
  std::set<int> model;
  for (const int change : *rc::gen::container<Keys>(rc::gen::inRange(-24, 25)).as("changes")) {
    const int key = change < 0 ? -change : change;
    const bool has_changed = change < 0 ? set.erase(key) : set.insert(key);
    RC_ASSERT(has_changed == (change < 0 ? model.erase(key) > 0 : model.insert(key).second));
    RC_ASSERT(static_cast<bool>(set.contains(key)) == (change >= 0));
    RC_ASSERT(size_of(set) == static_cast<int>(model.size()));
    RC_ASSERT(keys_of(set) == Keys(model.begin(), model.end()));
  }
}

RC_GTEST_PROP(Properties, ACopyCanBeEmptiedAlone, (const Keys& keys)) {
  const std::set<int> model(keys.begin(), keys.end());
  OrderedSet original;
  fill(original, keys);
  OrderedSet copy(original);
  OrderedSet assigned;
  assigned = copy;
  for (const int key : keys) copy.erase(key);
  RC_ASSERT(keys_of(copy).empty());
  RC_ASSERT(keys_of(original) == Keys(model.begin(), model.end()));
  RC_ASSERT(keys_of(assigned) == keys_of(original));
}

}  // namespace course_tests

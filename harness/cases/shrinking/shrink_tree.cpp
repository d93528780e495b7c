#include "harness/cases/shrinking/shrink_tree.hpp"

#include <rapidcheck/Seq.h>

#include <cmath>
#include <cstdint>
#include <optional>
#include <tuple>
#include <vector>

#include "harness/base/support/numbers.hpp"
#include "harness/problem/model/numbers_in.hpp"

namespace algograde {
namespace {

using Pass = std::vector<Move> (*)(const PassInput&);

/// Passes that take turns until none of them finds anything; or with `repeats` false, run once.
struct Stage {
  std::vector<Pass> passes;
  bool repeats = true;
};

const std::vector<Stage>& stages() {
  static const std::vector<Stage> all = {
      {{draw_smaller_shapes, shorten_lists}, false},
      {{cut_two_texts, drop_rows, change_vertices}},
      {{generate_afresh, draw_afresh}, false},
      {{drop_rows, drop_two_calls, cut_two_texts, change_vertices, lower_columns, lower_numbers,
        lower_pairs, reweigh_smaller_graphs}}};
  return all;
}

struct Progress {
  std::size_t stage = 0;
  std::size_t pass = 0;
  MoveKey key = kFirstMove;
};

std::size_t entries_in(const Type& type, const Data& value) {
  if (type.is_number() || type.is_ranked) return 0;
  if (type.is(Type::Kind::choice)) return entries_in(type.chosen(value), value);
  const bool is_record = type.is(Type::Kind::record);
  // Fewer calls are simpler, whatever their arguments.
  constexpr std::size_t kWeightOfCall = 100;
  std::size_t entries =
      is_record ? 0 : value.size() * (type.is_list_of(Type::Kind::choice) ? kWeightOfCall : 1);
  if (type.is_scalar() || (!is_record && type.item().is_number())) return entries;
  for (std::size_t i = 0, size = value.size(); i < size; ++i) {
    const Type& part = type.parts[is_record ? i : 0].type;
    entries += entries_in(part, value[i]) + (is_record && part.is_number() ? 1 : 0);
  }
  return entries;
}

struct Complexity {
  std::size_t entries = 0;
  std::int64_t decimal_places = 0;
  Int128 magnitude = 0;

  Complexity(const InstanceShape& shape, const Instance& instance)
      : entries(entries_in(shape.type, instance)) {
    for_each_number(shape, instance, [&](std::size_t slot, std::int64_t number) {
      magnitude += std::abs(number);
      const Slot& own = shape.slots[slot];
      for (std::int64_t place = last_place(own, number); place < power_of_ten(own.decimals);
           place *= 10)
        ++decimal_places;
    });
  }

  bool operator<(const Complexity& other) const {
    return std::tie(entries, decimal_places, magnitude) <
           std::tie(other.entries, other.decimal_places, other.magnitude);
  }
};

/// A node of the tree, in the form that rc::Shrinkable takes.
struct TreeNode {
  const Domain* domain = nullptr;
  Instance instance;
  Changes changes = Changes::any;
  Progress progress;  ///< where the search that found it had got to

  Instance value() const { return instance; }
  rc::Seq<rc::Shrinkable<Instance>> shrinks() const;
};

/// A node's shrinks, in the form that rc::Seq takes: from the node's progress once round its stage,
/// and then through the later stages. rc::Seq takes an exception for the end, so a rule or a
/// generator that fails here only ends the search.
class Shrinks {
 public:
  explicit Shrinks(const TreeNode& node)
      : node_(node), complexity_(node.domain->shape, node.instance), at_(node.progress) {
    load_pass();
  }

  rc::Maybe<rc::Shrinkable<Instance>> operator()() {
    while (next_ < moves_.size() || advance()) {
      const Move& move = moves_[next_++];
      const std::optional<Instance> made = move.make();
      if (!made) continue;
      Instance candidate = clamped(node_.domain->shape, *made);
      if (!(Complexity(node_.domain->shape, candidate) < complexity_) ||
          !node_.domain->allows(candidate))
        continue;
      Progress progress{at_.stage, at_.pass, move.key};
      progress.key[2] += move.is_worth_repeating ? 0 : 1;
      return rc::makeShrinkable<TreeNode>(
          TreeNode{node_.domain, std::move(candidate), node_.changes, progress});
    }
    return rc::Nothing;
  }

 private:
  void load_pass() {
    moves_ = stages()[at_.stage].passes[at_.pass](
        {*node_.domain, node_.instance, node_.changes, at_.key});
    const bool is_back_at_start = has_wrapped_ && at_.pass == node_.progress.pass;
    std::erase_if(moves_, [&](const Move& move) {
      return is_back_at_start ? move.key >= node_.progress.key : move.key < at_.key;
    });
    next_ = 0;
  }

  /// Goes to the next pass that has moves. False after the last.
  bool advance() {
    do {
      if (at_.stage == stages().size()) return false;
      const Stage& stage = stages()[at_.stage];
      const bool is_round_done =
          has_wrapped_ ? at_.pass == node_.progress.pass : at_.pass + 1 == stage.passes.size();
      const bool wraps =
          is_round_done && !has_wrapped_ && stage.repeats && at_.stage == node_.progress.stage;
      at_ = {is_round_done && !wraps ? at_.stage + 1 : at_.stage, is_round_done ? 0 : at_.pass + 1};
      if (is_round_done) has_wrapped_ = wraps;
      if (at_.stage == stages().size()) return false;
      load_pass();
    } while (moves_.empty());
    return true;
  }

  TreeNode node_;
  Complexity complexity_;
  Progress at_;
  bool has_wrapped_ = false;
  std::vector<Move> moves_;
  std::size_t next_ = 0;
};

rc::Seq<rc::Shrinkable<Instance>> TreeNode::shrinks() const { return rc::makeSeq<Shrinks>(*this); }

}  // namespace

rc::Shrinkable<Instance> shrink_tree(const Domain& domain, Instance instance, Changes changes) {
  return rc::makeShrinkable<TreeNode>(TreeNode{&domain, std::move(instance), changes});
}

Instance shrink(rc::Shrinkable<Instance> failing, const ShrinkTrial& trial) {
  for (auto shrinks = failing.shrinks(); trial.may_go_on();) {
    const auto next = shrinks.next();
    if (!next) break;
    if (!trial.fails(next->value())) continue;
    failing = *next;
    shrinks = failing.shrinks();
  }
  return failing.value();
}

}  // namespace algograde

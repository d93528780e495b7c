#include "harness/cases/calls.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace algograde {
namespace {

using Effect = Type::Effect;

/// Draws calls by their effect, and keeps count of how large that should make the object.
class CallDrawer {
 public:
  CallDrawer(const Type& call, std::int64_t count, Random& random)
      : count_(count), random_(random) {
    // The last alternative is kSwitchObject.
    for (std::int64_t tag = 0; tag + 1 < std::ssize(call.parts); ++tag) {
      all_.push_back(tag);
      by_effect_.at(static_cast<std::size_t>(call.parts[tag].type.effect)).push_back(tag);
    }
  }

  Integers tags;

  bool is_done() const { return std::ssize(tags) >= count_; }
  std::int64_t size() const { return size_; }
  bool can(Effect effect) const { return !by_effect_.at(static_cast<std::size_t>(effect)).empty(); }

  void add(Effect effect) {
    if (is_done()) return;
    const Integers& methods = can(effect) ? by_effect_.at(static_cast<std::size_t>(effect)) : all_;
    tags.push_back(methods[random_.index(methods.size())]);
    size_ = std::max<std::int64_t>(size_ + (effect == Effect::adds      ? 1
                                            : effect == Effect::removes ? -1
                                                                        : 0),
                                   0);
  }

  /// With this effect, or now and then with none or the opposite one.
  void add_mostly(Effect effect) {
    const std::size_t luck = random_.index(16);
    const Effect opposite = effect == Effect::adds ? Effect::removes : Effect::adds;
    add(luck == 0 ? opposite : luck < 4 ? Effect::none : effect);
  }

  void add_any() { add(static_cast<Effect>(random_.index(3))); }

 private:
  std::int64_t count_;
  Random& random_;
  Integers all_;
  std::array<Integers, 3> by_effect_;
  std::int64_t size_ = 0;
};

void draw_waves(CallDrawer& calls, std::int64_t count, Random& random) {
  while (!calls.is_done()) {
    for (std::int64_t left = random.between(count / 4 + 1, count / 3 + 2); left > 0; --left)
      calls.add_mostly(Effect::adds);
    while (calls.size() > 0 && !calls.is_done()) calls.add_mostly(Effect::removes);
    for (std::int64_t left = random.between(0, 2); left > 0; --left) calls.add(Effect::removes);
  }
}

void draw_filling(CallDrawer& calls, std::int64_t added, Random& random) {
  for (std::int64_t left = added; left > 0; --left) calls.add(Effect::adds);
  while (!calls.is_done()) calls.add(random.index(5) == 0 ? Effect::none : Effect::removes);
}

/// An array that doubles and halves at the same size copies itself at each turn of this.
void draw_steady(CallDrawer& calls, std::int64_t count) {
  const auto full =
      static_cast<std::int64_t>(std::bit_floor(static_cast<std::uint64_t>(count / 2)));
  for (std::int64_t left = full - 2; left > 0; --left) calls.add(Effect::adds);
  while (!calls.is_done()) {
    for (const Effect effect : {Effect::adds, Effect::removes}) {
      for (int step = 0; step < 4; ++step) calls.add(effect);
      calls.add(Effect::none);
    }
  }
}

bool takes_same_values(const Type& a, const Type& b) {
  return a.is_scalar() && a.kind == b.kind && a.values.range == b.values.range &&
         a.decimals == b.decimals && a.alphabet == b.alphabet &&
         a.length.own.range == b.length.own.range && !a.values.at_least &&
         a.values.at_most == b.values.at_most;
}

}  // namespace

Integers draw_methods(const Type& call, Mix mix, std::int64_t count, Random& random) {
  CallDrawer calls(call, count, random);
  const bool uses_two_objects =
      mix == Mix::two_objects || (mix == Mix::any && random.index(8) == 0);
  if (mix == Mix::any || mix == Mix::two_objects)
    mix = std::array{Mix::even, Mix::waves, Mix::waves, Mix::filling, Mix::filling, Mix::steady}.at(
        random.index(6));
  if (mix == Mix::waves) draw_waves(calls, count, random);
  // Long sequences are timed, and must all have the same proportions.
  if (mix == Mix::filling)
    draw_filling(calls, count > 100 ? count / 2 : random.between(count / 2, 3 * count / 4 + 1),
                 random);
  if (mix == Mix::adding)
    draw_filling(calls, count - 1 - std::min<std::int64_t>(count / 8, 20), random);
  if (mix == Mix::steady) draw_steady(calls, count);
  while (!calls.is_done()) calls.add_any();
  for (std::int64_t& tag : calls.tags) {
    if (uses_two_objects && random.index(5) == 0) tag = std::ssize(call.parts) - 1;
  }
  return std::move(calls.tags);
}

void reuse_arguments(const Type& call, Items& calls, Random& random) {
  std::vector<std::size_t> adding;
  for (std::size_t at = 0; at < calls.size(); ++at) {
    if (calls[at].size() < 2) continue;
    const Type& method = call.chosen(calls[at]);
    if (method.effect == Effect::adds) adding.push_back(at);
    if (method.effect == Effect::adds || adding.empty() || random.index(2) == 0) continue;
    const Data& earlier = calls[adding[random.index(adding.size())]];
    if (takes_same_values(method.parts[1].type, call.chosen(earlier).parts[1].type))
      calls[at] = calls[at].with(1, earlier[1]);
  }
}

}  // namespace algograde

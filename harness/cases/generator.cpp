#include "harness/cases/generator.hpp"

#include <fmt/core.h>
#include <rapidcheck.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cases/draw_instance.hpp"

namespace algograde {
namespace {

[[noreturn]] void refuse(const Recipe& recipe, const std::string& cause) {
  throw InputError(fmt::format("{}: `{}` {}", recipe.place, printable(recipe.name), cause));
}

/// RapidCheck draws each instance's entropy, and our own distributions spend it: a RapidCheck
/// container keeps a shrink tree for every element, which is too slow for 200,000 rows.
rc::Gen<std::optional<Instance>> instance_generator(const InstanceShape& shape,
                                                    const Recipe& recipe) {
  const auto entropy = rc::gen::noShrink(rc::gen::arbitrary<std::uint64_t>());
  return rc::gen::map(entropy, [&](std::uint64_t bits) {
    Random random(bits);
    return draw_instance(shape, recipe, random);
  });
}

/// Visits every way to fill the instance's cells within the recipe's ranges.
class Enumeration {
 public:
  Enumeration(const InstanceShape& shape, const Recipe& recipe) : shape_(shape), recipe_(recipe) {
    partial_.fields.resize(shape.fields.size());
    fill(0, 0);
  }

  std::vector<Instance> take() { return std::move(found_); }

 private:
  void fill(std::size_t f, std::size_t depth) {
    if (++visits_ > 20 * kMostCasesInRecipe || found_.size() > kMostCasesInRecipe || depth > 200) {
      refuse(recipe_, fmt::format("has more than {} instances; narrow its ranges",
                                  with_commas(kMostCasesInRecipe)));
    }
    if (f == shape_.fields.size()) {
      if (!shape_.violation(partial_)) found_.push_back(partial_);
      return;
    }
    const Field& field = shape_.fields[f];
    Column& column = partial_.fields[f];
    if (std::ssize(column) >= (field.length ? field.length->in(partial_) : 1)) {
      return fill(f + 1, depth + 1);
    }
    const Range range = field.range_in(partial_, column.size());
    const Range wanted = recipe_.fields[f].range;
    for (auto n = std::max(range.min, wanted.min); n <= std::min(range.max, wanted.max); ++n) {
      column.push_back(n);
      fill(f, depth + 1);
      column.pop_back();
    }
  }

  const InstanceShape& shape_;
  const Recipe& recipe_;
  Instance partial_;
  std::vector<Instance> found_;
  std::size_t visits_ = 0;
};

}  // namespace

std::vector<Instance> generate(const InstanceShape& shape, const Recipe& recipe, Hash seed) {
  if (recipe.kind == Recipe::Kind::every) return Enumeration(shape, recipe).take();
  std::vector<Instance> instances;
  if (recipe.kind == Recipe::Kind::fixed) {
    for (const FixedCase& fixed : recipe.fixed) instances.push_back(fixed.instance);
    return instances;
  }
  // The generator is called directly. rc::check would read RC_PARAMS, and aborts on two threads.
  const auto generator = instance_generator(shape, recipe);
  rc::Random source(seed.add(recipe.name).number());
  while (instances.size() < recipe.count) {
    std::optional<Instance> instance = generator(source.split(), rc::kNominalSize).value();
    if (!instance)
      refuse(recipe, "gives no instance that keeps the spec's relations; widen its ranges");
    instances.push_back(std::move(*instance));
  }
  return instances;
}

Recipe with_size(Recipe recipe, const InstanceShape& shape, std::int64_t size) {
  const Range sizes = shape.fields[shape.size_field()].range;
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    const Range limits = shape.fields[f].range;
    Range& wanted = recipe.fields[f].range;
    if (f == shape.size_field()) {
      wanted = sizes.clamp(Range{size, size});
    } else if (is_count(shape, f) && wanted.min == limits.min && wanted.max == limits.max) {
      // A second count that the recipe leaves open keeps its proportion to the first.
      const auto length = static_cast<std::int64_t>(Int128{limits.max} * size /
                                                    std::max<std::int64_t>(sizes.max, 1));
      wanted = limits.clamp(Range{length, length});
    }
  }
  return recipe;
}

std::vector<std::int64_t> growth_sizes(const InstanceShape& shape, const GrowthBound& growth) {
  const std::int64_t least = std::max<std::int64_t>(shape.fields[shape.size_field()].range.min, 2);
  std::vector<std::int64_t> sizes = {growth.counted_up_to};
  while (sizes.size() < 9 && sizes.back() / 2 >= least) sizes.push_back(sizes.back() / 2);
  std::ranges::reverse(sizes);
  return sizes;
}

}  // namespace algograde

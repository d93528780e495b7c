#include "harness/cases/case_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>

#include <rapidcheck/Random.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cases/enumeration.hpp"
#include "harness/cases/shrinking/shrink_tree.hpp"
#include "harness/cases/type_generator.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/violation.hpp"

namespace algograde {
namespace {

class RecipeSource : public CaseSource {
 public:
  RecipeSource(const Recipe& recipe, const Domain& domain) : recipe_(recipe), domain_(domain) {}

 protected:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw InputError(fmt::format("{}: `{}` {}", recipe_.place, printable(recipe_.name), cause));
  }

  /// To draw from the types is to say that they are the domain, unless a generator says otherwise.
  Changes changes_to_drawn() const {
    return domain_.is_fully_known || !domain_.generator ? Changes::any : Changes::whole_instances;
  }
  Changes changes_to_given() const {
    return domain_.is_fully_known ? Changes::any : Changes::whole_instances;
  }

  const Recipe& recipe_;
  const Domain& domain_;
};

class FixedSource : public RecipeSource {
 public:
  using RecipeSource::RecipeSource;

  std::vector<DrawnCase> cases(Hash /*seed*/) const override {
    std::vector<DrawnCase> given;
    for (const FixedCase& one : recipe_.fixed) {
      if (const auto reason = domain_.refusal_of(one.instance))
        refuse(fmt::format("has a case that is not valid ({}): {}\n{}", printable(one.source),
                           instance_on_a_line(domain_.shape, one.instance), *reason));
      given.push_back(shrink_tree(domain_, one.instance, changes_to_given()));
    }
    return given;
  }
};

class EnumeratedSource : public RecipeSource {
 public:
  using RecipeSource::RecipeSource;

  std::vector<DrawnCase> cases(Hash /*seed*/) const override {
    std::vector<DrawnCase> all;
    for (const Instance& instance : every_instance(domain_, recipe_))
      all.push_back(shrink_tree(domain_, instance, changes_to_drawn()));
    return all;
  }
};

class TypeSource : public RecipeSource {
 public:
  using RecipeSource::RecipeSource;

  /// The generator is called directly. rc::check would read RC_PARAMS, and aborts on two threads.
  std::vector<DrawnCase> cases(Hash seed) const override {
    const auto generator = instance_generator(domain_, recipe_);
    rc::Random random(seed.add(recipe_.name).number());
    std::vector<DrawnCase> drawn;
    drawn.reserve(recipe_.count);
    while (drawn.size() < recipe_.count) {
      std::optional<Instance> instance = generator(random.split(), rc::kNominalSize).value();
      if (!instance && (recipe_.is_optional || (recipe_.is_default && domain_.rule))) break;
      if (!instance && domain_.rule)
        refuse(
            "gives no instance that the spec's `valid` accepts; change its ranges, or use a "
            "`generator`");
      if (!instance) refuse("gives no instance that keeps the spec's relations; widen its ranges");
      drawn.push_back(shrink_tree(domain_, std::move(*instance), changes_to_drawn()));
    }
    return drawn;
  }
};

class GeneratorSource : public RecipeSource {
 public:
  using RecipeSource::RecipeSource;

  /// All are asked for in one go, which is quicker than one by one.
  std::vector<DrawnCase> cases(Hash seed) const override {
    Random random(seed.add(recipe_.name).number());
    std::vector<GeneratorRequest> requests;
    std::vector<std::ptrdiff_t> ends = {0};
    while (ends.size() <= recipe_.count) {
      std::ranges::move(draw_requests(domain_.shape, recipe_, requests.size(), random),
                        std::back_inserter(requests));
      ends.push_back(std::ssize(requests));
    }
    const Items instances = domain_.generator(requests);
    std::vector<DrawnCase> made;
    for (std::size_t i = 1; i < ends.size(); ++i) {
      const Instance input =
          domain_.shape.joined({instances.begin() + ends[i - 1], instances.begin() + ends[i]});
      if (const auto violation =
              domain_.shape.repeats() ? violation_in(domain_.shape, input) : std::nullopt)
        refuse("has too many instances of this size: " + violation->message);
      made.push_back(shrink_tree(domain_, input, changes_to_given()));
    }
    return made;
  }
};

}  // namespace

std::unique_ptr<CaseSource> source_of(const Recipe& recipe, const Domain& domain) {
  if (recipe.kind == Recipe::Kind::fixed) return std::make_unique<FixedSource>(recipe, domain);
  if (recipe.kind == Recipe::Kind::every) return std::make_unique<EnumeratedSource>(recipe, domain);
  if (recipe.kind == Recipe::Kind::generated)
    return std::make_unique<GeneratorSource>(recipe, domain);
  return std::make_unique<TypeSource>(recipe, domain);
}

}  // namespace algograde

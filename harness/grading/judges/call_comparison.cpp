#include "harness/grading/judges/call_comparison.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "harness/base/support/text.hpp"
#include "harness/problem/model/comparison.hpp"
#include "harness/problem/model/literal.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

std::string exception_in_words(const Spec& spec, std::int64_t tag) {
  const ExceptionSpec& exception = spec.exceptions.at(tag - spec.methods.size() - 1);
  Words types;
  for (const Toolchain& toolchain : toolchains_accepted(spec))
    types.push_back(fmt::format("{} in {}", exception.types.at(toolchain.id), toolchain.name));
  return fmt::format("{} ({})", exception.name, join(types, ", "));
}

/// With the verbs for throwing and for returning.
std::string result_in_words(const Spec& spec, const Data& result, const char* throws,
                            const char* returns) {
  const std::int64_t tag = result[0].integer();
  if (tag > std::ssize(spec.methods))
    return fmt::format("{} {}", throws, exception_in_words(spec, tag));
  if (result.size() == 1) return returns;
  return fmt::format(
      "{} {}", returns,
      excerpt(literal_of(spec.answer.item().chosen(result).parts[1].type, result[1]), 200));
}

}  // namespace

std::string first_wrong_call(const Spec& spec, const Instance& instance, const Answer& yours,
                             const Answer& right) {
  const Data calls = instance[instance.size() - 1];
  const std::int64_t last_tag = std::ssize(spec.methods) + std::ssize(spec.exceptions);
  bool has_switched = false;
  for (std::size_t at = 0;
       at < std::min(yours.size(), calls.size()) && yours[at][0].integer() <= last_tag; ++at) {
    has_switched = has_switched || calls[at][0].integer() == std::ssize(spec.methods);
    if (!first_difference(spec.answer.item(), yours[at], right[at], spec.tolerance)) continue;
    return fmt::format("Call {}, `{}`, {}; it should {}.{}", with_commas(at + 1),
                       excerpt(literal_of(spec.instance.type.parts.back().type.item(), calls[at])),
                       result_in_words(spec, yours[at], "threw", "returned"),
                       result_in_words(spec, right[at], "throw", "return"),
                       has_switched
                           ? fmt::format(" `{}` goes on with a second object, or again with the "
                                         "first. Two objects must share "
                                         "nothing, so look for a static or global variable.",
                                         kSwitchObject)
                           : "");
  }
  return "There is not one result for each call.";
}

}  // namespace algograde

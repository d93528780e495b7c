#include "harness/execution/languages/near_miss.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/execution/languages/definitions.hpp"
#include "harness/execution/languages/language.hpp"

namespace algograde {
namespace {

/// How many letters differ, apart from letter case and underscores. Nothing if too many do.
std::optional<std::size_t> misspelling(std::string_view name, std::string_view wanted) {
  const std::string found = replace_all(lower_case(name), "_", "");
  const std::string right = replace_all(lower_case(wanted), "_", "");
  const std::size_t most = right.size() / 4;
  if (found.size() > right.size() + most) return std::nullopt;
  const std::size_t distance = edit_distance(found, right);
  return distance <= most ? std::optional(distance) : std::nullopt;
}

Words differing_types(const Definition& found, const Definition& wanted) {
  if (found.parameters.size() != wanted.parameters.size())
    return {fmt::format("It has {}, and needs {}.", counted(found.parameters.size(), "parameter"),
                        wanted.parameters.size())};
  Words changes;
  const auto compare = [&](const std::string& part, const std::string& type,
                           const std::string& right) {
    if (type != right)
      changes.push_back(
          fmt::format("{} has the type `{}`. Change it to `{}`.", part, excerpt(type), right));
  };
  for (std::size_t at = 0; at < found.parameters.size(); ++at)
    compare(fmt::format("Parameter {}", at + 1), found.parameters[at], wanted.parameters[at]);
  compare("Its result", found.result, wanted.result);
  return changes;
}

Words changes_needed(const Definition& found, const Definition& wanted, const Signature& signature,
                     const Language& language) {
  Words changes;
  if (found.name != wanted.name && found.name != signature.name)
    changes.push_back(fmt::format("Rename it to `{}`.", wanted.name));
  if (!language.keeps_functions_in_classes() && !found.inside.empty())
    changes.push_back(fmt::format("It is inside {}. Move it out, to the top level of the file.",
                                  excerpt(found.inside)));
  if (language.keeps_functions_in_classes() && !found.is_class && !found.is_static)
    changes.emplace_back("Make it `static`.");
  // Other types may well fit, so they are blamed only where nothing else is wrong.
  return changes.empty() && !found.is_class ? differing_types(found, wanted) : changes;
}

}  // namespace

std::optional<NearMiss> find_near_miss(const Sources& sources, const Signature& signature) {
  const Language& language = language_of(sources.toolchain);
  const std::vector<Definition> declared =
      signature.is_class()
          ? std::vector{Definition{.name = signature.name, .is_class = true}}
          : definitions_in(language.declaration(signature) + " {", language.comments());
  if (declared.empty()) return std::nullopt;
  const Definition& wanted = declared[0];

  std::optional<Definition> best;
  std::size_t least = SIZE_MAX;
  for (Definition& one : definitions_in(sources.primary.content, language.comments())) {
    const auto distance =
        one.is_class == wanted.is_class ? misspelling(one.name, wanted.name) : std::nullopt;
    const std::size_t rank = one.name == wanted.name ? 0 : distance ? *distance + 1 : SIZE_MAX;
    if (rank >= least || one.is_class != wanted.is_class) continue;
    least = rank;
    best = std::move(one);
  }
  const Words changes = best ? changes_needed(*best, wanted, signature, language) : Words();
  if (!best || changes.empty()) return std::nullopt;
  return NearMiss{
      {sources.primary.name, best->line},
      fmt::format("{}:{}: The {} `{}` was found here. {}", excerpt(sources.primary.name, 200),
                  best->line, wanted.is_class ? "class" : "function", excerpt(best->name),
                  join(changes, " "))};
}

}  // namespace algograde

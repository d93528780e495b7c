#include "harness/execution/submission/solution_choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/definitions.hpp"
#include "harness/execution/languages/language.hpp"
#include "harness/execution/languages/stub.hpp"
#include "harness/execution/submission/file_names.hpp"
#include "harness/problem/spec/bundled_problems.hpp"

namespace algograde {
namespace {

/// How a file shows that it is the solution, from the surest sign to none.
enum class Sign { its_name, has_function, part_of_its_name, only_problem };

enum class Content { code, stub, nothing };

struct Candidate {
  fs::path file;
  Toolchain toolchain;
  std::string source;
  Content content = Content::code;
  Sign sign = Sign::its_name;
  NameMatch match;
  bool is_used_by_another = false;
};

bool has_folder(const fs::path& file, const Words& names) {
  return std::ranges::any_of(file.parent_path(), [&](const fs::path& folder) {
    return std::ranges::count(names, lower_case(folder.string())) > 0;
  });
}

bool lies_among_handouts_tools(const fs::path& file) {
  return has_folder(file, {"test", "tests", "tools", "build", "statements"});
}

bool is_of_course(const Spec& spec, const std::string& source) {
  const auto is_it = [&](const std::optional<SpecFile>& file) {
    return file && file->content == source;
  };
  return is_it(spec.reference) || is_it(spec.checker) || is_it(spec.generator) ||
         is_it(spec.validity_rule) ||
         std::ranges::any_of(spec.wrong_solutions, is_it, &WrongSolution::source);
}

class SolutionSearch {
 public:
  SolutionSearch(const Spec& spec, const std::vector<const Spec*>& all, const ReadSource& read)
      : spec_(spec), all_(all), read_(read), toolchains_(toolchains_of(spec)) {}

  void add_if_named(const fs::path& file, bool is_pointed_at) {
    const auto toolchain = toolchain_of(file);
    if (!toolchain) return;
    const auto match = match_name(file, spec_.id, spec_.ancestors);
    const bool is_for_another = std::ranges::any_of(all_, [&](const Spec* other) {
      return other->id != spec_.id && match_name(file, other->id);
    });
    if (is_pointed_at ? !match && is_for_another
                      : !match || (match->ancestor > 0 && is_for_another))
      return;
    candidates_.push_back(examine(file, *toolchain));
    candidates_.back().match = match.value_or(NameMatch{});
    // There may be thousands, and all that matters of them now is which are the same.
    candidates_.back().source = Hash{candidates_.back().source}.hex();
  }

  bool has_found_code() const {
    return std::ranges::count(candidates_, Content::code, &Candidate::content) > 0;
  }

  void add_others(std::vector<fs::path> files) {
    constexpr std::size_t kMostOthers = 20;
    // Beside the stub, any other source may be a mere experiment.
    const bool needs_sign =
        all_.size() > 1 || std::ranges::count(candidates_, Content::stub, &Candidate::content) > 0;
    std::erase_if(files, [&](const fs::path& file) {
      return !toolchain_of(file) || is_support(file) || lies_among_handouts_tools(file);
    });
    const bool is_only_source = all_.size() == 1 && files.size() == 1;
    std::vector<Candidate> others;
    for (const fs::path& file : files) {
      if (others.size() < kMostOthers && !match_name(file, spec_.id, spec_.ancestors) &&
          (is_only_source || may_be_mine(file)))
        others.push_back(examine(file, toolchain_of(file).value()));
    }
    for (Candidate& one : others) {
      one.sign = sign_of(one);
      one.is_used_by_another = std::ranges::any_of(others, [&](const Candidate& other) {
        return &other != &one && other.toolchain.id == one.toolchain.id &&
               language_of(one.toolchain).mentions(other.source, one.file);
      });
      if (one.content == Content::code && !one.source.empty() && !is_of_course(spec_, one.source) &&
          !(needs_sign && one.sign == Sign::only_problem))
        candidates_.push_back(one);
    }
  }

  SolutionChoice choice() {
    if (candidates_.empty()) return {};
    std::ranges::sort(candidates_, {}, [&](const Candidate& one) { return rank_of(one); });
    // Beside a class's source file, its header is a part of the solution and no other one.
    if (!is_cpp_header(candidates_[0].file))
      std::erase_if(candidates_, [](const Candidate& one) { return is_cpp_header(one.file); });
    const Candidate& best = candidates_[0];
    const bool is_renamed = best.sign != Sign::its_name;
    Words others;
    bool is_in_doubt = false;
    for (const Candidate& one : std::span(candidates_).subspan(1)) {
      if (one.is_used_by_another) continue;
      if (others.size() < kMostNamed) others.push_back(excerpt(one.file.string(), 200));
      is_in_doubt |= is_renamed || (one.content == Content::code && one.source != best.source);
    }
    const std::string graded = excerpt(best.file.string(), 200) + " was graded" +
                               (others.empty() ? "" : ", and not " + join(others, " or "));
    SolutionChoice choice{.file = best.file, .doubt = is_in_doubt ? graded : ""};
    if (is_renamed) {
      choice.note = fmt::format("{}. Please name your solution {}.", graded,
                                solution_name(spec_, best.toolchain));
    } else if (!others.empty()) {
      choice.note =
          graded +
          (is_in_doubt ? ". To have another file graded, move this one out of the folder." : ".");
    }
    return choice;
  }

 private:
  static constexpr std::size_t kMostNamed = 5;

  std::optional<Toolchain> toolchain_of(const fs::path& file) const {
    auto toolchain =
        is_cpp_header(file) ? solution_toolchain(file, spec_) : toolchain_for(file, toolchains_);
    if (!toolchain || !allows(spec_, *toolchain)) return std::nullopt;
    return (is_cpp_header(file) ? is_support(file) : is_cpp_header(spec_.source)) ? std::nullopt
                                                                                  : toolchain;
  }

  bool is_support(const fs::path& file) const {
    return std::ranges::count(spec_.support, file.filename().string(), &SupportFile::name) > 0;
  }

  /// False for a file that is named as a test, or after another problem.
  bool may_be_mine(const fs::path& file) const {
    if (has_id_in_name(file, "test") || has_id_in_name(file, "tests")) return false;
    Words ids = bundled_problem_ids();
    for (const Spec* other : all_) ids.push_back(other->id);
    const bool has_my_id = has_id_in_name(file, spec_.id);
    return std::ranges::none_of(ids, [&](const std::string& id) {
      const bool is_mine = id == spec_.id || std::ranges::count(spec_.ancestors, id) > 0;
      return !is_mine && has_id_in_name(file, id) && (!has_my_id || id.size() > spec_.id.size());
    });
  }

  Candidate examine(const fs::path& file, const Toolchain& toolchain) const {
    const std::optional<SpecFile> source = read_(file);
    if (!source) return {file, toolchain, "", Content::stub};
    const bool is_empty =
        trim(without_comments(source->content, language_of(toolchain).comments())).empty();
    return {file, toolchain, source->content,
            is_untouched_stub(source->content, spec_, toolchain) ? Content::stub
            : is_empty                                           ? Content::nothing
                                                                 : Content::code};
  }

  Sign sign_of(const Candidate& one) const {
    const Language& language = language_of(one.toolchain);
    const auto defines = [&](const Spec& spec) {
      if (spec.interface == Interface::program || !spec.has_instance()) return false;
      return std::ranges::any_of(
          definitions_in(one.source, language.comments()),
          [&](const Definition& found) { return is_same_name(found.name, spec.function.name); });
    };
    // Two problems may ask for functions of one name.
    const bool is_shared = std::ranges::any_of(all_, [&](const Spec* other) {
      return other->id != spec_.id && other->function.name == spec_.function.name;
    });
    if (!is_shared && (defines(spec_) || std::ranges::any_of(spec_.functions, defines)))
      return Sign::has_function;
    const bool has_id =
        has_id_in_name(one.file, spec_.id) ||
        (all_.size() == 1 && std::ranges::any_of(spec_.ancestors, [&](const std::string& id) {
           return has_id_in_name(one.file, id);
         }));
    return has_id ? Sign::part_of_its_name : Sign::only_problem;
  }

  std::tuple<Content, bool, Sign, bool, bool, bool, NameMatch, std::ptrdiff_t, std::ptrdiff_t,
             fs::path>
  rank_of(const Candidate& one) const {
    return {one.content,
            is_cpp_header(one.file),
            one.sign,
            one.is_used_by_another,
            one.sign != Sign::its_name && !is_same_name(one.file.stem().string(), "main"),
            has_folder(one.file, {"backup", "backups", "bak", "old"}),
            one.match,
            std::distance(one.file.begin(), one.file.end()),
            std::ranges::find(toolchains_, one.toolchain.id, &Toolchain::id) - toolchains_.begin(),
            one.file};
  }

  const Spec& spec_;
  const std::vector<const Spec*>& all_;
  const ReadSource& read_;
  std::vector<Toolchain> toolchains_;
  std::vector<Candidate> candidates_;
};

}  // namespace

SolutionChoice choose_solution(const Spec& spec, const std::vector<const Spec*>& all,
                               const std::vector<fs::path>& files, bool is_pointed_at,
                               const ReadSource& read) {
  SolutionSearch search(spec, all, read);
  for (const fs::path& file : files) search.add_if_named(file, is_pointed_at);
  if (!is_pointed_at && !search.has_found_code()) search.add_others(files);
  return search.choice();
}

}  // namespace algograde

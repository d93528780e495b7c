#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "harness/base/archive/entry_name.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/group_settings.hpp"
#include "harness/problem/spec/package/package_reading.hpp"
#include "harness/problem/spec/package/token_comparison.hpp"

namespace algograde {
namespace {

constexpr std::size_t kMostTestEntries = 20'000;
/// A submission's folder must keep room for what it writes itself.
constexpr std::size_t kMostFilesOfCase = 48;
constexpr std::size_t kMostBytesOfFiles = 12 * kMegabyte;

class TestDataReader {
 public:
  explicit TestDataReader(PackageReading& reading)
      : reading_(reading), folder_(reading.folder), package_(reading.package) {}

  void read() {
    if (const Yaml* flags = reading_.settings.find("validator_flags"))
      common_flags_ = flags->words();
    is_legacy_ = package_.is_legacy || has_legacy_scoring("");
    const GroupSettings top =
        GroupSettings{.place = folder_.place("problem.yaml")}.with(settings_file(""));
    TestData& root = package_.data;
    for (const char* name : {"sample", "secret"}) root.parts.push_back(read_group(name, top));
    if (package_.is_scoring && is_legacy_) top.configure_grader(root);
    divide_into_parts(package_,
                      !package_.is_scoring || !is_legacy_ || top.has_flag("ignore_sample"));
    const std::vector<const TestData*> secret = root.parts[1].cases();
    package_.usual_case = secret.empty() ? case_under(top.with(settings_file("secret")))
                                         : secret.back()->test.value();
    package_.fingerprint = hash_.hex();
  }

 private:
  static std::string path_of(const std::string& name) {
    return name.empty() ? "data" : "data/" + name;
  }

  std::string settings_name(const std::string& group) const {
    const std::string current = path_of(group) + "/test_group.yaml";
    return folder_.has(current) ? current : path_of(group) + "/testdata.yaml";
  }

  Yaml settings_file(const std::string& group) {
    Yaml file = folder_.read_yaml(settings_name(group), reading_.constants);
    hash_.add(group).add(file.dump());
    return file;
  }

  /// The drafts of the current format kept the legacy way of scoring for a while.
  bool has_legacy_scoring(const std::string& group) {
    count_entry();
    return scores_as_legacy(settings_file(group)) ||
           std::ranges::any_of(folder_.list(path_of(group)), [&](const std::string& entry) {
             const std::string name = fs::path(group) / entry;
             return !entry.ends_with(".files") && folder_.is_folder(path_of(name)) &&
                    has_legacy_scoring(name);
           });
  }

  void count_entry() {
    if (++entries_ > kMostTestEntries)
      folder_.fail("data",
                   fmt::format("holds more than {} test cases and folders", kMostTestEntries));
  }

  TestData read_group(const std::string& name, const GroupSettings& outer) {
    const GroupSettings settings = outer.with(settings_file(name));
    TestData group{.name = name};
    add_parts(name, settings, group);
    if (!package_.is_scoring) return group;
    if (is_legacy_) {
      settings.configure_grader(group);
    } else if (name != "sample") {
      share_out_score(settings, group);
    }
    return group;
  }

  void add_parts(const std::string& folder, const GroupSettings& settings, TestData& group) {
    Words ignored;
    for (const std::string& entry : folder_.list(path_of(folder), &ignored)) {
      const std::string name = fs::path(folder) / entry;
      if (entry.ends_with(".files")) continue;
      if (!folder_.is_folder(path_of(name))) {
        if (entry.ends_with(".in"))
          group.parts.push_back(read_case(name.substr(0, name.size() - 3), settings));
        continue;
      }
      count_entry();
      // In the current format, a folder without settings only keeps files tidy.
      if (!is_legacy_ && !folder_.has(settings_name(name))) {
        add_parts(name, settings, group);
      } else if (TestData inner = read_group(name, settings); !inner.parts.empty()) {
        group.parts.push_back(std::move(inner));
      }
    }
    std::ranges::stable_sort(group.parts, {}, &TestData::name);
    for (const std::string& entry : ignored) {
      const std::string path = fs::path(path_of(folder)) / entry;
      const bool holds_cases = entry.ends_with(".in") || folder_.is_folder(path);
      if (!holds_cases || entry.starts_with('.') || is_desktop_litter(entry)) continue;
      package_.warnings.push_back(folder_.place(path) +
                                  ": is left out, as the format does not allow this name");
    }
  }

  TestCase case_under(const GroupSettings& settings) const {
    TestCase test{reading_.included_data, settings.arguments, common_flags_,
                  settings.input_validator_arguments};
    std::ranges::copy(settings.validator_arguments, std::back_inserter(test.validator_arguments));
    return test;
  }

  TestData read_case(const std::string& name, const GroupSettings& outer) {
    count_entry();
    TestData one{.name = name};
    const GroupSettings settings =
        is_legacy_ ? outer : outer.with(folder_.read_yaml(path_of(name) + ".yaml", {}));
    TestCase& test = one.test.emplace(case_under(settings));
    const bool is_custom = !package_.output_validators.empty();
    if (!is_custom) TokenComparison(test.validator_arguments, settings.place).difference("", "");
    if (package_.is_scoring && is_legacy_) {
      test.takes_validators_score =
          is_custom && (reading_.has_scoring_validator || !package_.is_legacy);
      test.accept_score =
          reading_.has_scoring_validator ? HUGE_VAL : settings.accept_score.value_or(1);
      test.reject_score = settings.reject_score;
    }
    const fs::path files = path_of(name) + ".files";
    for (const std::string& file : folder_.files_below(files)) test.files[file] = files / file;
    test.identity = identity_of(one);
    hash_.add(name);
    return one;
  }

  std::string identity_of(const TestData& one) const {
    const TestCase& test = one.test.value();
    Hash hash{folder_.read_data(one.input_file()), folder_.read_data(one.answer_file()),
              join(test.arguments, "\n"), join(test.validator_arguments, "\n")};
    std::size_t bytes = 0;
    for (const auto& [name, path] : test.files) {
      const std::string content = folder_.read(path);
      hash.add(name).add(content);
      bytes += content.size();
      if (bytes > kMostBytesOfFiles || test.files.size() > kMostFilesOfCase)
        folder_.fail(path, fmt::format("a test case may bring at most {} files, with {} MB in all",
                                       kMostFilesOfCase, kMostBytesOfFiles / kMegabyte));
    }
    return hash.hex();
  }

  /// The current format gives a group's score, and its cases' follow from that.
  void share_out_score(const GroupSettings& settings, TestData& group) const {
    using enum TestData::Aggregation;
    const bool is_secret = group.name == "secret";
    group.aggregation = settings.aggregation.value_or(is_secret ? sum : pass_fail);
    group.stops_at_rejection = group.aggregation != sum;
    group.most = settings.max_score.value_or(is_secret ? 100 : HUGE_VAL);
    group.needs = settings.needs;
    for (TestData& part : group.parts) {
      if (!part.test) continue;
      part.test->takes_validators_score = group.aggregation != pass_fail;
      part.test->accept_score =
          *group.most / static_cast<double>(group.aggregation == sum ? group.parts.size() : 1);
    }
    if (std::isinf(group.best_score()) && !is_secret && !group.parts.empty())
      folder_.fail(settings_name(group.name),
                   "a group needs a `max_score`, as unbounded scores are not points");
  }

  PackageReading& reading_;
  const PackageFolder& folder_;
  Package& package_;
  Words common_flags_;
  bool is_legacy_ = true;  ///< in its way of scoring
  std::size_t entries_ = 0;
  Hash hash_;
};

}  // namespace

void read_test_data(PackageReading& reading) { TestDataReader(reading).read(); }

}  // namespace algograde

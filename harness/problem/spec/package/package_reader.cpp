#include <fmt/format.h>

#include <algorithm>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package_reading.hpp"

namespace algograde {
namespace {

/// From a list, or from one string of words.
Words words_under(const Yaml& map, const char* key) {
  Words words;
  for (const Yaml& item : map.find(key) != nullptr ? map.at(key).items() : std::vector<Yaml>()) {
    for (const std::string_view word : split_words(item.text())) words.push_back(lower_case(word));
  }
  return words;
}

void read_version(PackageReading& reading) {
  const Yaml* node = reading.settings.find("problem_format_version");
  const std::string version = node != nullptr ? node->text() : "legacy";
  reading.package.is_legacy = version.starts_with("legacy");
  if (node == nullptr || reading.package.is_legacy || version == "draft" ||
      version.starts_with("2023-07") || version.starts_with("2025-09"))
    return;
  node->fail(fmt::format("the format version `{}` is not known; legacy, 2023-07 and 2025-09 are",
                         excerpt(version)));
}

void read_kind(PackageReading& reading) {
  const Yaml& settings = reading.settings;
  for (const char* key : {"type", "validation"}) {
    for (const std::string& word : words_under(settings, key)) {
      if (word == "interactive" || word == "multi-pass" || word == "submit-answer")
        settings.at(key).fail(fmt::format("{} problems are not supported", word));
      if (std::ranges::count(Words{"pass-fail", "scoring", "default", "custom", "score"}, word) ==
          0)
        settings.at(key).fail(fmt::format("`{}` is no known `{}`", excerpt(word), key));
      reading.package.is_scoring |= word == "scoring";
      reading.has_scoring_validator |= word == "score";
    }
  }
  for (const char* key : {"grading", "scoring"}) {
    const Yaml* objective = settings.find(key) ? settings.at(key).find("objective") : nullptr;
    if (objective != nullptr && objective->choice({"max", "min"}) == 1)
      objective->fail("`objective: min` is not supported, as its scores are not points");
  }
  if (!reading.folder.list("static_validator").empty())
    reading.folder.fail("static_validator", "static validators are not supported");
}

void warn_of_unknown_keys(PackageReading& reading) {
  const Words known = {"problem_format_version",
                       "type",
                       "name",
                       "uuid",
                       "version",
                       "credits",
                       "author",
                       "source",
                       "source_url",
                       "license",
                       "rights_owner",
                       "embargo_until",
                       "limits",
                       "validation",
                       "validator_flags",
                       "grading",
                       "scoring",
                       "keywords",
                       "languages",
                       "allow_file_writing",
                       "constants"};
  for (const Yaml& entry : reading.settings.entries()) {
    if (std::ranges::count(known, entry.key) > 0) continue;
    reading.package.warnings.push_back(
        fmt::format("{}: the key `{}` has no effect; the nearest known key is `{}`", entry.place(),
                    excerpt(entry.key), nearest(entry.key, known).value_or("")));
  }
}

void read_constants(PackageReading& reading) {
  const Yaml* constants = reading.settings.find("constants");
  if (constants == nullptr) return;
  for (const Yaml& constant : constants->entries()) {
    const std::string& value = (constant.is_map() ? constant.at("value") : constant).text();
    reading.constants[constant.key] = reading.constants[constant.key + ".value"] = value;
    for (const Yaml& variant : constant.children)
      reading.constants[constant.key + "." + variant.key] = variant.text();
  }
}

void read_allowed_languages(PackageReading& reading) {
  const Words codes = words_under(reading.settings, "languages");
  if (codes.empty() || codes == Words{"all"}) return;
  for (const std::string& code : codes) {
    if (code == "c" || code == "cpp" || code == "java") reading.package.languages.push_back(code);
    if (code == "python3") reading.package.languages.emplace_back("python");
  }
  if (reading.package.languages.empty())
    reading.settings.at("languages").fail("it allows none of C, C++, Python 3 and Java");
}

/// Where the tools of Kattis and DOMjudge keep it for a legacy package.
std::optional<double> time_limit_in_side_files(const PackageFolder& folder) {
  for (const std::string name : {".timelimit", "domjudge-problem.ini"}) {
    const std::string text = folder.has(name) ? decode_text(folder.read(name)) : "";
    int number = 0;
    for (const std::string_view line : split_lines(text)) {
      std::string value(trim(line));
      std::erase_if(value, [](char c) { return c == '"' || c == '\'' || c == ' '; });
      ++number;
      if (value.empty() || (name != ".timelimit" && !value.starts_with("timelimit="))) continue;
      value.erase(0, value.find('=') + 1);
      return Yaml{Yaml::Kind::scalar, "timelimit", value, {}, folder.place(name), number}.number(
          0.01, 600);
    }
  }
  return std::nullopt;
}

void read_package_limits(PackageReading& reading) {
  Package& package = reading.package;
  const Yaml* written = reading.settings.find("limits");
  const Yaml limits = written != nullptr ? *written : yaml_map("limits");
  const auto number = [](const Yaml& map, const char* key, Range range, double usual) {
    const Yaml* node = map.find(key);
    return node != nullptr
               ? node->number(static_cast<double>(range.min), static_cast<double>(range.max))
               : usual;
  };
  const auto megabytes = [&](const char* key, double usual) {
    return static_cast<std::size_t>(number(limits, key, {1, 65'536}, usual));
  };
  // No answer file is larger than this.
  constexpr std::size_t kMostOutputMb = 64;
  package.limits.memory_mb = megabytes("memory", 2048);
  package.limits.output_mb = std::min(megabytes("output", 8), kMostOutputMb);
  package.validator_limits = {number(limits, "validation_time", {1, 3600}, 60),
                              megabytes("validation_memory", 2048),
                              std::min(megabytes("validation_output", 8), kMostOutputMb)};
  if (const Yaml* code = limits.find("code"))
    package.most_code_bytes = code->integer(1, 1 << 20) << 10;

  PackageTiming& timing = package.timing;
  timing.multiplier = number(limits, "time_multiplier", {1, 1000}, package.is_legacy ? 5 : 2);
  if (const Yaml* multipliers = limits.find("time_multipliers"))
    timing.multiplier = number(*multipliers, "ac_to_time_limit", {1, 1000}, timing.multiplier);
  if (const Yaml* step = limits.find("time_resolution"))
    timing.resolution = step->number(0.001, 600);
  const Yaml* stated = limits.find("time_limit");
  timing.limit =
      stated != nullptr ? stated->number(0.01, 600) : time_limit_in_side_files(reading.folder);
}

void add_to_hash(const PackageProgram& program, Hash& hash) {
  for (const SpecFile& file : program.files) hash.add(file.name).add(file.content);
}

void set_fingerprints(PackageReading& reading) {
  Package& package = reading.package;
  Hash basis{fmt::format("{} {}", package.timing.multiplier, package.timing.resolution)};
  for (const TestData* one : package.data.cases()) basis.add(one->test->identity);
  for (const ExampleSubmission& submission : package.submissions) {
    if (submission.bounds_time_limit) add_to_hash(submission.program, basis);
  }
  package.timing.basis = basis.hex();
  Hash all{package.fingerprint, package.timing.basis, reading.settings.dump()};
  for (const PackageProgram& program : package.output_validators) add_to_hash(program, all);
  for (const PackageProgram& program : package.input_validators) add_to_hash(program, all);
  for (const SupportFile& file : package.included) all.add(file.name).add(file.content);
  package.fingerprint = all.hex();
}

}  // namespace

Package read_package(const fs::path& path) {
  Package package{.folder = std::make_shared<PackageFolder>(path)};
  PackageReading reading{*package.folder, package, package.folder->read_yaml("problem.yaml", {})};
  read_version(reading);
  read_kind(reading);
  warn_of_unknown_keys(reading);
  read_constants(reading);
  read_allowed_languages(reading);
  read_package_limits(reading);
  read_programs(reading);
  read_test_data(reading);
  read_statement(reading);
  set_fingerprints(reading);
  if (!package.timing.limit) package.timing.limit = read_kept_limit(package);
  return package;
}

}  // namespace algograde

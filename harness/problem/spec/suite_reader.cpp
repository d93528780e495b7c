#include "harness/problem/spec/suite_reader.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {

bool names_tests(const Yaml& document) {
  const Yaml* groups = document.find("groups");
  return groups != nullptr && std::ranges::any_of(groups->entries(), [](const Yaml& group) {
           return group.is_map() && group.find("tests") != nullptr;
         });
}

SuiteSpec read_suite(const Yaml& group, SpecFiles& files) {
  constexpr std::size_t kMostTestFiles = 32;
  SuiteSpec suite;
  const Yaml& tests = group.at("tests");
  if (tests.items().size() > kMostTestFiles)
    tests.fail(fmt::format("a group has at most {} test files", kMostTestFiles));
  for (const Yaml& name : tests.items()) {
    SpecFile file = files.read(name);
    const bool is_source = toolchain_for(file.name, {read_toolchains()[0]}).has_value();
    if (!is_plain_file_name(file.name) || (!is_source && !is_cpp_header(file.name)))
      name.fail(printable(file.name) + " is not a C++ source or header with a plain name");
    (is_source ? suite.sources : suite.headers).push_back(std::move(file));
  }
  if (suite.sources.empty()) tests.fail("`tests` names no C++ source, so it would run no test");
  if (const Yaml* filter = group.find("filter")) suite.filter = filter->text();
  return suite;
}

void settle_suite_keys(Spec& spec) {
  const Yaml& document = spec.document;
  if (document.find("languages") != nullptr && spec.languages != Words{"cpp"})
    document.at("languages").fail("GoogleTest can test only C++, so `languages` must be `cpp`");
  spec.languages = {"cpp"};
  const Toolchain cpp = toolchains_of(spec)[0];
  const auto is_cpp = [&](const std::string& name) {
    return is_cpp_header(name) || toolchain_for(name, {cpp});
  };
  if (!is_cpp(document.at("source").text()))
    document.at("source").fail("`source` must be a C++ source or header");
  if (spec.reference && !is_cpp(spec.reference->name))
    document.at("reference").fail("the tests are tried on the reference, so it must be in C++");

  // A file is built once, whichever groups name it.
  std::map<std::string, const SpecFile*> by_name;
  for (const GroupSpec& group : spec.groups) {
    for (const SpecFile& file : group.suite.sources) {
      if (by_name.emplace(file.name, &file).first->second->content != file.content)
        throw InputError(
            fmt::format("{}: two different test files are named {}", group.place, file.name));
    }
  }
}

}  // namespace algograde

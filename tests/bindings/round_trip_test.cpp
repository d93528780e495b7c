#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>

#include "harness/base/support/text.hpp"
#include "harness/cases/case_source.hpp"
#include "harness/execution/languages/stub.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/execution/running/runner.hpp"
#include "harness/problem/spec/spec_reader.hpp"
#include "tests/support/printing.hpp"
#include "tests/support/random_types.hpp"

namespace algograde::test {
namespace {

/// Its body is a line or two that say "not written yet".
std::string stub_with_body(const Spec& spec, const Toolchain& toolchain, const std::string& body) {
  const std::string stub = stub_for(spec, toolchain);
  std::string source;
  for (const std::string_view line : split_lines(stub)) {
    if (!contains(line, "abort();"))
      source.append(contains(line, "not written yet") ? "    " + body : line).append("\n");
  }
  return source;
}

/// A list is changed in place, by a function that does nothing. A record is returned.
Spec echo_spec(std::uint64_t seed, bool is_in_place) {
  for (RandomTypes types(seed);;) {
    const std::string text =
        RandomTypes::spec_with(is_in_place ? types.list(3) : types.record(3, 6, true)) +
        "interface: function\nfunction: {parameters: value" +
        (is_in_place ? ", changes: value}" : "}");
    try {
      return read_spec(Yaml::parse(text, "spec.yaml"));
    } catch (const std::runtime_error& refusal) {
      if (!contains(refusal.what(), "can be absent") && !contains(refusal.what(), "has no count") &&
          !contains(refusal.what(), "whole line"))
        throw;
    }
  }
}

void expect_echo(const Spec& spec, const Toolchain& toolchain, const std::string& body) {
  const Sources sources{toolchain,
                        {"echo" + toolchain.extensions[0], stub_with_body(spec, toolchain, body)}};
  SCOPED_TRACE(spec.document.dump() + sources.primary.content);
  BuildResult built = build(request_for(spec, sources, Checks::grading));
  ASSERT_TRUE(std::holds_alternative<Executable>(built)) << std::get<CompileError>(built).message;
  Runner runner(spec, std::get<Executable>(std::move(built)), toolchain);
  const Domain domain(spec.instance);
  for (const DrawnCase& one : source_of(spec.groups[0].recipes[0], domain)->cases({})) {
    const Run run = runner.run(one.value(), 8);
    ASSERT_NE(run.given(), nullptr)
        << one.value() << run.output << cause_of_crash(run, runner.executable(), sources).words;
    ASSERT_EQ(*run.given(), one.value()[2]);
  }
}

class RealDriver : public testing::TestWithParam<Toolchain> {};

TEST_P(RealDriver, GivesBackRandomValuesOfRandomTypes) {
  const bool is_python = GetParam().id == "python";
  const char* rounds = std::getenv("ALGOGRADE_TYPE_ROUNDS");
  for (std::uint64_t seed = 0; seed < (rounds != nullptr ? std::stoull(rounds) : 4); ++seed) {
    expect_echo(echo_spec(seed, false), GetParam(), is_python ? "return value" : "return value;");
    expect_echo(echo_spec(seed, true), GetParam(), is_python ? "pass" : "");
  }
}

INSTANTIATE_TEST_SUITE_P(Languages, RealDriver, testing::ValuesIn(read_toolchains()),
                         [](const auto& one) { return one.param.id; });

}  // namespace

}  // namespace algograde::test

#include <gmock/gmock.h>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/problem/model/comparison.hpp"
#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

TEST(Types, AFaultGivesFileLineAndCause) {
  const std::string digit = "min: 0, max: 9";
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"b: {type: real, min: 0, max: n}", "names no field"},
      {"b: {type: real, min: 0, max: 1e12, decimals: 6}", "a double cannot hold"},
      {"b: {type: real, min: 0.25, max: 1, decimals: 1}", "more than its 1 decimal places"},
      {"b: {D, decimals: 2}", "unknown key `decimals`"},
      {"b: {min: 0, max: 1e10, declared: int}", "int does not hold the range"},
      {"b: {declared: 'std::pair<int,int>', fields: {x: bool}}", "the plain name of a struct"},
      {"b: {type: bool, words: [yes]}", "two different words"},
      {"b: {D, optional: 0}", "\"0\" could also be a value"},
      {"b: {optional: true, of: {D, optional: true}}", "cannot hold another"},
      {"b: {type: index}", "only an answer has indices"},
      {"b: {type: reals, D}", "needs the key `length`"},
      {"b: {D, counted: true}", "only a list takes `counted`"},
      {"b: {pair: [bool]}", "a list of two types"},
      {"b: {fields: {}}", "from 1 to 32 fields"},
      {"b: {length: n, of: bool, D}", "unknown key `min`"},
      {"b: {length: [2, 2, 2, 2, 2, 2, 2], D}", "nested at most 6 deep"},
      {"b: {length: [n, n, n], D}", "the limit is 4,000,000"},
      {"b: {length: {min: -1, max: 3}, D}", "a length must stay within 0"},
      {"b: {length: n, alphabet: abcdef, word_length: 30, prefix_free: true}",
       "do not fit in 62 bits"},
      {"b: {fields: {x: bool, y: bool}, layout: '{x}{y}'}", "need a space or a sign between them"},
      {"b: {fields: {x: bool}, layout: '{x'}", "is not closed"},
  };
  for (const auto& [field, cause] : faults)
    EXPECT_THAT(fault_in_spec(kHead + kList + "  " + replace_all(field, "D", digit)),
                AllOf(StartsWith("spec.yaml:8: "), HasSubstr(cause)))
        << field;
}

TEST(Types, ALayoutThatCouldBeReadInTwoWaysIsRefused) {
  const std::string fields =
      kHead + kList + "  k: {min: 0, max: 9}\n  s: {length: 3, alphabet: 'ab '}\nlayout: ";
  EXPECT_THAT(fault_in_spec(fields + "[{rows: a}, k, s]"),
              StartsWith("spec.yaml:10: `a` has no count and takes several lines"));
  EXPECT_THAT(fault_in_spec(fields + "[a k, s]"),
              HasSubstr("`a` has no count, so nothing may follow it"));
  EXPECT_THAT(
      fault_in_spec(kHead + kList +
                    "  b: {optional: true, of: {length: n, of: {type: bool, optional: true}}}"),
      HasSubstr("`b` could start with \"none\" when it is there"));
  EXPECT_THAT(fault_in_spec(fields + "[n, a, s k]"), HasSubstr("`s` is a whole line of text"));
  EXPECT_THAT(fault_in_spec(fields + "[n, a, '{k}0', s]"), HasSubstr("`k` could hold the `0`"));
  EXPECT_THAT(fault_in_spec(fields + "[k, s, {rows: a}]\ninstances: {min: 1, max: 2}"),
              HasSubstr("not within another list"));
}

TEST(Types, AKeyWithoutEffectIsNamedAndStillLoads) {
  const Spec spec = spec_from(kHead +
                              "answer: {type: integer, into: n}\nobjective: cost\ninstance:\n  n: "
                              "{min: [1, 2], max: 9, sorted: true}\n"
                              "  s: {length: n, alphabet: ab, prefix_free: true}\ngroups: {g: "
                              "{points: 1, cases: {c: {n: {percent: 5}}}}}");
  EXPECT_THAT(
      spec.warnings,
      testing::UnorderedElementsAre(
          StartsWith("spec.yaml:4: `into` has no effect"), StartsWith("spec.yaml:5: `objective`"),
          StartsWith("spec.yaml:7: `sorted`"), StartsWith("spec.yaml:7: a bound has one number"),
          StartsWith("spec.yaml:8: `prefix_free`"), StartsWith("spec.yaml:9: `percent`")));
}

TEST(Alphabets, AHyphenBetweenLettersOrDigitsMakesARange) {
  const auto letters = [](const std::string& alphabet, const std::string& more = "") {
    return spec_from(kHead + kList + "  s: {length: n, alphabet: " + alphabet + "}\n" + more)
        .instance.type.parts[2]
        .type.alphabet;
  };
  EXPECT_EQ(letters("a-eX-Z0-2_"), "abcdeXYZ012_");
  EXPECT_EQ(letters("'+-*/'"), "+-*/");
  EXPECT_EQ(letters("-ab"), "-ab");
  EXPECT_EQ(letters("[a, '-', c]"), "a-c");
  // As in a handout of the first release.
  EXPECT_EQ(letters("a-c", "examples: 2 1 1 -c"), "a-c");
}

TEST(Answers, ACompiledInOracleTakesOnlyWhatItCanJudge) {
  const auto fault = [](const std::string& problem, const std::string& answer) {
    return fault_in_spec("format: 1\nextends: " + problem + "\nanswer: " + answer);
  };
  for (const char* answer : {"integers", "index", "word", "bool", "{type: indices, length: n}",
                             "{type: indices, into: n + 1}", "{type: indices, allow_none: true}",
                             "{type: indices, optional: true}"})
    EXPECT_THAT(fault("wis", answer), StartsWith("spec.yaml:3: the wis oracle judges")) << answer;
  EXPECT_THAT(fault("fractional_knapsack", "integer"), HasSubstr("as `real`"));
  EXPECT_THAT(fault("optimal_bst", "{type: indices, length: n}"), HasSubstr("allow_none: true"));
  for (const auto& [problem, answer] :
       {std::pair{"wis", "real"}, {"wis", "{type: indices, counted: false}"}, {"huffman", "words"}})
    EXPECT_EQ(fault(problem, answer), "(nothing was refused)");
}

TEST(Answers, AnIndexRunsAsFarAsItsIntoSays) {
  const auto fault = [](const std::string& into, std::int64_t index) {
    const Spec spec = spec_from(
        kHead + "instance: {n: {min: 1, max: 9}}\nanswer: {type: index, into: " + into + "}");
    return why_malformed(spec.answer, spec.instance, Integers{3}, index, {}).value_or("");
  };
  EXPECT_EQ(fault("n + 1", 3), "");
  EXPECT_EQ(fault("n + 1", 4), "Index 4 is out of range: indices run from 0 to 3.");
  EXPECT_EQ(fault("n - 1", 2), "Index 2 is out of range: indices run from 0 to 1.");
}

Spec spec_with_answer(const std::string& answer) {
  return spec_from(kHead + "instance: none\nanswer: " + answer);
}

std::string difference(const std::string& type, const Answer& yours, const Answer& right) {
  const Spec spec = spec_with_answer(type);
  return first_difference(spec.answer, yours, right, spec.tolerance).value_or("");
}

TEST(Answers, AToleranceIsAbsoluteOrRelativeAndSetsTheDigits) {
  EXPECT_EQ(difference("{type: real, tolerance: 0.01}", 1009.0, 1000.0), "");
  EXPECT_EQ(difference("{type: real, tolerance: 0.01}", 0.009, 0.0), "");
  EXPECT_NE(difference("{type: real, tolerance: {absolute: 0.01}}", 1000.02, 1000.0), "");
  EXPECT_NE(difference("{type: real, tolerance: {relative: 0.01}}", 0.00102, 0.001), "");
  EXPECT_EQ(spec_with_answer("real").digits_needed(), "7 decimal places");
  EXPECT_EQ(spec_with_answer("{type: reals, tolerance: 1e-4}").digits_needed(), "5 decimal places");
  EXPECT_EQ(spec_with_answer("{type: real, tolerance: {relative: 1e-3}}").digits_needed(),
            "5 significant digits");
  EXPECT_THAT(refusal_of([] { spec_with_answer("{type: real, tolerance: 0}"); }),
              HasSubstr("a tolerance is a number from"));
}

TEST(Answers, ADifferenceIsNamedByItsPlace) {
  EXPECT_EQ(difference("{fields: {cost: integer, path: integers}}", Items{3, Integers{1, 2}},
                       Items{3, Integers{1, 4}}),
            "Entry 2 of path of your answer is 2; it should be 4.");
  EXPECT_EQ(difference("{type: word, optional: true}", Data(), Words{"a"}),
            "You answered None; the right answer is \"a\".");
  const std::string groups = "{of: {type: integers, any_order: true}, any_order: true}";
  EXPECT_EQ(
      difference(groups, Items{Integers{3, 1}, Integers{2}}, Items{Integers{2}, Integers{1, 3}}),
      "");
  EXPECT_EQ(difference("{type: integers, any_order: true}", Integers{5, 5, 1}, Integers{1, 2, 5}),
            "Your answer lacks an entry 2.");
}

TEST(Recipes, NameTheNumbersWithinAValue) {
  const Spec spec = spec_from(
      kHead +
      "answer: integer\ninstance: {rows: {length: {min: 1, max: 9}, fields: {x: {type: real, min: "
      "0, max: 9, decimals: 2}, k: {min: 0, max: 9, optional: true}}}}\n"
      "groups: {g: {points: 1, cases: {c: {rows.length: 4, rows: [1, 2], rows.k.present: 0}}}}");
  std::vector<std::pair<std::int64_t, std::int64_t>> ranges;
  for (const SlotRecipe& slot : spec.groups[0].recipes[0].slots)
    ranges.emplace_back(slot.range.min, slot.range.max);
  EXPECT_THAT(ranges,
              ElementsAre(std::pair(4, 4), std::pair(100, 200), std::pair(0, 0), std::pair(1, 2)));
}

}  // namespace

}  // namespace algograde::test

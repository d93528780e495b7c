#include "harness/base/support/text.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

TEST(InstanceText, AnyWhiteSpaceSeparates) {
  const InstanceShape shape = load_spec("interval_scheduling").instance;
  const Instance instance = Items{2, Integers{0, 3}, Integers{5, 4}};
  EXPECT_EQ(format_instance(shape, instance), "2\n0 5\n3 4\n");
  for (const char* text : {"2 0 5 3 4", "\r\n2\r\n0\t5\r\n\r\n3\u00A04 \r\n"})
    EXPECT_EQ(parse_instance(shape, text, ""), instance);
}

TEST(InstanceText, AFaultGivesLineAndCause) {
  const auto fault = [](const std::string& id, const char* text) {
    return refusal_of([&] { parse_instance(load_spec(id).instance, text, "in"); });
  };
  EXPECT_EQ(fault("wis", ""), "in:1: the input ends before n");
  EXPECT_EQ(fault("wis", "3\n1 2\n"), "in:2: the input ends before entry 3 of weights");
  EXPECT_EQ(fault("wis", "1\n1\n2\n"),
            "in:3: \"2\" comes after the end of the instance; is n right?");
  EXPECT_EQ(fault("wis", "99999999999\n"), "in:1: n is 99999999999; it must be from 1 to 200000");
  EXPECT_THAT(fault("wis", "1\n1.5\n"), HasSubstr("in:2: \"1.5\" is not a whole number"));
  EXPECT_EQ(fault("interval_scheduling", "2\n0 1\n5 5\n"),
            "in:3: entry 2 of finishes is 5; it must be from 6 to 1000000000");
  EXPECT_EQ(fault("prefix_decoding", "2\n0 01\n0\n"),
            "in:2: entry 1 of codewords is a prefix of another");
  EXPECT_EQ(fault("prefix_decoding", "2\n0 1\n012\n"), "in:3: bits may hold only the letters 01");
}

/// The answer as it would be printed, or why it is none.
std::string read_back(const std::string& type, const char* output,
                      Prompts prompts = Prompts::reject) {
  const Spec spec = spec_from(kHead + "instance: {n: {min: 2, max: 2}}\nanswer: " + type);
  const auto read = parse_answer(spec.answer, spec.instance, Integers{2}, output, prompts);
  const auto* answer = std::get_if<Answer>(&read);
  return answer != nullptr ? format_answer(spec.answer, *answer)
                           : std::get<Unreadable>(read).reason;
}

TEST(AnswerText, ReadsNumbersAndCountedLists) {
  const std::string counted = "integers";
  EXPECT_EQ(read_back("integer", " 8.0\r\n"), "8\n");
  EXPECT_EQ(read_back(counted, "2 1\n\n3"), "2\n1 3\n");
  EXPECT_EQ(read_back(counted, "0"), "0\n\n");
  EXPECT_EQ(read_back("integer", "Enter n: The best is 8\n", Prompts::ignore), "8\n");
}

TEST(AnswerText, ReadsEachLayout) {
  const std::vector<std::tuple<std::string, const char*, std::string>> cases = {
      {"{type: integers, counted: false}", "1\n2  3", "1 2 3\n"},
      {"{type: integers, counted: false}", "", "\n"},
      {"{type: integers, length: 2}", "4\n5", "4 5\n"},
      {"{type: integers, length: [n, n]}", "1 2 3 4", "1 2\n3 4\n"},
      {"{type: integers, length: [n, any]}", "2 7 8 0", "2 7 8\n0\n"},
      {"{type: integers, length: [n, any], counted: false}", "\n7 8\n", "\n7 8\n"},
      {"{of: {pair: [integer, word]}}", "2 1 a 2 b", "2\n1 a\n2 b\n"},
      {"{fields: {k: integer, a: {type: reals, length: k}}}", "2 0.5 1", "2\n0.5 1\n"},
      {"{type: integer, optional: No way}", "No  way\r\n", "No way\n"},
      {"{type: integer, optional: -1}", "-10", "-10\n"},
      {"{type: bool, words: [NO, YES]}", "YES", "YES\n"},
      {"bools", "3 True 0 FALSE", "3\ntrue false false\n"},
      {"line", " to  be \r\n", "to  be\n"},
      {"{type: lines, length: n}", "\na b", "\na b\n"},
      {"word", "", "\"\"\n"},
      {"{fields: {x: integer, y: integer}, layout: [{text: Result}, '({x},{y})']}",
       "Result ( 1,-2 )", "Result\n(1,-2)\n"},
  };
  for (const auto& [type, output, expected] : cases)
    EXPECT_EQ(read_back(type, output), expected) << type;
}

TEST(AnswerText, SeveralInstancesHaveALineEach) {
  const Spec spec =
      spec_from(kHead +
                "instances: {min: 1, max: 9}\ninstance: {n: {min: 1, max: 9}}\n"
                "answer: {type: integers, counted: false, layout: 'Case #{case}: {answer}'}");
  const auto read = [&](const char* output) {
    return parse_answer(spec.answer, spec.instance, parse_instance(spec.instance, "3 1 1 1", ""),
                        output, Prompts::reject);
  };
  const Answer answer = Items{Integers{4, 5}, Integers{}, Integers{6}};
  EXPECT_EQ(format_answer(spec.answer, answer), "Case #1: 4 5\nCase #2: \nCase #3: 6\n");
  EXPECT_EQ(std::get<Answer>(read("Case #1: 4 5\r\n\nCase #2:\nCase #3:\n6")), answer);
  EXPECT_EQ(std::get<Unreadable>(read("Case #0: 4")).reason,
            "Your program printed the line \"Case #0: 4\", where \"1\" is missing.");
  EXPECT_THAT(std::get<Unreadable>(read("Case #1: 4")).reason, HasSubstr("ends before instance 2"));
}

TEST(InstanceText, ReadsEachLayout) {
  const std::string digit = "min: 0, max: 9";
  const std::vector<std::tuple<std::string, const char*, Instance>> cases = {
      {"{n: {min: 0, max: 9}, a: {length: n, D}, b: {length: n, D}}\nlayout: {rows: a b}",
       "1 2\n3 4\n", Items{2, Integers{1, 3}, Integers{2, 4}}},
      {"{n: {min: 0, max: 9}, a: {length: n, D}, k: {D}}\nlayout: [a, k]", "\n7\n",
       Items{0, Integers{}, 7}},
      {"{a: {length: 3, D}}", "1 2 3\n", Items(1, Integers{1, 2, 3})},
      {"{r: {min: 1, max: 9}, c: {min: 1, max: 9}, a: {length: [r, c], D}}\nlayout: a",
       "1 2\n3 4\n", Items{2, 2, Items{Integers{1, 2}, Integers{3, 4}}}},
      {"{n: {min: 1, max: 9}, a: {length: [n, {min: 0, max: 3}], D}}", "2\n0\n2 5 6\n",
       Items{2, Items{Integers{}, Integers{5, 6}}}},
      {"{n: {min: 1, max: 9}, maze: {length: [n, n], alphabet: '.#'}}", "2\n.#\n##\n",
       Items{2, Words{".#", "##"}}},
      {"{k: {D}, s: {length: {min: 0, max: 9}, alphabet: 'a-z '}}", "1\nto  be\n",
       Items{1, std::string("to  be")}},
      {"{x: {type: real, min: -1, max: 1}, b: bool, o: {D, optional: '-'}}", "-0.000001 1 -\n",
       Items{-0.000001, 1, Data()}},
      {"{n: {min: 0, max: 9}, a: {length: n, of: {D, layout: '#{case} {a}'}}}\nlayout: {rows: a}",
       "#1 7\n#2 8\n", Items{2, Integers{7, 8}}},
      {"none", "", Instance()},
  };
  for (const auto& [fields, text, instance] : cases) {
    const Spec spec =
        spec_from(kHead + "answer: integer\ninstance: " + replace_all(fields, "D", digit));
    EXPECT_EQ(parse_instance(spec.instance, text, ""), instance) << fields;
    EXPECT_EQ(format_instance(spec.instance, instance), text) << fields;
  }
}

TEST(InstanceText, AFaultInANestedValueGivesItsLine) {
  const auto fault = [](const std::string& id, const char* text) {
    return refusal_of([&] { parse_instance(load_spec(id).instance, text, "in"); });
  };
  EXPECT_EQ(fault("grid_path", "2 2\n1 2\n3 -4\n"),
            "in:3: entry 2 of entry 2 of costs is -4; it must be from 0 to 1000000000");
  EXPECT_EQ(fault("closest_pair", "0 0\n1 0.0001\n"),
            "in:2: y of entry 2 of points is 0.0001; it may have at most 3 decimal places");
  EXPECT_EQ(fault("closest_pair", "0 0\n1\n"),
            "in:2: the input ends before y of entry 2 of points");
  EXPECT_THAT(fault("closest_pair", "0 0\nnan 1\n"),
              HasSubstr("in:2: x of entry 2 of points is nan"));
  EXPECT_THAT(fault("weighted_intervals", "2\n1\n0 1 1\n1\n5 5 1\n"),
              HasSubstr("in:5: entry 1 of finishes of instance 2 is 5"));
  EXPECT_EQ(fault("pattern_search", "ab\nAb\n"),
            "in:2: text may hold only the letters a-z and the space");
}

TEST(AnswerText, SaysWhatIsNoAnswer) {
  EXPECT_EQ(read_back("integer", "\n"), "Your program printed no answer.");
  EXPECT_THAT(read_back("integer", "Enter n: 8"), HasSubstr("extra text: \"Enter n: 8\""));
  EXPECT_THAT(read_back("integer", "None\n"), HasSubstr("\"None\" where a number belongs."));
  EXPECT_THAT(read_back("integer", "9223372036854775808"), HasSubstr("at most 64 bits"));
  EXPECT_THAT(read_back("real", "0,5"), HasSubstr("write decimals with a point"));
  EXPECT_EQ(read_back("integers", "3 1 2"),
            "Your output starts with the count 3, but 2 entries follow.");
}

}  // namespace
}  // namespace algograde::test

#include "harness/problem/model/instance_text.hpp"
#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

TEST(InstanceText, AnyWhiteSpaceSeparates) {
  const InstanceShape shape = load_spec("interval_scheduling").instance;
  const Instance instance{{{2}, {0, 3}, {5, 4}}};
  EXPECT_EQ(format_instance(shape, instance), "2\n0 5\n3 4\n");
  for (const char* text : {"2 0 5 3 4", "\r\n2\r\n0\t5\r\n\r\n3\u00A04 \r\n"})
    EXPECT_EQ(parse_instance(shape, text, ""), instance);
}

TEST(InstanceText, AFaultGivesLineAndCause) {
  const auto fault = [](const std::string& id, const char* text) {
    return refusal_of([&] { parse_instance(load_spec(id).instance, text, "in"); });
  };
  EXPECT_EQ(fault("wis", ""), "in:1: the input ends before n");
  EXPECT_EQ(fault("wis", "3\n1 2\n"), "in:2: the input ends after 2 of the 3 weights");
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
std::string read_back(const AnswerShape& shape, const char* output,
                      Prompts prompts = Prompts::reject) {
  const auto read = parse_answer(shape, Instance{{{2}}}, output, prompts);
  const auto* answer = std::get_if<Answer>(&read);
  return answer != nullptr ? format_answer(shape, *answer) : std::get<Unreadable>(read).reason;
}

TEST(AnswerText, ReadsNumbersAndCountedLists) {
  const AnswerShape counted{.is_list = true};
  EXPECT_EQ(read_back({}, " 8.0\r\n"), "8\n");
  EXPECT_EQ(read_back(counted, "2 1\n\n3"), "2\n1 3\n");
  EXPECT_EQ(read_back(counted, "0"), "0\n\n");
  EXPECT_EQ(read_back({}, "Enter n: The best is 8\n", Prompts::ignore), "8\n");
}

TEST(AnswerText, SaysWhatIsNoAnswer) {
  EXPECT_EQ(read_back({}, "\n"), "Your program printed no answer.");
  EXPECT_THAT(read_back({}, "Enter n: 8"), HasSubstr("extra text: \"Enter n: 8\""));
  EXPECT_THAT(read_back({}, "9223372036854775808"), HasSubstr("at most 64 bits"));
  EXPECT_THAT(read_back({.item = ItemType::real}, "0,5"), HasSubstr("write decimals with a point"));
  EXPECT_EQ(read_back({.is_list = true}, "3 1 2"),
            "Your output starts with the count 3, but 2 entries follow.");
}

}  // namespace
}  // namespace algograde::test

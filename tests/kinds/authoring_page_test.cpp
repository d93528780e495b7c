#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

/// What stands in the first block of this language.
std::string block_in(std::string_view text, const std::string& language) {
  const std::size_t start = text.find("```" + language + "\n") + language.size() + 4;
  return std::string(text.substr(start, text.find("```", start) - start));
}

class AuthoringPage : public Exercise, public testing::WithParamInterface<const char*> {};

TEST_P(AuthoringPage, ItsExampleOfThisKindWorksAsShown) {
  const std::string page = read_text_file(source_path("docs/authoring.md"), kMegabyte);
  const std::size_t command = page.find(std::string(" --kind ") + GetParam() + "\n");
  ASSERT_NE(command, std::string::npos);
  const std::string_view section = std::string_view(page).substr(page.rfind("###", command));
  const std::string commands = block_in(section, "sh");
  const std::string folder(split_words(commands).at(2));

  EXPECT_THAT(expect(1, commands), testing::HasSubstr(block_in(section, "text")));
  EXPECT_THAT(read(folder + "/spec.yaml"), testing::EndsWith(block_in(section, "yaml")));
  expect(0, "algograde validate --seeds 1 --jobs 1 --quick " + folder);

  // A handout without the reference passes the right sample, which is listed first.
  const std::string listing = read(folder + "/samples/expected.yaml");
  const std::string right(split_words(listing.substr(listing.find("samples:\n"))).at(1));
  const fs::path sample = right.substr(0, right.size() - 1);
  expect(0, "algograde init handout --problem " + folder);
  write("handout/" + folder + sample.extension().string(), read(folder / ("samples" / sample)));
  expect(0, "handout/check");
  expect(1,
         "grep -rlE 'popleft|head.next, done|values_|GivesValuesBack' handout --exclude-dir=.git");
}

INSTANTIATE_TEST_SUITE_P(Kinds, AuthoringPage,
                         testing::Values("class", "functions", "files", "tests"),
                         [](const auto& kind) { return std::string(kind.param); });

}  // namespace
}  // namespace algograde::test

// The readers name their keys in calls of `allow_only` and their words in calls of `choice`. These
// tests take those lists from the source, so a key added on one side alone fails them.

#include <nlohmann/json.hpp>
#include <set>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/recipe_reader.hpp"
#include "harness/problem/spec/spec_document.hpp"
#include "harness/problem/spec/toolchains.hpp"
#include "tests/authoring/reading.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

using Names = std::set<std::string>;

struct Vocabulary {
  std::set<Names> keys;   ///< of each kind of map
  std::set<Names> words;  ///< of each enumeration
};

/// The strings between each `opening` and the next closing brace.
void add_lists(std::string_view source, const std::string& opening, std::set<Names>& lists) {
  for (std::size_t at = 0; (at = source.find(opening, at)) != std::string_view::npos;) {
    at += opening.size();
    Names names;
    for (const std::size_t end = source.find('}', at); source.find('"', at) < end;) {
      const std::size_t first = source.find('"', at) + 1;
      at = source.find('"', first) + 1;
      names.emplace(source.substr(first, at - 1 - first));
    }
    lists.insert(names);
  }
}

Names set_of(const std::vector<std::string>& names) { return {names.begin(), names.end()}; }

/// Each kind of shape has a function that names a key and its words in each call of `visit`.
void add_hard_shapes(const std::string& source, Vocabulary& found) {
  add_lists(source, "sequences={", found.words);
  add_lists(source.substr(0, source.find("Choicesread_choices")), ",{", found.words);
  for (std::size_t at = 0;
       (at = source.find("voidfor_each_choice", at + 1)) != std::string::npos;) {
    Names keys;
    const std::size_t end = source.find("template", at);
    for (std::size_t key = at; (key = source.find("visit(\"", key)) < end;) {
      key += std::string_view("visit(\"").size();
      keys.insert(source.substr(key, source.find('"', key) - key));
    }
    found.keys.insert(keys);
  }
}

Vocabulary vocabulary_of_readers() {
  const Names languages = set_of(read_languages(Yaml::parse("[cpp, c, python, java]", "")));
  Names recipe = set_of(recipe_keys());
  recipe.insert({"kind", "graph", "texts", "repeated_rows", "optional"});
  Vocabulary found{{set_of(spec_keys()), recipe, set_of(ids_of(read_toolchains()))},
                   {set_of(visibility_names()), languages, set_of(distribution_names()),
                    set_of(order_names()), set_of(mix_names()), set_of(ratio_shape_names())}};
  const auto text_of = [](const fs::path& file) {
    return replace_all(replace_all(read_text_file(file, kMegabyte), " ", ""), "\n", "");
  };
  for (const auto& entry : fs::directory_iterator(source_path("harness/problem/spec"))) {
    // The keys of a package are not ours.
    if (entry.is_directory()) continue;
    add_lists(text_of(entry.path()), "allow_only({", found.keys);
    add_lists(text_of(entry.path()), ".choice({", found.words);
    add_lists(text_of(entry.path()), "->choice({", found.words);
  }
  add_hard_shapes(text_of(source_path("harness/problem/spec/hard_shapes.cpp")), found);
  // A type's keys are put together from several lists.
  const std::string types = text_of(source_path("harness/problem/spec/type_reader.cpp"));
  const std::size_t first = types.find("Wordskeys={");
  const std::string lists = types.substr(first, types.find("allow_only(keys)") - first);
  add_lists(lists, "={", found.keys);
  add_lists(lists, ",{", found.keys);
  return found;
}

void add_vocabulary(const nlohmann::json& schema, const nlohmann::json& root, Vocabulary& found) {
  if (!schema.is_structured()) return;
  if (schema.contains("properties")) {
    Names names;
    for (const auto& [name, ignored] : schema["properties"].items()) names.insert(name);
    found.keys.insert(names);
  }
  // The readers' source is searched without its spaces.
  if (schema.contains("enum"))
    found.words.insert(
        nlohmann::json::parse(replace_all(schema["enum"].dump(), " ", "")).get<Names>());
  if (schema.contains("$ref")) {
    EXPECT_TRUE(
        root.contains(nlohmann::json::json_pointer(schema["$ref"].get<std::string>().substr(1))))
        << schema;
  }
  for (const auto& child : schema) add_vocabulary(child, root, found);
}

Vocabulary vocabulary_of_schemas() {
  Vocabulary found;
  for (const char* path : {"schemas/spec.schema.json", "schemas/assignment.schema.json"}) {
    const auto schema = nlohmann::json::parse(bundled(path));
    add_vocabulary(schema, schema, found);
  }
  return found;
}

TEST(Schema, HasTheReadersEnumerationsAndNoOthers) {
  EXPECT_THAT(vocabulary_of_schemas().words, testing::ContainerEq(vocabulary_of_readers().words));
}

// One map of the schema may stand for several lists, as a field does for numbers and for text.
TEST(Schema, HasTheReadersKeysAndNoOthers) {
  const std::set<Names> lists = vocabulary_of_readers().keys;
  std::set<Names> unmatched = lists;
  for (const Names& offered : vocabulary_of_schemas().keys) {
    Names read;
    for (const Names& list : lists) {
      if (!std::ranges::includes(offered, list)) continue;
      read.insert(list.begin(), list.end());
      unmatched.erase(list);
    }
    EXPECT_THAT(offered, testing::ContainerEq(read));
  }
  EXPECT_THAT(unmatched, testing::IsEmpty());
}

TEST(SpecPages, NameEveryKeyAndWord) {
  const std::string page = read_text_file(source_path("docs/specs.md"), kMegabyte) +
                           read_text_file(source_path("docs/types.md"), kMegabyte) +
                           read_text_file(source_path("docs/shapes.md"), kMegabyte) +
                           read_text_file(source_path("docs/kinds.md"), kMegabyte) +
                           read_text_file(source_path("docs/instructors.md"), kMegabyte);
  const std::string words = replace_all(page, " ", "");
  const Vocabulary known = vocabulary_of_readers();
  for (const std::set<Names>& lists : {known.keys, known.words}) {
    for (const Names& list : lists) {
      for (const std::string& name : list) EXPECT_TRUE(contains(words, "`" + name + "`")) << name;
    }
  }
}

}  // namespace
}  // namespace algograde::test

#include <gmock/gmock.h>

#include <pugixml.hpp>

#include "harness/problem/compiled/drawing.hpp"
#include "harness/problem/compiled/svg.hpp"
#include "tests/problems/instances.hpp"

namespace algograde {
namespace {

bool box_holds(const Picture::Box& outer, const Picture::Box& inner) {
  return inner.corner.x >= outer.corner.x && inner.corner.y >= outer.corner.y &&
         inner.corner.x + inner.width <= outer.corner.x + outer.width &&
         inner.corner.y + inner.height <= outer.corner.y + outer.height;
}

bool boxes_meet(const Picture::Box& a, const Picture::Box& b) {
  return a.corner.x < b.corner.x + b.width && b.corner.x < a.corner.x + a.width &&
         a.corner.y < b.corner.y + b.height && b.corner.y < a.corner.y + a.height;
}

/// All is within the frame, no two labels touch, and nothing crosses the edge of a box.
void expect_tidy(const std::optional<Picture>& drawn) {
  ASSERT_TRUE(drawn.has_value());
  const Picture picture = drawn.value_or(Picture{});
  const Picture::Box frame = {{0, 0}, picture.width, picture.height};
  for (const Picture::Line& line : picture.lines) {
    ASSERT_TRUE(box_holds(frame, {line.from}) && box_holds(frame, {line.to}));
  }
  std::vector<Picture::Box> areas = picture.boxes;
  for (const Picture::Label& label : picture.labels) areas.push_back(extent_of(label));
  for (std::size_t i = 0; i < areas.size(); ++i) {
    ASSERT_TRUE(box_holds(frame, areas[i])) << to_svg(picture);
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      if (!boxes_meet(areas[earlier], areas[i])) continue;
      ASSERT_TRUE(earlier < picture.boxes.size() && box_holds(areas[earlier], areas[i]))
          << to_svg(picture);
    }
  }
  EXPECT_FALSE(picture.description.empty());
  EXPECT_TRUE(pugi::xml_document().load_string(to_svg(picture).c_str()));
}

/// Of the right type and length, and nearly always illegal.
Answer scrambled(const Answer& answer, const Instance& instance, bool allows_no_index,
                 Random& random) {
  Items items = answer.items();
  for (Data& item : items) {
    if (item.is_integer())
      item = random.between(allows_no_index ? kNoIndex : 0, instance[0].integer() - 1);
    else if (item.is_real())
      item = Reals{0, 1, 0.5, -3, 1e300}[random.index(5)];
    else
      item = item.text().substr(0, random.index(item.size() + 1));
  }
  return items;
}

/// The first label in or beside each box that is marked as faulty.
Words marked(const std::string& id, const Instance& instance, const Answer& answer) {
  const Answer best = built_in(id).solve(instance);
  const Picture picture = built_in(id).draw(instance, answer, &best, {}).value_or(Picture{});
  EXPECT_FALSE(picture.boxes.empty());
  Words names;
  for (Picture::Box box : picture.boxes) {
    if (box.emphasis != Emphasis::faulty) continue;
    if (picture.lines.empty())
      box = {{0, box.corner.y}, picture.width, box.height};  // a row of a chart
    const auto label =
        std::ranges::find_if(picture.labels, [&](const auto& l) { return box_holds(box, {l.at}); });
    names.push_back(label->text);
  }
  return names;
}

TEST(Pictures, AreTidyForRightWrongAndIllegalAnswers) {
  Random random(1);
  for (const BuiltInProblem& problem : built_in_problems()) {
    for (const std::int64_t n : Integers{1, 2, 5, kMostRowsShown}) {
      for (const std::int64_t most : Integers{0, 20, 1'000'000'000'000}) {
        SCOPED_TRACE(problem.id);
        const Instance instance = random_instance(problem, n, most, random);
        const Answer best = problem.solve(instance);
        MethodRun run;
        expect_tidy(problem.draw(instance, best, nullptr, {1}));
        expect_tidy(
            problem.draw(instance, problem.wrong_methods.back().run(instance, run), &best, {}));
        expect_tidy(problem.draw(
            instance, scrambled(best, instance, problem.id == "optimal_bst", random), &best, {}));
      }
    }
  }
}

TEST(Pictures, AreTidyForTheDeepestTrees) {
  Integers weights = {1};
  while (weights.size() < kMostRowsShown) weights.push_back(3 * weights.back());
  for (const char* id : {"huffman", "optimal_bst"}) {
    expect_tidy(
        built_in(id).draw(weighted(weights), built_in(id).solve(weighted(weights)), nullptr, {}));
  }
}

TEST(Pictures, MarkTheBrokenRule) {
  EXPECT_EQ(marked("huffman", weighted({5, 2, 1}), Words{"011", "1", "01"}), (Words{"#2", "#0"}));
  EXPECT_EQ(marked("wis", weighted({1, 4, 5, 4}), Integers{0, 2, 3}), (Words{"#2", "#3"}));
  EXPECT_EQ(marked("optimal_bst", weighted({1, 1, 1, 1}), Integers{-1, 0, 3, 2}),
            (Words{"#2 under #3", "#3 under #2"}));
  EXPECT_EQ(marked("fractional_knapsack", sack(1, {2}, {3}), Reals{1}), Words{"Sack"});
  EXPECT_EQ(marked("scheduling", jobs({1, 2, 3}, {1, 1, 1}), Integers{2, 0, 2}),
            (Words{"#2: 3/1", "#2: 3/1"}));
}

TEST(Pictures, MarkWhereALegalAnswerLoses) {
  EXPECT_EQ(marked("huffman", weighted({5, 2, 1}), Words{"00", "01", "1"}), Words{"#0"});
  EXPECT_EQ(marked("wis", weighted({2, 3, 2}), Integers{1}), Words{"#1"});
  EXPECT_EQ(marked("optimal_bst", weighted({1, 10, 8, 9}), Integers{1, -1, 3, 1}), Words{"#1"});
  EXPECT_EQ(marked("fractional_knapsack", sack(2, {9, 2}, {1, 2}), Reals{1, 0}), Words{"#1: 2/2"});
  EXPECT_EQ(marked("scheduling", jobs({1, 2, 3}, {1, 1, 1}), Integers{2, 0, 1}),
            (Words{"#0: 1/1", "#1: 2/1"}));
}

TEST(Pictures, MarkNothingInAnotherBestAnswer) {
  EXPECT_EQ(marked("huffman", weighted({1, 1, 1}), Words{"0", "10", "11"}), Words{});
  EXPECT_EQ(marked("wis", weighted({1, 1}), Integers{1}), Words{});
  EXPECT_EQ(marked("optimal_bst", weighted({1, 1}), Integers{1, -1}), Words{});
  EXPECT_EQ(marked("fractional_knapsack", sack(1, {1, 1}, {1, 1}), Reals{0.5, 0.5}), Words{});
  EXPECT_EQ(marked("scheduling", jobs({1, 2}, {1, 2}), Integers{1, 0}), Words{});
}

TEST(Pictures, AreLeftOutWhereTheyCouldNotBeRead) {
  Random random(1);
  for (const BuiltInProblem& problem : built_in_problems()) {
    const Instance instance = random_instance(problem, kMostRowsShown + 1, 9, random);
    EXPECT_FALSE(problem.draw(instance, problem.solve(instance), nullptr, {}));
  }
  EXPECT_FALSE(
      built_in("huffman").draw(weighted({1}), Words{std::string(100'000, '0')}, nullptr, {}));
  EXPECT_FALSE(built_in("huffman").draw(weighted({1}), Words{"<b>"}, nullptr, {}));
}

TEST(Svg, StandsAloneOrInlineAndKeepsTextAsText) {
  const std::string svg = to_svg({.width = 100,
                                  .height = 50.25,
                                  .description = "A & B",
                                  .boxes = {{{1, 2}, 3, 4, 0, Emphasis::faulty}},
                                  .labels = {{{5, 6}, "</svg>\x1b\xff"}}});
  EXPECT_THAT(svg, testing::StartsWith("<svg xmlns="));
  pugi::xml_document document;
  ASSERT_TRUE(document.load_string(svg.c_str()));
  const pugi::xml_node root = document.child("svg");
  EXPECT_STREQ(root.attribute("viewBox").value(), "0 0 100 50.3");
  EXPECT_THAT(root.attribute("style").value(), testing::HasSubstr("max-width:100%"));
  EXPECT_STREQ(root.child_value("title"), "A & B");
  EXPECT_STREQ(root.child_value("text"), R"(</svg>\x1b\xff)");
  EXPECT_EQ(document.select_nodes("//rect[@stroke-dasharray]").size(), 1);
  EXPECT_TRUE(document.select_nodes("//*[@id]").empty());
}

}  // namespace
}  // namespace algograde

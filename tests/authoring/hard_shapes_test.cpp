#include <map>
#include <set>

#include "harness/base/support/text.hpp"
#include "harness/cases/case_source.hpp"
#include "harness/cases/shrinking/shrink_tree.hpp"
#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

const std::string kArcs = R"(instance:
  n: {min: 1, max: 100}
  m: {min: 0, max: 300}
  u: {length: m, min: 1, max: n}
  v: {length: m, min: 1, max: n}
  s: {min: 1, max: n}
  t: {min: 1, max: n}
)";
const std::string kDirected = kArcs + "graph: {edges: [u, v], directed: true, simple: true}\n";
const std::string kTwoTexts = R"(instance:
  n: {min: 1, max: 99}
  m: {min: 1, max: 99}
  a: {length: n, alphabet: a-z}
  b: {length: m, alphabet: a-z}
)";

std::string with_recipe(const std::string& instance, const std::string& recipe) {
  return kHead + "answer: integer\n" + instance + "groups: {g: {points: 1, cases: {c: {" + recipe +
         "}}}}\n";
}

std::vector<Instance> drawn_by(const std::string& instance, const std::string& recipe) {
  const Spec spec = spec_from(with_recipe(instance, recipe));
  const Domain domain(spec.instance);
  std::vector<Instance> all;
  for (const DrawnCase& one : source_of(spec.groups[0].recipes[0], domain)->cases(Hash{"1"}))
    all.push_back(one.value());
  return all;
}

std::multiset<std::pair<std::int64_t, std::int64_t>> arcs_of(const Instance& graph) {
  std::multiset<std::pair<std::int64_t, std::int64_t>> arcs;
  for (std::size_t e = 0; e < graph[2].size(); ++e)
    arcs.emplace(graph.column(2)[e], graph.column(3)[e]);
  return arcs;
}

bool has_arc_both_ways(const Instance& graph) {
  const auto arcs = arcs_of(graph);
  return std::ranges::any_of(arcs, [&](auto arc) {
    return arcs.contains({arc.second, arc.first});
  });
}

/// The fewest arcs from s to t, or -1.
std::int64_t distance_in(const Instance& graph) {
  std::map<std::int64_t, std::int64_t> distance = {{graph[4].integer(), 0}};
  const auto arcs = arcs_of(graph);
  for (std::int64_t step = 0; step < std::ssize(distance); ++step) {
    for (const auto& [from, to] : arcs) {
      if (distance.contains(from) && distance[from] == step) distance.emplace(to, step + 1);
    }
  }
  return distance.emplace(graph[5].integer(), -1).first->second;
}

TEST(GraphShapes, GiveTheEdgesThatTheyName) {
  const auto shaped = [](const std::string& shape) {
    const Instance graph =
        drawn_by(replace_all(kDirected, "min: 0", "min: 3"),
                 "n: 4, m: 6, graph: {labels: rising, edges: rising, direction: forward, "
                 "other_edges: none, ends: far, shape: " +
                     shape + "}")[0];
    Words arcs;
    for (const auto& [from, to] : arcs_of(graph)) arcs.push_back(std::to_string(10 * from + to));
    return join(arcs, " ");
  };
  EXPECT_EQ(shaped("path"), "12 23 34");
  EXPECT_EQ(shaped("cycle"), "12 23 34 41");
  EXPECT_EQ(shaped("star"), "12 13 14");
  EXPECT_EQ(shaped("caterpillar"), "12 13 34");
  EXPECT_EQ(shaped("binary_tree"), "12 13 24");
  EXPECT_EQ(shaped("grid"), "12 13 24 34");
  EXPECT_EQ(shaped("dense"), "12 13 14 23 24 34");
}

TEST(GraphShapes, PutTheSourceAndTheTargetWhereTheRecipeSays) {
  for (const auto& [ends, distance] : {std::pair{"far", 49}, {"equal", 0}, {"apart", -1}}) {
    for (const Instance& graph :
         drawn_by(kDirected, std::string("count: 5, n: 50, m: 120, graph: {shape: path, "
                                         "direction: forward, other_edges: near, ends: ") +
                                 ends + "}"))
      EXPECT_EQ(distance_in(graph), distance) << ends;
  }
}

TEST(GraphShapes, ByDefaultTakeASearchFromTheFirstVertexThroughEveryVertexAtOnce) {
  for (const std::string rules : {"", ", directed: true", ", directed: true, acyclic: true"}) {
    const Spec spec =
        spec_from(kHead + "answer: integer\n" + kArcs + "graph: {edges: [u, v]" + rules + "}\n");
    const Domain domain(spec.instance);
    bool has_deep_one = false;
    for (const Recipe& recipe :
         std::ranges::find(spec.groups, "large", &GroupSpec::name)->recipes) {
      for (const DrawnCase& one : source_of(recipe, domain)->cases(Hash{"1"})) {
        std::set<std::int64_t> steps;
        bool has_shortcut = false;
        for (const auto& [from, to] : arcs_of(one.value())) {
          if (to == from + 1) steps.insert(from);
          has_shortcut |= to > from + 1 || (rules.empty() && from > to + 1);
        }
        has_deep_one |= steps.size() == 99 && !has_shortcut;
      }
    }
    EXPECT_TRUE(has_deep_one) << rules;
  }
}

TEST(DirectedGraphs, AloneHaveArcsBothWaysOrToLowerVertices) {
  const auto count_in = [](const std::string& rules, auto test) {
    return std::ranges::count_if(
        drawn_by(kArcs + "graph: {edges: [u, v], " + rules + "}\n", "count: 30, n: 6, m: [8, 12]"),
        test);
  };
  const auto leads_down = [](const Instance& graph) {
    return !std::ranges::equal(graph.column(2), graph.column(3), std::less());
  };
  EXPECT_EQ(count_in("simple: true", has_arc_both_ways), 0);
  EXPECT_GT(count_in("simple: true, directed: true", has_arc_both_ways), 15);
  EXPECT_EQ(count_in("acyclic: true", leads_down), 0);
  EXPECT_GT(count_in("acyclic: true, directed: true", leads_down), 15);
}

TEST(TextShapes, GiveTheWordsThatTheyName) {
  // The first letter becomes 0, and any other 1.
  const auto shaped = [](const std::string& shape) {
    std::string text = drawn_by(kTwoTexts, "n: 8, m: 8, texts: {pair: equal, shape: " + shape +
                                               ", changed: none}")[0][2]
                           .text();
    std::ranges::transform(text, text.begin(),
                           [first = text[0]](char c) { return c == first ? '0' : '1'; });
    return text;
  };
  EXPECT_EQ(shaped("one_letter"), "00000000");
  EXPECT_EQ(shaped("fibonacci_word"), "01001010");
  EXPECT_EQ(shaped("thue_morse"), "01101001");
}

TEST(TextShapes, RelateTwoTexts) {
  const auto pairs = [](const std::string& pair) {
    return drawn_by(kTwoTexts,
                    "count: 10, n: 40, m: 12, texts: {changed: none, pair: " + pair + "}");
  };
  for (const Instance& two : pairs("equal")) EXPECT_EQ(two[2], two[3]);
  for (const Instance& two : pairs("cut")) EXPECT_THAT(two[2].text(), HasSubstr(two[3].text()));
  for (const Instance& two : pairs("rotated"))
    EXPECT_THAT(two[2].text() + two[2].text(), HasSubstr(two[3].text()));
  for (const Instance& two : pairs("disjoint"))
    EXPECT_EQ(two[2].text().find_first_of(two[3].text()), std::string::npos);
}

TEST(HardShapes, AreRefusedWhereTheyCannotHold) {
  EXPECT_THAT(fault_in_spec(with_recipe(kTwoTexts, "graph: path")), HasSubstr("needs a spec with"));
  EXPECT_THAT(fault_in_spec(with_recipe(kDirected, "texts: periodic")), HasSubstr("one text"));
  EXPECT_THAT(fault_in_spec(with_recipe(kDirected, "graph: pth")), HasSubstr("path"));
  EXPECT_THAT(
      fault_in_spec(with_recipe(kArcs + "graph: {edges: [u, v], acyclic: true}\n", "graph: cycle")),
      HasSubstr("`acyclic`"));
}

TEST(HardShapes, LeaveAFieldOfTheSameNameItsMeaning) {
  const std::string instance = "instance: {graph: {min: 0, max: 99}, optional: {min: 0, max: 9}}\n";
  const Instance drawn = drawn_by(instance, "graph: 42, optional: 7")[0];
  EXPECT_EQ(drawn[0].integer(), 42);
  EXPECT_EQ(drawn[1].integer(), 7);
}

TEST(Shrinking, MergesAndRenumbersVertices) {
  const Spec spec = spec_from(with_recipe(kDirected, "count: 1"));
  const Domain domain(spec.instance);
  const Instance graph = drawn_by(
      kDirected,
      "n: 90, m: 200, graph: {shape: path, direction: forward, other_edges: near, ends: far}")[0];
  const Instance least =
      shrink(shrink_tree(domain, graph, Changes::any),
             {[](const Instance& one) { return distance_in(one) >= 5; }, [] { return true; }});
  EXPECT_EQ(least[0].integer(), 6);
  EXPECT_EQ(least[1].integer(), 5);
}

TEST(Shrinking, TriesOtherWeightsOnAGraphWithOneEdgeLess) {
  const std::string weighted =
      kArcs + "  w: {length: m, min: 0, max: 99}\ngraph: {edges: [u, v], directed: true}\n";
  const Spec spec = spec_from(with_recipe(weighted, "count: 1"));
  const Domain domain(spec.instance);
  const auto fails = [](const Instance& one) {
    const std::int64_t edges = one[1].integer();
    return edges >= 7 || (edges == 6 && std::ranges::max(one.column(6)) >= 10);
  };
  const Instance graph = drawn_by(weighted, "n: 9, m: 12, w: 1")[0];
  const Instance least =
      shrink(shrink_tree(domain, graph, Changes::any), {fails, [] { return true; }});
  EXPECT_EQ(least[1].integer(), 6);
}

TEST(Shrinking, CutsTwoTextsTogether) {
  const Spec spec = spec_from(with_recipe(kTwoTexts, "count: 1"));
  const Domain domain(spec.instance);
  const Instance equal =
      drawn_by(kTwoTexts, "n: 90, m: 90, texts: {shape: as_drawn, pair: equal, changed: none}")[0];
  const auto fails = [](const Instance& two) { return two[2] == two[3] && two[2].size() >= 12; };
  EXPECT_EQ(
      shrink(shrink_tree(domain, equal, Changes::any), {fails, [] { return true; }})[2].size(), 12);
}

}  // namespace
}  // namespace algograde::test

#include <gmock/gmock.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "harness/base/support/text.hpp"
#include "harness/cases/calls.hpp"
#include "harness/cases/shrinking/shrink_tree.hpp"
#include "harness/cases/type_generator.hpp"
#include "harness/problem/forms/data_json.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/forms/text_reader.hpp"
#include "harness/problem/forms/wire.hpp"
#include "harness/problem/model/linked.hpp"
#include "harness/problem/model/linked_literal.hpp"
#include "harness/problem/model/violation.hpp"
#include "tests/authoring/reading.hpp"

namespace algograde::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

const std::string kTree =
    "instance: {t: {nodes: {c: {type: char, alphabet: ascii}, on: bool, l: link, x: {type: real, "
    "min: 0, max: 9}, "
    "r: link, up: back_link}, length: {min: 0, max: 200000}}}\nanswer: integer";

TEST(Kinds, AFaultGivesFileLineAndCause) {
  const std::string number = "instance: {n: {min: 0, max: 9}}\n";
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"class: {name: A, methods: {}}", "from 1 to 32 methods"},
      {"class: {name: A, methods: {f: {throws: full}}}", "not one of the class's `exceptions`"},
      {"class: {name: A, methods: {f: {}}, exceptions: {e: {cpp: E}}}", "needs the key `python`"},
      {"class: {name: A, methods: {f: {}}, exceptions: {e: {cpp: 'E&) {'}}}",
       "the name of an exception's class"},
      {"class: {name: A, methods: {switch_object: {}}}", "cannot name a method"},
      {"class: {name: A, methods: {f: {returns: {nodes: {n: link}}}}}", "no nodes"},
      {"class: {name: A, methods: {f: {parameters: {k: {min: 0, max: 2}, a: {length: k, min: 0, "
       "max: 1}}}}}",
       "a length of its own"},
      {"class: {name: A, methods: {f: {}}}\nlanguages: c", "C has no classes"},
      {"answer: integer\nclass: {name: A, methods: {f: {}}}",
       "a spec with a `class` takes no `answer`"},
      {"functions: {f: {answer: integer, instance: none}}", "needs the key `points`"},
      {"functions: {f: {points: 1, answer: integer}}", "needs the key `instance`"},
      {"functions: {f: {points: 1, title: F}}", "unknown key `title`"},
      {"answer: {nodes: {x: integer}}\n" + number, "needs a field that is a `link`"},
      {"answer: {nodes: {x: integers, n: link}}\n" + number, "a node's field is"},
      {"instance: {b: {type: bytes, length: 3}}\nanswer: integer", "needs `runs`"},
      {"runs: {reads: m, writes: o}\n" + number, "no field `m`"},
      {"runs: {reads: {../x: n}, writes: o}\n" + number, "not a plain file name"},
      {"runs: {writes: n}\n" + number, "a new name"},
      {"runs: {arguments: go}\n" + number, "no run `writes` or `prints`"},
      {"banned: {java: TreeSet}", "not a full name"},
      {"banned: {cpp: 'sort()'}", "nor a header"},
      {"banned: {rust: sort}", "unknown key `rust`"},
      {"source: ../a.h", "the plain name of a file"},
      {"groups: {g: {points: 1, tests: absent.cpp}}\nsource: a.h", "cannot read"},
      {"groups: {g: {points: 1, tests: []}}\nsource: a.h", "would run no test"},
      {"groups: {g: {points: 1, filter: A, cases: {c: {}}}}\nanswer: integer\n" + number,
       "unknown key `filter`"},
  };
  for (const auto& [keys, cause] : faults)
    EXPECT_THAT(fault_in_spec(kHead + keys), AllOf(StartsWith("spec.yaml:4: "), HasSubstr(cause)))
        << keys;
}

TEST(Kinds, AFunctionWithGroupsOfItsOwnKeepsTheDefaultOnesFromTheTop) {
  const Spec spec = spec_from(kHead + kList +
                              "default_groups: true\nfunctions: {f: {points: 1, groups: "
                              "{own: {points: 1, cases: {any: {}}}}}}");
  EXPECT_EQ(spec.functions.at(0).groups.size(), 6U);
}

TEST(Kinds, TheWidestToleranceOfAClassHoldsWithAWarning) {
  const Spec spec = spec_from(kHead +
                              "class: {name: A, methods: {f: {returns: {type: real, tolerance: "
                              "0.01}}, g: {returns: {type: real, tolerance: 1e-9}}}}");
  EXPECT_EQ(spec.tolerance.absolute, 0.01);
  EXPECT_THAT(spec.warnings, testing::ElementsAre(HasSubstr("the widest holds")));
}

TEST(Kinds, CallsNodesAndBytesSurviveEveryFormAndShrinkWithinTheirLimits) {
  for (const std::string& keys : std::vector<std::string>{
           kTree,
           "instance: {b: {type: bytes, length: {min: 0, max: 99}}, c: {type: bytes, length: "
           "2}}\nruns: {prints: o}",
           "class: {name: A, constructor: {n: {min: 1, max: 9}, w: {alphabet: ab, word_length: "
           "2}}, methods: {"
           "add: {parameters: {i: {min: 0, max: n - 1}, l: {length: {min: 0, max: 2}, of: bool}}}, "
           "add_line: "
           "{parameters: {t: {length: {min: 0, max: 3}, alphabet: 'a '}}}, pop: {}}}"}) {
    const InstanceShape shape = spec_from(kHead + keys).instance;
    const Domain domain(shape);
    Random random(1);
    const auto survives = [&](const Instance& instance) {
      EXPECT_FALSE(violation_in(shape, instance));
      EXPECT_EQ(parse_instance(shape, format_instance(shape, instance), ""), instance)
          << format_instance(shape, instance);
      EXPECT_EQ(parse_json_instance(shape, format_json(shape.type, instance), ""), instance);
      std::string bytes;
      put_value(bytes, shape.type, instance);
      EXPECT_EQ(read_value(shape.type, bytes), instance);
      return random.index(4) == 0;
    };
    for (int round = 0; round < 20; ++round) {
      const Instance drawn =
          draw_instance(domain, small_recipe(shape, {0, 12}, 300), random).value();
      survives(drawn);
      int tries = 0;
      shrink(shrink_tree(domain, drawn, Changes::any), {survives, [&] { return ++tries < 12; }});
    }
  }
}

TEST(Kinds, ALongChainNeedsNoRecursion) {
  const Type list = spec_from(kHead + "instance: none\nanswer: {nodes: {next: link}}").answer;
  const std::string text = std::string(100'000, '(') + std::string(100'000, ')');
  const Data nodes = parse_linked(list, text).value();
  EXPECT_FALSE(fault_in_links(list, nodes));
  EXPECT_EQ(linked_literal(list, nodes), text);
  EXPECT_EQ(fault_in_links(list, nodes.with(99'999, Integers{1})).value_or("").substr(0, 30),
            "has a cycle: root->...->next->");
  EXPECT_FALSE(parse_linked(list, text + ")"));
}

TEST(Kinds, WavesGrowLargeEmptyAndGrowAgain) {
  const Type call = load_spec("min_heap").instance.type.parts[0].type.item();
  Random random(1);
  std::int64_t size = 0;
  Integers peaks = {0};
  for (const std::int64_t tag : draw_methods(call, Mix::waves, 10'000, random)) {
    size = std::max<std::int64_t>(size + (tag == 0 ? 1 : tag == 1 ? -1 : 0), 0);
    peaks.back() = std::max(peaks.back(), size);
    if (size == 0 && peaks.back() > 0) peaks.push_back(0);
  }
  EXPECT_GE(std::ranges::count_if(peaks, [](std::int64_t peak) { return peak > 1000; }), 2);
}

TEST(Layouts, AnAbsentValueMayFollowAnEmptyLine) {
  const InstanceShape shape =
      spec_from(
          kHead +
          "answer: integer\ninstance: {r: {optional: true, of: {fields: {k: {min: 0, max: 9}, "
          "t: {length: {min: 0, max: 3}, alphabet: ab}}}}, n: {min: 0, max: 9}}\nlayout: [r, n]")
          .instance;
  const auto read = read_text(shape.type, "\nnone\n7\n", {});
  ASSERT_TRUE(std::holds_alternative<Data>(read));
  EXPECT_EQ(std::get<Data>(read), Data(Items{Data(), 7}));
}

}  // namespace
}  // namespace algograde::test

#include <string>

#include "tests/shapes/exercise.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;

/// Mirror a tree whose nodes know their parents, and count its nodes.
class Nodes : public Exercise {
 protected:
  void SetUp() override {
    write_problem(R"(instance:
  tree: {nodes: {mark: {type: char, alphabet: ascii}, size: {min: 0, max: 9}, left: link, right: link, up: back_link},
         length: {min: 0, max: 40}}
functions:
  mirror:
    points: 7
    answer: {nodes: {mark: char, size: integer, left: link, right: link, up: back_link}}
    groups: {all: {points: 1, cases: {some: {count: 40}}}}
  count: {points: 3, answer: integer, groups: {all: {points: 1, cases: {some: {count: 9}}}}}
)",
                  kInPython, "");
  }

  std::string reason_for(const std::string& extension, const std::string& source) const {
    const Json graded = grade(extension, source);
    EXPECT_EQ(graded["score"], 3) << graded.dump(1);
    EXPECT_EQ(graded["verdict"], "wrong_answer");
    return graded["groups"][0]["counterexample"]["reason"];
  }

  static constexpr const char* kInPython = R"(def mirror(tree):
    if tree: tree.left, tree.right = mirror(tree.right), mirror(tree.left)
    return tree
def count(tree): return 1 + count(tree.left) + count(tree.right) if tree else 0
)";

  /// It is both C and C++.
  static constexpr const char* kInC = R"(#include <stdlib.h>
struct Node { char mark; int size; struct Node *left, *right, *up; };
int count(const struct Node* tree) { return tree ? 1 + count(tree->left) + count(tree->right) : 0; }
struct Node* mirror(struct Node* tree) {
  if (!tree) return 0;
  struct Node* copy = (struct Node*)malloc(sizeof *copy);
  copy->mark = tree->mark; copy->size = tree->size; copy->up = 0;
  copy->left = mirror(tree->right);
  copy->right = mirror(tree->left);
  if (copy->left) copy->left->up = copy;
  if (copy->right) copy->right->up = copy;
  return copy;
}
)";

  static constexpr const char* kInJava =
      R"(class Node { char mark; long size; Node left, right, up; Node(char m) { mark = m; } }
class Trees {
  static Node mirror(Node t) { if (t != null) { Node l = t.left; t.left = mirror(t.right); t.right = mirror(l); } return t; }
  static int count(Node t) { return t == null ? 0 : 1 + count(t.left) + count(t.right); }
})";
};

TEST_F(Nodes, GoInAndOutInEveryLanguage) {
  expect_pass("py", kInPython);
  expect_pass("c", kInC);
  expect_pass("cpp", kInC);
  expect_pass("java", kInJava);
}

TEST_F(Nodes, ABrokenStructureIsAWrongAnswerWithThePathToTheBadLink) {
  EXPECT_THAT(reason_for("py", replace_all(kInPython, "mirror(tree.left)\n",
                                           "mirror(tree.left) or tree\n")),
              HasSubstr("a cycle: root->right points back to root"));
  EXPECT_THAT(
      reason_for("java", replace_all(kInJava, "mirror(l)", "t.left != null ? t.left : mirror(l)")),
      HasSubstr("a shared node: root->left and root->right"));
  EXPECT_THAT(reason_for("c", replace_all(kInC, "copy->up = 0;", "")),
              HasSubstr("a wild pointer: root->up"));
  EXPECT_THAT(reason_for("c", replace_all(kInC, "copy->left->up = copy", "copy->left->up = 0")),
              HasSubstr("a wrong link back: root->left->up must point to root"));
  EXPECT_THAT(reason_for("cpp", replace_all(kInC, "return copy;",
                                            "if (!tree->up) free(copy);\nreturn copy;")),
              HasSubstr("a wild pointer: the root"));
}

TEST_F(Nodes, AFunctionThatIsAbsentOrOnlyDeclaredCostsItsOwnPoints) {
  const std::string without_mirror =
      std::string(kInC).substr(0, std::string(kInC).find("struct Node* mirror"));
  for (const auto& [extension, source] :
       {std::pair<const char*, std::string>{"c", without_mirror},
        {"cpp", without_mirror + "Node* mirror(Node*);"},
        {"cpp", without_mirror + "Node* mirror(Node*); int main() { return !mirror(0); }"},
        {"c", without_mirror +
                  "struct Node* mirror(struct Node*); int main(void) { return !mirror(0); }"},
        {"py", replace_all(kInPython, "mirror", "turn")},
        {"java", replace_all(kInJava, "mirror", "turn")}}) {
    const Json graded = grade(extension, source);
    EXPECT_EQ(graded["score"], 3) << graded.dump(1);
    EXPECT_EQ(graded["groups"][0]["verdict"], "missing");
  }
  EXPECT_EQ(grade("cpp", std::string(kInC) + "syntax error")["verdict"], "compile_error");
}

TEST_F(Nodes, EachStubBuildsAndOneInputNeedsItsFunction) {
  for (const std::string language : {"cpp", "c", "python", "java"}) {
    expect(0, "algograde init " + language + " --problem p --language " + language);
    const Json graded = report(language);
    EXPECT_EQ(graded["groups"][1]["verdict"], "crash") << graded.dump(1);
    EXPECT_EQ(graded["untouched"], true);
  }
  write("in", R"(("a" 1 (" " 2) ("\x22" 3 ("d" 4))))");
  EXPECT_EQ(expect(0, "algograde solve p in --group mirror"),
            R"(("a" 1 ("\x22" 3 null ("d" 4)) (" " 2)))"
            "\n");
  EXPECT_THAT(expect(2, "algograde solve p in"), HasSubstr("--group: mirror, count"));
}

TEST_F(Nodes, AHiddenFunctionIsNotInTheHandout) {
  write("a.yaml", "format: 1\nproblems: p\nvisibility: {mirror: hidden}");
  expect(0, "algograde init h --assignment a.yaml --language python");
  write("h/task.py", kInPython);
  EXPECT_THAT(expect(0, "h/check"), HasSubstr("pass, 3/3"));
  expect(1, "ls h/tests/specs/task | grep mirror");
}

}  // namespace
}  // namespace algograde::test

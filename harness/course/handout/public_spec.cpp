#include "harness/course/handout/public_spec.hpp"

#include <fmt/format.h>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/course/handout/public_package.hpp"
#include "harness/course/handout/public_tests.hpp"
#include "harness/course/handout/shipped_cases.hpp"
#include "harness/problem/spec/case_file.hpp"
#include "harness/problem/spec/package/package_spec.hpp"
#include "harness/problem/spec/recipe_writer.hpp"
#include "harness/problem/spec/spec_files.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

bool is_bundled_node(const Yaml& node) {
  return node.file.starts_with(kBundledPrefix) &&
         std::ranges::all_of(node.children, is_bundled_node);
}

bool is_plain_bundled(const Spec& spec) {
  if (!is_bundled_node(spec.document)) return false;
  const Spec usual = load_spec(spec.id);
  return spec.languages == usual.languages &&
         std::ranges::equal(spec.groups, usual.groups, [](const GroupSpec& a, const GroupSpec& b) {
           return a.points == b.points && a.visibility == b.visibility &&
                  a.gives_part_marks == b.gives_part_marks;
         });
}

class PublicSpecWriter {
 public:
  /// `function` is the group of the whole problem that this one is, if it is one of several
  /// functions.
  PublicSpecWriter(FileSet& handout, const Problem& problem, bool ships_reference,
                   const GroupSpec* function = nullptr)
      : handout_(handout),
        problem_(problem),
        spec_(problem.spec()),
        ships_reference_(ships_reference),
        function_(function),
        // Sources below tests/ are never taken for part of a solution.
        folder_("tests/specs/" + spec_.id + "/"),
        prefix_(function != nullptr ? function->name + "_" : "") {}

  PublicSpec write(const std::vector<Example>& examples) {
    copy_keys({"format", "id", "title", "limits", "banned", "source"});
    if (spec_.package) {
      add(yaml_scalar("extends", "./package"));
      add_public_package(handout_, folder_ + "package", spec_,
                         can_draw() && spec_.uses_input_validators());
      if (spec_.has_instance()) add(yaml_scalar("default_groups", "false"));
    }
    if (!spec_.languages.empty()) add(yaml_list("languages", spec_.languages));
    if (const Yaml* toolchains = spec_.document.find("toolchains")) add(without_paths(*toolchains));
    add_support();
    if (spec_.stub)
      add(yaml_scalar("stub", source_name(spec_.document.at("stub"), *spec_.stub, "stub")));
    spec_.functions.empty() ? add_task(examples) : add_functions();
    const std::string path = folder_ + "spec.yaml";
    handout_.files[path] = document_.dump();
    return {path, lacks_cases_, read_toolchains(document_.find("toolchains"))};
  }

 private:
  void add(Yaml node) { document_.children.push_back(std::move(node)); }
  void copy_keys(const Words& keys) {
    for (const std::string& key : keys) {
      if (const Yaml* node = spec_.document.find(key)) add(*node);
    }
  }

  void add_task(const std::vector<Example>& examples) {
    copy_keys({"instance", "instances", "layout", "graph", "answer", "function", "index_base",
               "interface", "prompts", "input_file", "oracle", "goal", "objective", "written_for",
               "class", "runs"});
    if (spec_.answer.is_verbatim) document_.erase("answer");
    if (spec_.has_instance() || !spec_.package) add_sources();
    add_groups(examples);
    if (!spec_.probes.empty() && can_solve()) {
      Yaml kept = recipes(
          "probes", spec_.probes, [&]() -> const Cases& { return problem_.probes(); }, "probes",
          true);
      if (!kept.children.empty()) add(std::move(kept));
    }
  }

  void add_functions() {
    Yaml functions = yaml_map("functions");
    for (std::size_t index = 0; index < spec_.groups.size(); ++index) {
      const GroupSpec& group = spec_.groups[index];
      PublicSpecWriter writer(handout_, problem_.function(index), ships_reference_, &group);
      if (group.visibility != Visibility::nothing) writer.add_task({});
      Yaml& entry = writer.document_;
      const bool has_groups =
          entry.find("groups") != nullptr && !entry.at("groups").children.empty();
      lacks_cases_ |= writer.lacks_cases_ || !has_groups;
      if (!has_groups) continue;
      entry.key = group.name;
      entry.erase("interface");
      std::ranges::find(entry.children, "function", &Yaml::key)->erase("name");
      std::ranges::move(group_settings(group).children, std::back_inserter(entry.children));
      functions.children.push_back(std::move(entry));
    }
    if (functions.children.empty()) refuse_all_hidden();
    add(std::move(functions));
  }

  [[noreturn]] void refuse_all_hidden() const {
    throw InputError(spec_.groups[0].place +
                     ": students could run none of these groups; make one public");
  }

  Yaml group_settings(const GroupSpec& group) const {
    Yaml node = yaml_map(group.name, {yaml_scalar("points", to_decimal(group.points))});
    if (group.visibility == Visibility::verdict_only)
      node.children.push_back(yaml_scalar("visibility", "verdict"));
    if (group.cpu_seconds < spec_.limits.cpu_seconds)
      node.children.push_back(yaml_scalar("cpu_seconds", to_decimal(group.cpu_seconds)));
    if (group.finds_leaks) node.children.push_back(yaml_scalar("leaks", "true"));
    return node;
  }

  void add_suite_group(const GroupSpec& group, Yaml& groups) {
    lacks_cases_ |= group.visibility != Visibility::everything;
    if (group.visibility != Visibility::everything) return;
    Words paths;
    for (const auto* files : {&group.suite.sources, &group.suite.headers}) {
      for (const SpecFile& file : *files)
        paths.push_back("../../../" + test_file_path(spec_, file));
    }
    Yaml& node = groups.children.emplace_back(group_settings(group));
    node.children.push_back(yaml_list("tests", paths));
    node.children.push_back(yaml_scalar("filter", group.suite.filter));
    if (group.gives_part_marks) node.children.push_back(yaml_scalar("partial", "true"));
  }

  void warn(const std::string& message) { handout_.warnings.push_back(spec_.id + ": " + message); }
  bool may_name(const Yaml& source) const { return ships_reference_ || is_bundled_node(source); }

  /// A generator or a rule can give the solution away as much as a reference can.
  bool may_name_sources_of_cases() const {
    return std::ranges::all_of(std::array{"generator", "valid"}, [&](const char* key) {
      return spec_.document.find(key) == nullptr || may_name(spec_.document.at(key));
    });
  }
  bool can_solve() const {
    return may_name_sources_of_cases() &&
           (!spec_.oracle.empty() || (spec_.reference && may_name(origin_of_reference())));
  }
  const Yaml& origin_of_reference() const {
    return spec_.document.at(spec_.document.find("reference") != nullptr ? "reference"
                                                                         : kPackageKey);
  }

  /// Whether `check` can judge cases that it draws itself.
  bool can_draw() const {
    return can_solve() || (spec_.needs_no_reference() && may_name_sources_of_cases());
  }

  Yaml without_paths(Yaml node) {
    const auto is_path = [](const Yaml& one) { return contains(one.scalar, "/"); };
    if (is_path(node) && node.key == "command") node.scalar = fs::path(node.scalar).filename();
    for (Yaml& child : node.children) child = without_paths(child);
    if (std::erase_if(node.children, is_path) > 0)
      warn("a flag under `toolchains` has a path, so it is left out");
    return node;
  }

  /// How the handout's spec names a source: inside the program, or as a copy beside it.
  std::string source_name(const Yaml& node, const SpecFile& file, const std::string& role) {
    if (is_bundled_node(node)) return SpecFiles::resolve(node, node.text());
    std::string name = spec_.id + "_" + prefix_ + role + fs::path(file.name).extension().string();
    handout_.files[folder_ + name] = file.content;
    return name;
  }

  /// `check` gets copies of its own, so that it too ignores a student's changes to them.
  void add_support() {
    std::set<std::string> languages;
    for (const SupportFile& file : spec_.support) {
      for (const std::string& language : file.languages)
        handout_.files[fmt::format("{}support/{}/{}", folder_, language, file.name)] = file.content;
      languages.insert(file.languages.begin(), file.languages.end());
    }
    Yaml folders = yaml_map("support");
    for (const std::string& language : languages)
      folders.children.push_back(yaml_scalar(language, "support/" + language));
    if (!languages.empty()) add(std::move(folders));
  }

  void add_sources_of_cases() {
    const Yaml& source = spec_.document;
    if (spec_.validity_rule)
      add(yaml_scalar("valid", source_name(source.at("valid"), *spec_.validity_rule, "valid")));
    if (!spec_.generator) return;
    const Yaml& written = source.at("generator");
    const std::string name = source_name(written.is_map() ? written.at("source") : written,
                                         *spec_.generator, "generator");
    add(yaml_map("generator",
                 {yaml_scalar("source", name), yaml_list("kinds", spec_.generator_kinds)}));
  }

  void add_sources() {
    const Yaml& source = spec_.document;
    if (can_draw()) add_sources_of_cases();
    if (source.find("oracle") != nullptr) return;
    add(yaml_scalar(
        "reference",
        can_solve() ? source_name(origin_of_reference(), *spec_.reference, "reference") : "none"));
    if (spec_.checker) {
      if (!can_solve() && spec_.reference &&
          contains(spec_.checker->content, trim(spec_.reference->content))) {
        source.at("checker").fail(
            "students get the checker, and this one holds the reference; "
            "keep them in two files, or pass --ship-reference");
      }
      add(yaml_scalar("checker", source_name(source.at("checker"), *spec_.checker, "checker")));
    }
    if (can_solve() && !spec_.wrong_solutions.empty()) add_wrong_methods();
  }

  void add_wrong_methods() {
    Yaml methods = yaml_map("wrong_methods");
    std::size_t index = 0;
    for (const Yaml& method : spec_.document.at("wrong_methods").entries()) {
      std::vector<std::string> names;
      for (const Yaml& source : method.at("source").items()) {
        const SpecFile& file = spec_.wrong_solutions.at(index++).source;
        if (may_name(source))
          names.push_back(source_name(source, file, fmt::format("wrong{}", index)));
      }
      if (names.empty()) continue;
      methods.children.push_back(yaml_map(
          method.key, {yaml_list("source", names), method.at("habit"), method.at("hint")}));
    }
    if (!methods.children.empty()) add(std::move(methods));
  }

  Yaml case_file(const std::string& key, const std::string& stem,
                 const std::vector<FixedCase>& cases) {
    std::string name = prefix_ + stem + ".cases";
    for (int copy = 2; handout_.files.contains(folder_ + name); ++copy)
      name = fmt::format("{}{}.{}.cases", prefix_, stem, copy);
    std::string& text = handout_.files[folder_ + name] = kCaseFileStart;
    for (const FixedCase& one : cases) text += case_file_entry(spec_.instance, spec_.answer, one);
    return yaml_map(key, {yaml_scalar("case_file", name)});
  }

  /// Drawn recipes as recipes, and fixed ones as case files. `made` is what they gave here.
  Yaml recipes(const std::string& key, const std::vector<Recipe>& read,
               const std::function<const Cases&()>& made, const std::string& stem,
               bool shows_inputs) {
    Yaml kept = yaml_map(key);
    for (Recipe recipe : read) {
      // A validity rule may have cut a default recipe short.
      if (recipe.is_default && (spec_.has_validity_rule() || spec_.has_preconditions()))
        recipe.count = std::min<std::size_t>(
            recipe.count, std::ranges::count(made(), recipe.name, &Case::recipe));
      if (recipe.kind != Recipe::Kind::fixed && recipe.count > 0)
        kept.children.push_back(recipe_as_yaml(recipe, spec_.instance));
      if (recipe.fixed.empty()) continue;
      if (shows_inputs) kept.children.push_back(case_file(recipe.name, stem, recipe.fixed));
      lacks_cases_ |= !shows_inputs;
    }
    return kept;
  }

  /// The group's `cases`, which is empty if none can be shipped.
  Yaml cases_of(std::size_t index) {
    const GroupSpec& group = spec_.groups[index];
    const bool is_public =
        (function_ != nullptr ? *function_ : group).visibility == Visibility::everything;
    if (group.growth && !can_draw() &&
        (spec_.generator || spec_.has_validity_rule() || spec_.has_preconditions())) {
      warn(
          fmt::format("`{}` needs the generator, the validity rule or the reference, so without "
                      "--ship-reference "
                      "it is left out",
                      group.name));
      return yaml_map("cases");
    }
    if (can_draw() || (is_public && group.growth)) {
      Yaml kept = recipes(
          "cases", group.recipes, [&]() -> const Cases& { return problem_.cases(index); },
          group.name, is_public);
      if (!is_public && kept.children.size() < group.recipes.size()) {
        warn(fmt::format("`{}` shows its verdict only, so its fixed cases are left out",
                         group.name));
      }
      return kept;
    }
    if (!is_public) {
      warn(fmt::format("`{}` shows its verdict only, so without the reference it is left out",
                       group.name));
      return yaml_map("cases");
    }
    const std::vector<FixedCase> cases = cases_to_ship(problem_, index);
    if (const std::size_t all = problem_.cases(index).size(); cases.size() < all) {
      lacks_cases_ = true;
      warn(fmt::format("`{}` has {} of its {} in the handout, to keep it small", group.name,
                       cases.size(), counted(all, "case")));
    }
    return cases.empty() ? yaml_map("cases")
                         : yaml_map("cases", {case_file(group.name, group.name, cases)});
  }

  void add_groups(const std::vector<Example>& examples) {
    Yaml groups = yaml_map("groups");
    for (std::size_t index = 0; index < spec_.groups.size(); ++index) {
      const GroupSpec& group = spec_.groups[index];
      if (group.test_data != nullptr) continue;
      if (group.has_tests()) {
        add_suite_group(group, groups);
        continue;
      }
      const Yaml cases =
          group.visibility == Visibility::nothing ? yaml_map("cases") : cases_of(index);
      lacks_cases_ |= cases.children.empty();
      if (cases.children.empty()) continue;
      Yaml node = group_settings(group);
      if (group.growth)
        node.children.push_back(
            yaml_map("growth", {yaml_scalar("bound", group.growth->bound),
                                yaml_scalar("up_to", std::to_string(std::max<std::int64_t>(
                                                         group.growth->counted_up_to, 1)))}));
      // Without the reference, drawn cases are shipped as fixed ones, whose shares would differ.
      const auto is_fixed = [](const Recipe& one) { return one.kind == Recipe::Kind::fixed; };
      if (group.gives_part_marks && (can_draw() || std::ranges::all_of(group.recipes, is_fixed)))
        node.children.push_back(yaml_scalar("partial", "true"));
      node.children.push_back(cases);
      groups.children.push_back(std::move(node));
    }
    if (spec_.package) add_package_groups(groups);
    if (groups.children.empty() && function_ == nullptr)
      groups.children.push_back(examples_group(examples));
    add(std::move(groups));
  }

  void add_package_groups(Yaml& groups) {
    lacks_cases_ = true;
    // A result without points would not list its groups.
    groups.children.push_back(
        yaml_map("sample", {yaml_scalar("points", groups.children.empty() ? "1" : "0")}));
    groups.children.push_back(yaml_scalar("secret", "none"));
  }

  Yaml examples_group(const std::vector<Example>& examples) {
    if (examples.empty()) refuse_all_hidden();
    warn("no group can be handed out, so `check` runs only the examples");
    std::vector<FixedCase> cases;
    cases.reserve(examples.size());
    for (const Example& example : examples) cases.push_back({example.instance, example.answer});
    return yaml_map("practice", {yaml_scalar("points", "1"),
                                 yaml_map("cases", {case_file("examples", "practice", cases)})});
  }

  FileSet& handout_;
  const Problem& problem_;
  const Spec& spec_;
  bool ships_reference_;
  const GroupSpec* function_;
  std::string folder_;
  std::string prefix_;  ///< of the files of one function among several
  Yaml document_ = yaml_map("");
  bool lacks_cases_ = false;
};

}  // namespace

PublicSpec add_public_spec(FileSet& handout, const Problem& problem,
                           const std::vector<Example>& examples, bool ships_reference) {
  const Spec& spec = problem.spec();
  if (is_plain_bundled(spec)) return {spec.id, false, toolchains_of(spec)};
  return PublicSpecWriter(handout, problem, ships_reference).write(examples);
}

}  // namespace algograde

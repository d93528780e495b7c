#include "harness/problem/spec/fixed_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/data_json.hpp"
#include "harness/problem/forms/instance_text.hpp"
#include "harness/problem/model/violation.hpp"
#include "harness/problem/spec/case_file.hpp"

namespace algograde {
namespace {

class FixedCaseReader {
 public:
  FixedCaseReader(const Spec& spec, SpecFiles& files) : spec_(spec), files_(files) {}

  std::vector<FixedCase> cases;

  void add(const Yaml& origin, const std::string& source, const CaseText& text) {
    const SpecFiles::CaseForm* earlier = files_.earlier_form_at(origin);
    const InstanceShape& shape = earlier != nullptr ? earlier->shape : spec_.instance;
    FixedCase one{.source = text.line > 1 || text.is_json ? fmt::format("{}:{}", source, text.line)
                                                          : source};
    try {
      const Instance instance = text.is_json
                                    ? parse_json_instance(shape, text.input, printable(one.source))
                                    : parse_instance(shape, text.input, source, text.line);
      one.instance = spec_.instance.joined(shape.split(instance));
      if (earlier != nullptr && violation_in(spec_.instance, one.instance)) return;
      cases.push_back(one);
      if (!text.answer) return;
      const bool is_wrapped = spec_.instance.repeats() && !shape.repeats();
      const Answer answer = read_answer(is_wrapped ? spec_.answer.item() : spec_.answer, shape,
                                        instance, text, one.source);
      cases.back().answer =
          rebased(spec_.answer, is_wrapped ? Answer(Items(1, answer)) : answer,
                  earlier != nullptr ? earlier->index_base : spec_.index_base, spec_.index_base);
    } catch (const InputError& error) {
      if (!files_.is_inherited(origin)) origin.fail(error.what());
    }
  }

  void add_folder(const Yaml& folder) {
    const std::vector<std::string> names = SpecFiles::list(folder);
    for (const std::string& name : names) {
      if (!lower_case(name).ends_with(".in")) continue;
      CaseText text{files_.read(folder, name).content};
      for (const char* extension : {"ans", "ANS", "out", "OUT"}) {
        const std::string file = name.substr(0, name.size() - 2) + extension;
        if (!text.answer && std::ranges::binary_search(names, file))
          text.answer = files_.read(folder, file).content;
      }
      add(folder, name, text);
    }
    if (cases.empty() && !files_.is_inherited(folder)) folder.fail("the folder has no .in files");
  }

 private:
  static Answer read_answer(const Type& type, const InstanceShape& shape, const Instance& instance,
                            const CaseText& text, const std::string& source) {
    const std::string place = fmt::format("the answer to {} cannot be read", printable(source));
    if (text.is_json) return parse_json(type, *text.answer, place);
    auto answer = parse_answer(type, shape, instance, *text.answer, Prompts::reject, Author::file);
    if (const auto* unreadable = std::get_if<Unreadable>(&answer))
      throw InputError(place + ". " + unreadable->reason);
    return std::get<Answer>(std::move(answer));
  }

  const Spec& spec_;
  SpecFiles& files_;
};

}  // namespace

bool has_fixed_cases(const Yaml& recipe) {
  return recipe.find("input") != nullptr || recipe.find("folder") != nullptr ||
         recipe.find("case_file") != nullptr;
}

std::vector<FixedCase> read_fixed_cases(const Yaml& recipe, const Spec& spec, SpecFiles& files) {
  FixedCaseReader reader(spec, files);
  if (const Yaml* inputs = recipe.find("input")) {
    recipe.allow_only({"input"});
    for (const Yaml& input : inputs->items()) reader.add(input, "input", {input.text()});
  } else if (const Yaml* file = recipe.find("case_file")) {
    recipe.allow_only({"case_file"});
    for (const CaseText& text : parse_case_file(*file, files.read(*file).content))
      reader.add(*file, file->text(), text);
  } else {
    recipe.allow_only({"folder"});
    reader.add_folder(recipe.at("folder"));
  }
  return std::move(reader.cases);
}

}  // namespace algograde

#include "harness/exam/drawing/question_reader.hpp"

#include <fmt/format.h>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/quantity_reader.hpp"
#include "harness/problem/spec/spec_files.hpp"
#include "harness/problem/spec/spec_reader.hpp"

namespace algograde {
namespace {

/// Of a compiled-in problem, which could judge a whole solution too.
bool asks_for_value_alone(const Spec& spec) {
  return !spec.oracle.empty() && spec.answer.is_scalar();
}

Spec with_whole_solutions(Spec spec) {
  if (asks_for_value_alone(spec)) spec.answer = load_spec(spec.oracle).answer;
  return spec;
}

/// A paper has one instance, and its answer goes into one cell of a sheet.
void require_fit_for_paper(const Yaml& problem, const Spec& spec) {
  if (!spec.is_plain())
    problem.fail(
        "a question needs a problem with one function or program, and no nodes, files, tests or "
        "package");
  if (spec.instance.repeats() || spec.instance.slots.empty())
    problem.fail("a question needs a problem with exactly one instance in an input");
  const Type& entry =
      spec.answer.is_scalar() || !spec.answer.is_flat() ? spec.answer : spec.answer.item();
  if (!spec.answer.is_flat() || entry.is(Type::Kind::boolean) || entry.is_line)
    problem.fail(
        "a question needs a problem whose answer is a number or a word, or a list of them");
  const auto is_used = [&](const SupportFile& file) {
    return contains(spec.checker->content, fs::path(file.name).stem().string());
  };
  if (spec.checker && std::ranges::any_of(spec.support, is_used))
    problem.fail("an exam keeps the checker for marking, so that may not use a support file");
}

std::optional<Yaml> exam_file_in(const std::string& folder) {
  const std::string path = (fs::path(folder) / "exam.yaml").string();
  std::optional<Yaml> file;
  std::error_code ignored;
  if (!path.starts_with(kBundledPrefix)) {
    if (fs::exists(path, ignored)) file = load_yaml(path);
  } else if (const auto text = find_bundled(path.substr(kBundledPrefix.size()))) {
    file = Yaml::parse(*text, path);
  }
  // A whole exam that lies beside a spec may well have this name too.
  if (!file || !file->is_map() || file->find("questions") != nullptr) return std::nullopt;
  check_format(*file, kExamSpecFormat);
  file->erase("format");
  std::vector<std::string> keys = exam_question_keys();
  keys.emplace_back("former_size");
  file->allow_only(keys);
  return file;
}

/// New `numbers` replace the ranges that were there, all but a fixed number or a share of another
/// field.
void lay_over(Yaml& settings, const Yaml& layer) {
  for (Yaml& entry : settings.children) {
    if (entry.key != "ranges" || !entry.is_map()) continue;
    const Yaml* ranges = layer.find("ranges");
    std::erase_if(entry.children, [&](const Yaml& range) {
      if (ranges != nullptr && ranges->find(range.key) != nullptr) return true;
      const bool is_share = range.is_map() && range.find("share_of") != nullptr;
      return layer.find("numbers") != nullptr && !is_share && range.kind != Yaml::Kind::scalar;
    });
  }
  settings.merge(layer);
}

Yaml settings_of(const Yaml& own, const Spec& spec, const Yaml& document, Edition edition) {
  const std::string general = "harness/exam/drawing/templates/question.yaml";
  Yaml settings = Yaml::parse(bundled(general), general);
  // The oracle's folder, that of a reference which the spec inherits, and the spec's own.
  std::vector<std::string> folders;
  if (!spec.oracle.empty())
    folders.push_back(std::string(kBundledPrefix) + "problems/" + spec.oracle);
  if (const Yaml* reference = spec.document.find("reference")) {
    folders.push_back(fs::path(reference->file).parent_path().string());
  }
  folders.push_back(fs::path(spec.document.file).parent_path().string());
  for (const std::string& folder : folders) {
    std::optional<Yaml> file = exam_file_in(folder);
    if (!file) continue;
    // A figure of `work` was chosen for the size that the first edition had.
    const Yaml* former = file->find("former_size");
    if (former != nullptr && (edition == Edition::first || own.find("work") != nullptr))
      file->merge(yaml_map("", {yaml_scalar("size", former->text())}));
    lay_over(settings, *file);
  }
  if (const Yaml* partial = document.find("partial")) settings.merge(yaml_map("", {*partial}));
  if (asks_for_value_alone(spec)) settings.merge(yaml_map("", {yaml_list("parts", {"value"})}));
  lay_over(settings, own);
  return settings;
}

/// A list among the labels is the rows' names. Without a `size`, there is a row for each name.
Yaml with_names_spelled_out(Yaml question) {
  const Yaml* labels = question.find("labels");
  if (labels != nullptr && labels->is_map()) {
    Yaml kept = *labels;
    if (const auto list = std::ranges::find_if(kept.children, &Yaml::is_list);
        list != kept.children.end()) {
      Yaml names = *list;
      names.key = "names";
      kept.children.erase(list);
      question.erase("labels");
      question.merge(yaml_map("", {kept, names}));
    }
  }
  const Yaml* names = question.find("names");
  if (names == nullptr || !names->is_list() || question.find("size") != nullptr) return question;
  Yaml size = yaml_scalar("size", std::to_string(names->children.size()));
  size.file = names->file;
  size.line = names->line;
  question.children.push_back(size);
  return question;
}

/// `- wis` is short for `- problem: wis`.
Yaml as_question(const Yaml& node) {
  if (node.is_map()) return with_names_spelled_out(node);
  Yaml question = {
      .kind = Yaml::Kind::map, .children = {node}, .file = node.file, .line = node.line};
  question.children[0].key = "problem";
  return question;
}

/// A statement is Markdown with its lines broken anywhere; a paper has plain paragraphs.
std::string as_paragraphs(const std::string& statement) {
  std::string text;
  for (const std::string_view line : split_lines(statement)) {
    const bool starts_paragraph = trim(line).empty() || line.starts_with("- ");
    if (!text.empty() && !text.ends_with('\n')) text += starts_paragraph ? '\n' : ' ';
    text += trim(line);
  }
  return replace_all(replace_all(text, "`", ""), "**", "");
}

std::vector<std::string> read_labels(const Yaml* given, const InstanceShape& shape,
                                     const Exam& exam) {
  std::vector<std::string> labels;
  for (const auto& [name, type] : shape.type.parts)
    labels.push_back(type.is_length ? exam.word("index") : name);
  if (given == nullptr) return labels;
  for (const Yaml& label : given->entries()) {
    labels[read_field_name(label, label.key, shape.type)] = label.text();
  }
  return labels;
}

std::string fingerprint_of(const QuestionSpec& made) {
  const Spec& spec = made.subject.spec();
  Hash hash = {made.question.problem, std::to_string(spec.index_base.first),
               std::to_string(made.question.work.value_or(-1))};
  for (const SlotRecipe& field : made.recipe.slots) {
    const Range gap = field.gap.value_or(Range{-1, -1});
    hash.add(fmt::format("{} {} {} {} {} {} {} {} {}", field.range.min, field.range.max,
                         static_cast<int>(field.distribution), static_cast<int>(field.order),
                         field.share_of.value_or(0), field.percent.min, field.percent.max, gap.min,
                         gap.max));
  }
  for (const Part& part : made.question.parts) {
    hash.add(part.ask).add(part.method).add(std::to_string(part.choices));
  }
  for (const auto& source : {spec.reference, spec.checker}) hash.add(source ? source->content : "");
  for (const auto& source : {spec.generator, spec.validity_rule}) {
    if (source) hash.add(source->content);
  }
  if (const auto& notation = made.question.notation)
    hash.add(fmt::format("{} {} {}", notation->first, notation->decimals,
                         join(notation->names ? *notation->names : Words(), " ")));
  return hash.hex();
}

}  // namespace

const std::vector<std::string>& exam_question_keys() {
  static const std::vector<std::string> keys = {
      "problem", "id",     "title",  "text",       "size",
      "numbers", "ranges", "work",   "points",     "parts",
      "prompts", "rules",  "labels", "index_base", "ties_in_input_order",
      "names",   "partial"};
  return keys;
}

std::vector<std::string> wrong_method_ids(const Subject& subject) {
  std::vector<std::string> ids;
  for (const WrongMethod& method : subject.judge().wrong_methods()) {
    if (std::ranges::count(ids, method.id) == 0) ids.push_back(method.id);
  }
  return ids;
}

QuestionSpec read_question(const Yaml& node, const Yaml& document, ExamSpec& exam) {
  const Exam& heading = exam.heading;
  const std::size_t number = exam.questions.size() + 1;
  const Yaml own = as_question(node);
  own.allow_only(exam_question_keys());
  Spec spec = load_spec(own.at("problem"));
  require_fit_for_paper(own.at("problem"), spec);
  const std::unique_ptr<const Judge> judge = make_judge(spec);
  if (!judge->can_solve()) {
    own.at("problem").fail("this copy of the problem has no reference solution to make a key with");
  }
  const Yaml settings = settings_of(own, spec, document, heading.edition);
  const Yaml* base =
      (settings.find("index_base") != nullptr ? settings : document).find("index_base");
  const IndexBase notation =
      read_notation(settings, spec, base != nullptr ? base->integer(0, 1) : spec.index_base.first);
  if (judge->knows_method()) spec.index_base = {notation.first};
  if ((notation.names || notation.first != spec.index_base.first) &&
      settings.find("text") == nullptr) {
    exam.warnings.push_back(fmt::format(
        "question {} prints the statement of `{}`, which may count from {}; give it a `text`",
        number, spec.id, spec.index_base.first));
  }

  const auto text_or = [&](const char* key, const std::string& usual) {
    return settings.find(key) != nullptr ? settings.at(key).text() : usual;
  };
  Question question = {
      .id = text_or("id", ""),
      .problem = asks_for_value_alone(spec) ? spec.oracle : spec.id,
      .title = text_or("title", spec.title),
      .text = text_or("text", heading.is_markdown ? spec.statement : as_paragraphs(spec.statement)),
      .labels = read_labels(settings.find("labels"), spec.instance, heading),
      .copy = copy_of(spec)};
  if (notation.first != spec.index_base.first || notation.names || notation.decimals > 0)
    question.notation = notation;
  if (!question.id.empty() && !is_identifier(question.id)) {
    settings.at("id").fail("an id starts with a letter and has letters, digits and _");
  }
  Subject subject(with_whole_solutions(spec), question.notation);
  for (const WrongMethod& method : subject.judge().wrong_methods()) {
    question.methods.try_emplace(method.id, MethodNote{method.habit, method.hint});
  }
  if (subject.rules() != nullptr) {
    question.measure = subject.rules()->measure;
  } else if (spec.answer.length.is_counted()) {
    question.measure = "the number of entries in the reference's answer";
  }
  if (const Yaml* work = settings.find("work")) {
    if (question.measure.empty()) work->fail("this problem has no measure of work but its size");
    question.work = work->integer(0, 1000);
  }
  question.parts = read_parts(settings, own, subject, heading);

  QuestionSpec made = {
      .question = std::move(question),
      .subject = std::move(subject),
      .recipe = read_exam_recipe(settings, spec, notation),
      .total =
          notation.decimals > 0 ? std::optional(power_of_ten(notation.decimals)) : std::nullopt,
      .place =
          fmt::format("{}:{}: question {} ({})", printable(node.file), node.line, number, spec.id)};
  if (const Yaml* methods = settings.find("ties_in_input_order")) {
    const std::vector<std::string> ids = wrong_method_ids(made.subject);
    for (const Yaml& id : methods->items()) made.ties_in_input_order.insert(ids[id.choice(ids)]);
  }
  made.question.fingerprint = fingerprint_of(made);
  return made;
}

}  // namespace algograde

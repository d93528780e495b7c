#include "harness/exam/papers/question_view.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/latex_picture.hpp"
#include "harness/problem/compiled/svg.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

Json labelled_row(const Json& label, const Words& cells) {
  return {{"label", label}, {"cells", cells}};
}

std::string cell_text(const Type& type, const Data& value, const IndexBase& notation) {
  if (notation.decimals > 0 && value.is_integer()) return notation.amount(value.integer());
  if (type.is(Type::Kind::text)) return value.text();
  return type.is(Type::Kind::real) ? exact_decimal(value.real()) : literal_of(type, value);
}

/// Adds a list to a table under its positions: as one row, as a row for each field of its records,
/// or as the rows of a matrix.
void add_rows(Json& table, const std::string& label, const Type& list, const Data& items,
              const IndexBase& base, const Wording& wording) {
  const Type& item = list.item();
  const bool is_matrix = item.is(Type::Kind::list) && !item.length.is_free() && items.size() > 0;
  const bool is_split = item.is(Type::Kind::record);
  const std::size_t width = is_matrix ? items[0].size() : items.size();
  for (std::size_t row = 0; row < (is_matrix  ? items.size()
                                   : is_split ? item.parts.size()
                                              : 1);
       ++row) {
    Words cells(width);
    for (std::size_t at = 0; at < width; ++at)
      cells[at] = is_matrix  ? cell_text(item.item(), items[row][at], base)
                  : is_split ? cell_text(item.parts[row].type, items[at][row], base)
                             : cell_text(item, items[at], base);
    table["rows"].push_back(labelled_row(
        is_split ? Wording::plain(item.parts[row].name)
                 : wording.text(is_matrix ? label + " " + base.name(row) : label, Flow::in_line),
        cells));
  }
  for (std::size_t at = table["head"]["cells"].size(); at < width; ++at)
    table["head"]["cells"].push_back(base.name(at));
  table["width"] = std::max<std::size_t>(width, 1);
}

/// Lists of one length are the rows of one table. The rest are `facts`.
void add_instance(Json& view, const Question& question, const Subject& subject,
                  const Instance& instance, const Wording& wording) {
  const Spec& spec = subject.spec();
  const auto label = [&](std::size_t field) {
    return wording.text(question.labels.at(field), Flow::in_line);
  };
  const Type& record = spec.instance.type;
  std::map<std::pair<std::size_t, std::size_t>, Json> tables;
  for (std::size_t f = 0; f < record.parts.size(); ++f) {
    const Type& type = record.parts[f].type;
    if (type.is_length) continue;
    if (!type.is(Type::Kind::list)) {
      view["facts"].push_back(
          {{"label", label(f)}, {"fact", cell_text(type, instance[f], subject.notation())}});
      continue;
    }
    const bool may_share = type.length.named && !type.item().is(Type::Kind::list);
    const std::size_t length =
        may_share ? record.find(spec.instance.slots[type.length.named->slot].name).value_or(f) : f;
    Json& table = tables[{length, instance[f].size()}];
    if (table.is_null())
      table["head"] =
          labelled_row(length != f ? label(length) : Wording::plain(wording.word("index")), {});
    add_rows(table, question.labels.at(f), type, instance[f], subject.notation(), wording);
  }
  for (auto& [length, table] : tables) view["tables"].push_back(std::move(table));
}

/// What was drawn is plain text, but a fixed question's answers are the instructor's own.
Json answer_view(const Question& question, const std::string& answer, const Wording& wording) {
  return question.is_fixed() ? wording.text(answer, Flow::in_line) : Wording::plain(answer);
}

/// In millimetres. The written parts of a fixed question share most of its page.
std::ptrdiff_t box_height(const Question& question, const Part& part) {
  constexpr std::ptrdiff_t kLine = 7;
  constexpr std::ptrdiff_t kFewLines = 30;
  constexpr std::ptrdiff_t kMostOfAPage = 120;
  if (part.form != AnswerForm::by_hand) return kLine;
  const std::ptrdiff_t boxes = std::ranges::count(question.parts, AnswerForm::by_hand, &Part::form);
  return question.is_fixed() ? std::max(kMostOfAPage / boxes, kFewLines) : kFewLines;
}

Json part_view(const Question& question, std::size_t position, const PartKey& key,
               const Wording& wording) {
  const Part& part = question.parts[position];
  Json options = Json::array();
  for (std::size_t i = 0; i < key.options.size(); ++i) {
    options.push_back(
        {{"choice", option_letter(i)}, {"option", answer_view(question, key.options[i], wording)}});
  }
  const std::string prompt = prompt_of(part, key);
  return {{"letter", prompt.empty() ? "" : part_letter(position)},
          {"prompt", wording.text(prompt, Flow::in_line)},
          {"worth", wording.points(part.points)},
          {"box", box_height(question, part)},
          {"has_options", !key.options.empty()},
          {"options", std::move(options)}};
}

Json step_table_view(Table& table) {
  Json rows = Json::array();
  for (std::vector<Table::Cell>& row : table.rows) {
    Json& cells = rows.emplace_back(Json::array());
    // A plain cell is its text alone, which spares an object for most of a key's data.
    for (auto& [text, chosen] : row) {
      cells.push_back(chosen ? Json{{"chosen", std::move(text)}} : Json(std::move(text)));
    }
  }
  return {{"width", table.header.size()}, {"header", table.header}, {"rows", std::move(rows)}};
}

}  // namespace

Json question_view(const Question& question, std::size_t number, const Subject& subject,
                   const Variant& variant, const Wording& wording) {
  Json view = {{"number", number},
               {"title", question.title},
               {"worth", wording.points(question.points())},
               {"text", wording.text(question.is_fixed() ? variant.input : question.text,
                                     Flow::paragraphs)}};
  if (!question.is_fixed())
    add_instance(view, question, subject, subject.instance_of(variant), wording);
  for (std::size_t p = 0; p < question.parts.size(); ++p) {
    view["parts"].push_back(part_view(question, p, variant.parts[p], wording));
  }
  return view;
}

void add_answers(Json& view, const Question& question, const Variant& variant,
                 const Wording& wording) {
  for (std::size_t p = 0; p < question.parts.size(); ++p) {
    const PartKey& key = variant.parts[p];
    Json& part = view["parts"][p];
    const bool is_model = question.is_fixed() && key.options.empty();
    part["answer"] = is_model ? wording.text(key.answer, Flow::paragraphs)
                              : answer_view(question, key.answer, wording);
    part["is_model"] = is_model;
    if (!key.options.empty()) part["right_choice"] = expected_entry(key);
  }
  view["has_mistakes"] = !variant.mistakes.empty();
  for (const auto& [method, answer, value] : variant.mistakes) {
    view["mistakes"].push_back(
        {{"method", method}, {"gives", answer}, {"value", value ? write_number(*value) : ""}});
  }
}

Json steps_view(const Subject& subject, const Variant& variant) {
  Json steps = Json::array();
  for (Step& step : subject.judge().lesson(subject.instance_of(variant)).value_or(Lesson())) {
    steps.push_back({{"title", std::move(step.title)},
                     {"text", std::move(step.text)},
                     {"table", step.table ? step_table_view(*step.table) : Json()},
                     {"svg", step.picture ? to_svg(*step.picture) : ""},
                     {"latex", step.picture ? picture_as_latex(*step.picture) : ""}});
  }
  return steps;
}

}  // namespace algograde

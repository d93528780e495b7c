#include "harness/exam/papers/question_view.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/latex.hpp"
#include "harness/problem/compiled/svg.hpp"
#include "harness/problem/model/literal.hpp"

namespace algograde {
namespace {

Json labelled_row(const std::string& label, const Words& cells) {
  return {{"label", label}, {"cells", cells}};
}

std::string cell_text(const Type& type, const Data& value) {
  if (type.is(Type::Kind::text)) return value.text();
  return type.is(Type::Kind::real) ? exact_decimal(value.real()) : literal_of(type, value);
}

/// Adds a list to a table under its positions: as one row, as a row for each field of its records,
/// or as the rows of a matrix.
void add_rows(Json& table, const std::string& label, const Type& list, const Data& items,
              IndexBase base) {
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
      cells[at] = is_matrix  ? cell_text(item.item(), items[row][at])
                  : is_split ? cell_text(item.parts[row].type, items[at][row])
                             : cell_text(item, items[at]);
    table["rows"].push_back(labelled_row(is_matrix  ? label + " " + base.name(row)
                                         : is_split ? item.parts[row].name
                                                    : label,
                                         cells));
  }
  for (std::size_t at = table["head"]["cells"].size(); at < width; ++at)
    table["head"]["cells"].push_back(base.name(at));
  table["width"] = std::max<std::size_t>(width, 1);
}

/// Lists of one length are the rows of one table. The rest are `facts`.
void add_instance(Json& view, const Question& question, const Spec& spec,
                  const Instance& instance) {
  const Type& record = spec.instance.type;
  std::map<std::pair<std::size_t, std::size_t>, Json> tables;
  for (std::size_t f = 0; f < record.parts.size(); ++f) {
    const Type& type = record.parts[f].type;
    if (type.is_length) continue;
    if (!type.is(Type::Kind::list)) {
      view["facts"].push_back(
          {{"label", question.labels.at(f)}, {"fact", cell_text(type, instance[f])}});
      continue;
    }
    const bool may_share = type.length.named && !type.item().is(Type::Kind::list);
    const std::size_t length =
        may_share ? record.find(spec.instance.slots[type.length.named->slot].name).value_or(f) : f;
    Json& table = tables[{length, instance[f].size()}];
    if (table.is_null())
      table["head"] = labelled_row(length != f ? question.labels.at(length) : "index", {});
    add_rows(table, question.labels.at(f), type, instance[f], spec.index_base);
  }
  for (auto& [length, table] : tables) view["tables"].push_back(std::move(table));
}

Json part_view(const Part& part, std::size_t position, const PartKey& key) {
  Json options = Json::array();
  for (std::size_t i = 0; i < key.options.size(); ++i) {
    options.push_back({{"choice", option_letter(i)}, {"option", key.options[i]}});
  }
  return {{"letter", part_letter(position)},
          {"prompt", prompt_of(part, key) + (key.options.empty() ? "" : " Choose one.")},
          {"worth", points_in_words(part.points)},
          {"is_prose", part.form == AnswerForm::by_hand},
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

std::string points_in_words(Points points) {
  return write_number(in_points(points)) + (points == kOnePoint ? " point" : " points");
}

std::vector<std::string> paragraphs_of(const std::string& text) {
  std::vector<std::string> paragraphs;
  for (const std::string_view line : split_lines(text)) {
    if (!trim(line).empty()) paragraphs.emplace_back(trim(line));
  }
  return paragraphs;
}

Json question_view(const Question& question, std::size_t number, const Subject& subject,
                   const Variant& variant) {
  Json view = {{"number", number},
               {"title", question.title},
               {"worth", points_in_words(question.points())},
               {"paragraphs", paragraphs_of(question.text)}};
  add_instance(view, question, subject.spec(), subject.instance_of(variant));
  for (std::size_t p = 0; p < question.parts.size(); ++p) {
    view["parts"].push_back(part_view(question.parts[p], p, variant.parts[p]));
  }
  return view;
}

void add_answers(Json& view, const Question& question, const Variant& variant) {
  for (std::size_t p = 0; p < question.parts.size(); ++p) {
    const PartKey& key = variant.parts[p];
    Json& part = view["parts"][p];
    part["answer"] = key.answer;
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

#include "harness/exam/papers/question_view.hpp"

#include "harness/base/support/text.hpp"
#include "harness/exam/drawing/part_keys.hpp"
#include "harness/exam/drawing/written.hpp"
#include "harness/exam/papers/latex.hpp"
#include "harness/problem/compiled/svg.hpp"

namespace algograde {
namespace {

Json labelled_row(const std::string& label, const Words& cells) {
  return {{"label", label}, {"cells", cells}};
}

/// Columns of one length are the rows of one table, under their positions. The rest are `facts`.
void add_instance(Json& view, const Question& question, const Spec& spec,
                  const Instance& instance) {
  const InstanceShape& shape = spec.instance;
  std::map<std::pair<std::size_t, std::size_t>, Json> tables;
  for (std::size_t f = 0; f < shape.fields.size(); ++f) {
    const Field& field = shape.fields[f];
    const Column& column = instance.column(f);
    const std::string& label = question.labels.at(f);
    if (shape.is_length(f)) continue;
    if (field.kind == FieldKind::number || field.kind == FieldKind::text) {
      const std::string text = field.length ? field.text_of(column) : std::to_string(column[0]);
      view["facts"].push_back({{"label", label}, {"fact", text}});
      continue;
    }
    Words positions(column.size()), cells(column.size());
    for (std::size_t row = 0; row < column.size(); ++row) {
      positions[row] = spec.index_base.name(row);
      cells[row] =
          field.kind == FieldKind::words ? field.word_of(column[row]) : std::to_string(column[row]);
    }
    Json& table = tables[{field.length->field, column.size()}];
    table["head"] = labelled_row(question.labels.at(field.length->field), positions);
    table["width"] = std::max<std::size_t>(column.size(), 1);
    table["rows"].push_back(labelled_row(label, cells));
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
  for (Step& step : subject.oracle().lesson(subject.instance_of(variant)).value_or(Lesson())) {
    steps.push_back({{"title", std::move(step.title)},
                     {"text", std::move(step.text)},
                     {"table", step.table ? step_table_view(*step.table) : Json()},
                     {"svg", step.picture ? to_svg(*step.picture) : ""},
                     {"latex", step.picture ? picture_as_latex(*step.picture) : ""}});
  }
  return steps;
}

}  // namespace algograde

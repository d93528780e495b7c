#include "harness/execution/running/file_runs.hpp"

#include <fmt/format.h>
#include "harness/base/support/text.hpp"
#include "harness/problem/forms/text_writer.hpp"

namespace algograde {

FileRuns::FileRuns(const Spec& spec, const Executable& executable) : spec_(spec) {
  while (sessions_.size() < spec.runs.size()) sessions_.emplace_back(executable);
}

std::size_t FileRuns::starts() const {
  std::size_t most = 0;
  for (const Session& session : sessions_) most = std::max(most, session.starts());
  return most;
}

/// A field that is not bytes is given in its text form.
std::string FileRuns::bytes_of(const Items& values, std::size_t value) const {
  const std::vector<Field>& fields = spec_.instance.type.parts;
  if (value >= fields.size() || fields[value].type.is_bytes) return values[value].text();
  return write_text(fields[value].type, values[value], Digits::exact);
}

Words FileRuns::arguments_of(const RunSpec& run, const Items& values) const {
  Words arguments;
  for (const ArgumentSpec& argument : run.arguments) {
    arguments.push_back(argument.field ? bytes_of(values, *argument.field) : argument.text);
    if (argument.field) arguments.back().pop_back();  // its line end
  }
  return arguments;
}

Run FileRuns::run(const Instance& instance, const RunLimits& limits) {
  constexpr std::size_t kMostPrintsKept = 4096;
  Items values = instance.items();
  Run all;
  for (std::size_t index = 0; index < spec_.runs.size(); ++index) {
    const RunSpec& wanted = spec_.runs[index];
    ProgramStart start{arguments_of(wanted, values)};
    for (const RunSpec::File& file : wanted.reads)
      start.files[file.name] = bytes_of(values, file.value);
    Run run = sessions_[index].run_program(wanted.input ? bytes_of(values, *wanted.input) : "",
                                           limits, &start);
    run.add_usage_of(all, limits);
    run.printed.insert(0, all.printed);
    all = std::move(run);
    Words command = {"PROGRAM"};
    for (const std::string& argument : start.arguments) command.push_back(shell_quote(argument));
    all.command = excerpt(join(command, " "), 200);
    if (all.ending != Ending::finished) return all;
    for (const RunSpec::File& file : wanted.writes) {
      std::optional<std::string> bytes = sessions_[index].scratch().read(file.name);
      if (!bytes) {
        all.answer = Unreadable{fmt::format("It did not write the file `{}`.", file.name)};
        return all;
      }
      values.emplace_back(std::move(*bytes));
    }
    if (wanted.prints) values.emplace_back(all.output);
    if (&wanted == &spec_.runs.back() && spec_.document.find("answer") != nullptr) break;
    // What else it printed is debug output.
    if (!wanted.prints) all.printed += all.output.substr(0, kMostPrintsKept);
    all.output.clear();
  }
  all.command.clear();
  all.answer = Answer(Items(values.begin() + std::ssize(spec_.instance.type.parts), values.end()));
  return all;
}

}  // namespace algograde

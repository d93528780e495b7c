#include "harness/base/support/bundled.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/terminal.hpp"

namespace algograde {
namespace {

struct SchemaFlags {
  std::string kind;
};

std::vector<std::string> schema_kinds() {
  std::vector<std::string> kinds;
  for (const BundledFile& file : bundled_below("schemas")) {
    kinds.emplace_back(file.path.substr(0, file.path.find('.')));
  }
  return kinds;
}

ExitStatus run_schema(const SchemaFlags& flags) {
  const auto schema = find_bundled("schemas/" + lower_case(flags.kind) + ".schema.json");
  if (!schema) {
    throw InputError("there is no schema `" + excerpt(flags.kind) + "`; choose one of " +
                     join(schema_kinds(), ", "));
  }
  print_output(*schema);
  return ExitStatus::passed;
}

}  // namespace

void add_schema(CommandLine& line) {
  auto [command, flags] = line.add("schema", "Print a JSON Schema, for completion in an editor",
                                   "  algograde schema spec > spec.schema.json", run_schema);
  command.add_option("KIND", flags.kind, "One of " + join(schema_kinds(), ", "))->required();
}

}  // namespace algograde

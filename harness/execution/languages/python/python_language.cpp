#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/bans.hpp"
#include "harness/execution/languages/diagnostics.hpp"
#include "harness/execution/languages/language.hpp"

namespace algograde {
namespace {

constexpr std::string_view kPythonKeywords =
    "False None True and as assert async await break class continue def del elif else except "
    "finally "
    "for from global if import in is lambda nonlocal not or pass raise return try while with yield";

constexpr std::array<Clue, 7> kPythonClues = {{
    {"IndexError", kOutOfRange},
    {"RecursionError", kStackOverflow},
    {"'NoneType'", "None is used where a value is needed."},
    {"ZeroDivisionError", kDivision},
    {"EOFError", "The code reads past the end of its input."},
    {"FileNotFound", kMissingFile},
    {"KeyError", "A key is not in the dictionary."},
}};

std::string_view python_driver(const char* name) {
  return bundled(std::string("harness/execution/languages/python/drivers/") + name);
}

std::string module_of(const SpecFile& file) {
  return replace_all(replace_all(fs::path(file.name).replace_extension().string(), "/__init__", ""),
                     "/", ".");
}

/// The source is UTF-8 by now, whatever encoding a comment in its first two lines names.
std::string without_coding_line(std::string source) {
  for (std::size_t start = 0, line = 0; line < 2 && start < source.size(); ++line) {
    const std::size_t end = std::min(source.find('\n', start), source.size());
    const std::string text = source.substr(start, end - start);
    if (trim(text).starts_with('#'))
      source.replace(start, text.size(), replace_all(text, "coding", "Coding"));
    start = end + 1;
  }
  return source;
}

/// A record is a tuple, unless one of the course's modules has its class.
std::string python_type(const Type& type, const Signature& signature) {
  if (type.is_bytes) return "bytes";
  if (type.is_linked) return fmt::format("Optional[{}]", type.item().declared);
  if (type.is_scalar())
    return std::array{"int", "float", "bool", "str"}[static_cast<std::size_t>(type.kind)];
  if (signature.file_defining(type) != nullptr) return type.declared;
  Words parts;
  for (const Field& part : type.parts) parts.push_back(python_type(part.type, signature));
  return fmt::format("{}[{}]",
                     type.is(Type::Kind::list)     ? "list"
                     : type.is(Type::Kind::record) ? "tuple"
                                                   : "Optional",
                     join(parts, ", "));
}

std::string python_function(const Signature& original, const std::string& name, bool is_method) {
  const Signature signature = with_names_for(original, kPythonKeywords);
  Words parameters(is_method ? 1 : 0, "self");
  for (const auto& [own_name, type] : signature.parameters)
    parameters.push_back(fmt::format("{}: {}", own_name, python_type(type, signature)));
  return fmt::format("def {}({}) -> {}", name.empty() ? signature.name : name,
                     join(parameters, ", "),
                     signature.returns_nothing() || signature.is_class()
                         ? "None"
                         : python_type(signature.result, signature));
}

/// For a course that has no class of its own for them.
std::string node_class(const Type& node) {
  Words parameters = {"self"};
  std::string body;
  for (const auto& [name, type] : node.parts) {
    parameters.push_back(name + "=None");
    body += fmt::format("        self.{0} = {0}\n", name);
  }
  return fmt::format("\n\nclass {}:\n    def __init__({}):\n{}", node.declared,
                     join(parameters, ", "), body);
}

class PythonBuild {
 public:
  explicit PythonBuild(const Workshop& workshop)
      : workshop_(workshop),
        request_(workshop.request()),
        signature_(with_names_for(request_.signature, kPythonKeywords)) {
    provide_driver("driver.py");
    provide_driver("algograde_errors.py");
    provide_driver("algograde_module.py");
    provide_driver("algograde_moves.py");
    provide_driver("algograde_values.py");
    if (signature_.is_class()) provide_driver("algograde_objects.py");
    if (!request_.bans.empty()) provide_driver("algograde_bans.py");
    for (const SpecFile& file : request_.sources.companions) {
      if (workshop.course_file_for(file.name) == nullptr)
        write_file(workshop.source_folder() / file.name, without_coding_line(file.content));
    }
  }

  BuildResult run() const {
    const fs::path primary = workshop_.source_folder() / request_.sources.primary.name;
    Hash all{request_.sources.primary.name, request_.sources.primary.content};
    for (const SpecFile& file : request_.sources.companions) all.add(file.name).add(file.content);
    if (!request_.bans.empty()) {
      all.add(join(request_.bans, " ")).add(python_driver("algograde_bans.py"));
      for (const SpecFile& file : signature_.support) all.add(file.name);
    }
    const ToolRun inspection =
        run_once("inspect", primary, all.add(signature_.is_class() ? "class" : "").hex());
    if (!inspection.succeeded)
      return workshop_.first_error(inspection, [&] {
        write_file(workshop_.build_folder() / "empty.py", "");
        return run_tool(
                   start(workshop_.launch({}), "inspect", workshop_.build_folder() / "empty.py"))
            .succeeded;
      });
    for (const std::string_view line : split_lines(inspection.output)) {
      // "banned NAME FILE:LINE"
      if (!line.starts_with("banned ")) continue;
      const std::string_view name = split_words(line).at(1);
      return banned_use(std::string(name),
                        place_in(line.substr(line.find(' ', 7)), request_.sources, {}),
                        request_.sources);
    }
    require_sound_modules();

    Executable executable = workshop_.executable();
    executable.offers_function =
        request_.interface != Interface::program && contains(inspection.output, "offers-function");
    executable.offers_program =
        request_.interface != Interface::function && contains(inspection.output, "offers-program");
    if (!executable.offers_function && !executable.offers_program) {
      CompileError error = workshop_.no_entry_point();
      if (request_.interface != Interface::function && contains(inspection.output, "defines-main"))
        error.message += "\nIt defines main(), but never calls it. Add the line main() at the end.";
      return error;
    }
    executable.launch = start(executable.launch, "serve", primary);
    if (contains(inspection.output, "needs-watching"))
      executable.launch.environment.emplace_back("WATCH_BANS=1");
    executable.launch.access->readable.push_back(workshop_.installation().program);
    executable.launch.stack_bytes = request_.memory_mb * kMegabyte;
    executable.counts_moves = executable.can_repeat_program = true;
    executable.memory_bytes += 40 * kMegabyte;
    return executable;
  }

 private:
  /// As bytecode, since compiling it at each start would cost as much as a thousand cases.
  void provide_driver(const char* name) const {
    const fs::path compiled = workshop_.build_folder() / (std::string(name) + "c");
    const std::string key =
        "python-driver-" + Hash{workshop_.installation().identity, python_driver(name)}.hex();
    if (const auto cached = read_cached(key)) return write_file(compiled, *cached);
    write_file(workshop_.build_folder() / name, python_driver(name));
    // py_compile would rename its file, which the sandbox may not allow.
    constexpr const char* kCompile =
        "import marshal, sys; from importlib.util import MAGIC_NUMBER; "
        "code = compile(open(sys.argv[1], 'rb').read(), '<driver>', 'exec'); "
        "open(sys.argv[2], 'wb').write(MAGIC_NUMBER + bytes(12) + marshal.dumps(code))";
    const ToolRun run = run_tool(
        workshop_.launch({"-I", "-S", "-c", kCompile, workshop_.build_folder() / name, compiled}));
    if (!run.succeeded)
      throw GraderFault("Python cannot compile the driver:\n" + printable(run.output));
    fs::remove(workshop_.build_folder() / name);
    write_cached(key, read_file(compiled, kMegabyte));
  }

  Launch start(Launch launch, const char* mode, const std::string& subject) const {
    const auto class_of = [&](const Type& record) {
      const SpecFile* file = signature_.file_defining(record);
      return file != nullptr ? module_of(*file) + "." + record.declared : "-";
    };
    launch.command = {workshop_.installation().program, "-s", "-B", "-Xutf8", "-Wignore"};
    // Some installed packages run code at each start, and inspecting needs none of them. But a ban
    // may name `exit`, which comes with that step.
    if (std::string_view(mode) == "inspect" && request_.bans.empty())
      launch.command.emplace_back("-S");
    const Words& flags = request_.sources.toolchain.flags;
    launch.command.insert(launch.command.end(), flags.begin(), flags.end());
    launch.command.insert(launch.command.end(),
                          {workshop_.build_folder() / "driver.pyc", mode, subject, signature_.name,
                           type_for_driver(record_of(signature_.parameters), class_of),
                           type_for_driver(signature_.result, class_of),
                           signature_.changes ? std::to_string(*signature_.changes) : "-1",
                           methods_for_driver(signature_, class_of)});
    launch.environment.insert(
        launch.environment.end(),
        {"PYTHONHASHSEED=0", "OPENBLAS_NUM_THREADS=1", "BANS=" + join(request_.bans, " "),
         "SOURCES=" + workshop_.source_folder().string(),
         "COURSE=" + workshop_.course_folder().string()});
    return launch;
  }

  /// Starting Python costs as much as hundreds of cases, so a success is kept in the cache.
  ToolRun run_once(const char* mode, const std::string& subject, std::string_view content) const {
    const Hash hash{workshop_.installation().identity,
                    python_driver("driver.py"),
                    join(request_.sources.toolchain.flags, " "),
                    mode,
                    signature_.name,
                    std::to_string(signature_.parameters.size()),
                    content};
    const std::string key = "python-" + hash.hex();
    if (auto output = read_cached(key)) return {.succeeded = true, .output = std::move(*output)};
    ToolRun run = run_tool(start(workshop_.launch({}), mode, subject));
    if (run.succeeded) write_cached(key, run.output);
    return run;
  }

  /// A course's module that cannot be imported would otherwise show as the student's crash.
  void require_sound_modules() const {
    std::string text = request_.sources.text();
    for (const Type* record : records_in(signature_)) {
      if (const SpecFile* file = signature_.file_defining(*record))
        text += "\nimport " + module_of(*file);
    }
    Words modules;
    Hash contents;
    for (const SpecFile& file : signature_.support) {
      contents.add(file.name).add(file.content);
      if (python_language().mentions(text, file.name)) modules.push_back(module_of(file));
    }
    if (modules.empty()) return;
    const ToolRun run =
        run_once("import", join(modules, " "), contents.add(join(modules, " ")).hex());
    if (!run.succeeded)
      throw ProblemFault(request_.problem,
                         "a `support` module cannot be imported: " + excerpt(run.output, 1000),
                         "a support file");
  }

  const Workshop& workshop_;
  const BuildRequest& request_;
  Signature signature_;
};

class PythonLanguage : public LanguageWithExceptions {
 public:
  PythonLanguage() : LanguageWithExceptions(kPythonClues) {}

  std::optional<std::string> identify(fs::path& program) const override {
    constexpr const char* kQuestion =
        "import sys; assert sys.version_info >= (3, 9); "
        "print('Python', sys.version.split()[0]); print(sys.executable)";
    std::optional<std::string> answer = ask_tool({program, "-I", "-S", "-c", kQuestion});
    // What the PATH has may be a version manager's script, which would not run confined.
    if (answer && split_lines(*answer).size() >= 2)
      program = fs::canonical(split_lines(*answer).back());
    return answer;
  }

  std::string_view keywords() const override { return kPythonKeywords; }
  /// None is needed, since Python's integers have no limit.
  std::string_view wide_integer() const override { return ""; }
  Comments comments() const override { return Comments::hash; }

  std::string how_to_print(std::size_t places) const override {
    return fmt::format("print(f\"{{x:.{}f}}\")", places);
  }

  bool mentions(std::string_view source, const fs::path& file) const override {
    const std::string name =
        (file.stem() == "__init__" ? file.parent_path().filename() : file.stem()).string();
    return std::ranges::any_of(split_lines(source), [&](std::string_view line) {
      return contains(line, "import ") && contains(line, name);
    });
  }

  std::string declaration(const Signature& signature) const override {
    return signature.is_class() ? "\n" + outline_of_class(*this, signature)
                                : python_function(signature, "", false);
  }

  std::string constructor_declaration(const Signature& signature) const override {
    return python_function(signature, "__init__", true);
  }

  std::string method_declaration(const Signature& method) const override {
    return python_function(method, "", true);
  }

  std::string preamble(const Signature& original) const override {
    std::string imports =
        contains(declaration(original), "Optional[") ? "from typing import Optional\n" : "";
    const Signature signature = with_names_for(original, kPythonKeywords);
    std::string classes;
    for (const Type* record : records_in(signature)) {
      if (const SpecFile* file = signature.file_defining(*record))
        imports += fmt::format("from {} import {}\n", module_of(*file), record->declared);
      else if (record->holds([](const Type& part) { return part.link != Type::Link::none; }))
        classes += node_class(*record);
    }
    return imports + classes;
  }

  BuildResult build(const Workshop& workshop) const override { return PythonBuild(workshop).run(); }
};

}  // namespace

const Language& python_language() {
  static const PythonLanguage language;
  return language;
}

}  // namespace algograde

#include <fmt/core.h>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/workshop.hpp"

namespace algograde {
namespace {

/// The source's words outside comments, literals and braces.
std::string top_level_of(std::string_view source) {
  std::string words;
  int depth = 0;
  for (std::size_t at = 0; at < source.size(); ++at) {
    const char c = source[at];
    if (source.substr(at, 2) == "//" || source.substr(at, 2) == "/*") {
      const std::string_view end = source[at + 1] == '/' ? "\n" : "*/";
      at = std::min(source.find(end, at + 2), source.size()) + end.size() - 1;
    } else if (c == '"' || c == '\'') {
      while (++at < source.size() && source[at] != c) at += source[at] == '\\' ? 1 : 0;
    }
    depth += static_cast<int>(c == '{') - static_cast<int>(c == '}');
    const bool is_word = is_letter(c) || is_digit(c) || c == '_' || c == '$' || (c & 0x80) != 0;
    words += depth == 0 && is_word ? c : ' ';
  }
  return words;
}

/// Java wants a public class in a file of its name, and students name the file after the problem.
std::string file_name_for(const SpecFile& file) {
  const std::string top_level = top_level_of(file.content);
  const std::vector<std::string_view> words = split_words(top_level);
  for (auto word = std::ranges::find(words, "public"); word + 1 < words.end(); ++word) {
    if (*word == "class" || *word == "record" || *word == "enum" || *word == "interface") {
      return std::string(word[1].substr(0, 200)) + ".java";
    }
  }
  return fs::path(file.name).stem().string() + ".java";
}

ToolRun run_javac(const Workshop& workshop, const std::vector<std::string>& arguments) {
  Launch launch = workshop.launch({"-J-Xmx512m", "-J-XX:+UseSerialGC", "-J-XX:TieredStopAtLevel=1",
                                   "-J-XX:-UsePerfData", "-encoding", "UTF-8", "-proc:none",
                                   "-nowarn", "-XDstringConcat=inline", "-cp", "none"});
  launch.command.insert(launch.command.end(), arguments.begin(), arguments.end());
  launch.access->may_pair_sockets = true;
  return run_tool(launch, {.cpu_seconds = 60});
}

/// Leaves the driver's classes in build/driver/algograde.
ToolRun compile_java_driver(const Workshop& workshop) {
  const fs::path source = workshop.build_folder() / "Driver.java";
  write_file(source, bundled("harness/execution/languages/drivers/Driver.java"));
  return run_javac(workshop, {"-d", workshop.build_folder() / "driver", source});
}

void provide_java_driver(const Workshop& workshop) {
  const std::string key =
      "java-driver-" + Hash{workshop.installation().identity,
                            bundled("harness/execution/languages/drivers/Driver.java")}
                           .hex();
  const fs::path classes = workshop.build_folder() / "driver/algograde";
  if (const auto entry = find_cached(key)) {
    std::error_code evicted;
    fs::create_directories(classes);
    fs::copy(*entry, classes, evicted);
    if (!evicted) return;
  }
  if (const ToolRun run = compile_java_driver(workshop); !run.succeeded) {
    throw GraderFault("javac cannot compile the Java driver, which needs Java 11 or later:\n" +
                      printable(run.output));
  }
  make_cached(key, [&](const fs::path& entry) {
    fs::copy(classes, entry);
    return true;
  });
}

/// A class whose constants name a main method, from the primary file if there is one there.
std::optional<std::string> find_main_class(const fs::path& classes, const std::string& primary) {
  using namespace std::string_view_literals;
  std::vector<std::pair<bool, std::string>> found;
  std::error_code none;
  for (const auto& file : fs::recursive_directory_iterator(classes, none)) {
    if (file.path().extension() != ".class") continue;
    const std::string code = read_file(file, 256 * kMegabyte);
    if (contains(code, "\1\0\4main"sv) && contains(code, "([Ljava/lang/String;)V")) {
      const fs::path name = file.path().lexically_relative(classes).replace_extension();
      found.emplace_back(!contains(code, primary), replace_all(name.string(), "/", "."));
    }
  }
  if (found.empty()) return std::nullopt;
  return std::ranges::min(found).second;
}

}  // namespace

BuildResult build_java(const Workshop& workshop) {
  const BuildRequest& request = workshop.request();
  const Toolchain& toolchain = request.sources.toolchain;
  provide_java_driver(workshop);
  Executable executable = workshop.executable();
  const fs::path classes = workshop.build_folder() / "classes";
  std::vector<std::string> arguments = toolchain.flags;
  if (!toolchain.standard.empty())
    arguments.insert(arguments.end(), {"--release", toolchain.standard});
  arguments.insert(arguments.end(), {"-d", classes});
  const std::size_t options = arguments.size();
  const auto add = [&](const SpecFile& file) {
    const std::string name = file_name_for(file);
    const std::string path = fmt::format(".named/{}/{}", arguments.size(), name);
    write_file(workshop.source_folder() / path, file.content);
    executable.renamed.insert({{path, file.name}, {name, file.name}});
    arguments.push_back(path);
  };

  // Other files come in only if they are needed, so that a broken bystander costs nothing. They are
  // added for as long as those taken so far mention them; failing that, all are taken.
  add(request.sources.primary);
  std::string mentioned = request.sources.primary.content;
  std::vector<SpecFile> others = request.sources.companions;
  const std::string primary = file_name_for(request.sources.primary);
  ToolRun run = run_javac(workshop, arguments);
  const auto is_done = [&] {
    return run.overrun || (run.succeeded && find_main_class(classes, primary));
  };
  for (const bool takes_all : {false, true}) {
    const std::size_t before = arguments.size();
    for (auto file = others.begin(); file != others.end() && !is_done();) {
      const std::string name = file_name_for(*file);
      if (name == primary || (!takes_all && !contains(mentioned, fs::path(name).stem().string()))) {
        ++file;
        continue;
      }
      add(*file);
      mentioned += file->content;
      others.erase(file);
      file = others.begin();
    }
    if (arguments.size() > before) run = run_javac(workshop, arguments);
  }
  if (!run.succeeded) {
    return workshop.first_error(
        run,
        [&] {
          write_file(workshop.build_folder() / "Empty.java", "class Empty {}");
          arguments.resize(options);
          arguments.push_back(workshop.build_folder() / "Empty.java");
          return run_javac(workshop, arguments).succeeded;
        },
        executable.renamed);
  }
  const auto main_class = find_main_class(classes, primary);
  if (!main_class) return workshop.no_entry_point();

  executable.offers_program = true;
  // The heap and the stack are each limited by the virtual machine, which reserves far more.
  executable.memory_bytes = (2 * request.memory_mb + 256) * kMegabyte;
  Launch& launch = executable.launch;
  launch.address_space_bytes = 0;
  launch.access->readable.push_back(workshop.installation().program.parent_path());
  launch.access->may_fork = false;
  launch.access->may_pair_sockets = true;
  launch.environment = {"LC_ALL=C.UTF-8",
                        fmt::format("STACK_BYTES={}", request.memory_mb * kMegabyte / 4)};
  launch.command = {workshop.installation().program.parent_path() / "java",
                    fmt::format("-Xmx{}m", request.memory_mb),
                    "-Xms32m",
                    "-Xss64m",
                    "-XX:+UseSerialGC",
                    "-XX:-UsePerfData",
                    "-XX:-OmitStackTraceInFastThrow",
                    "-XX:ActiveProcessorCount=2",
                    "-Xlog:disable",
                    "-Duser.language=en",
                    "-Duser.country=US",
                    "--add-opens",
                    "java.base/java.io=ALL-UNNAMED",
                    "-cp",
                    workshop.build_folder() / "driver",
                    "algograde.Driver",
                    classes,
                    *main_class};
  return executable;
}

}  // namespace algograde

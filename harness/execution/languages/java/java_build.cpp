#include "harness/execution/languages/java/java_build.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "harness/base/support/bundled.hpp"
#include "harness/base/support/cache.hpp"
#include "harness/base/support/error.hpp"
#include "harness/base/support/hash.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/languages/java/java_bans.hpp"
#include "harness/execution/languages/java/java_binding.hpp"
#include "harness/execution/languages/source_text.hpp"

namespace algograde {
namespace {

constexpr std::array<const char*, 7> kJavaDrivers = {"Driver.java",  "Life.java", "Runtime.java",
                                                     "Classes.java", "Form.java", "Calls.java",
                                                     "Nodes.java"};

std::string_view java_driver(const char* name) {
  return bundled(std::string("harness/execution/languages/java/drivers/") + name);
}

/// Java wants a public class in a file of its name, and students name the file after the problem.
std::string file_name_for(const SpecFile& file) {
  const std::string code = without_comments(file.content, Comments::slashes);
  const std::vector<std::string_view> tokens = tokens_of(code);
  int depth = 0;
  bool is_public = false;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const std::string_view token = tokens[i];
    depth += static_cast<int>(token == "{") - static_cast<int>(token == "}");
    is_public = is_public || (depth == 0 && token == "public");
    if (is_public &&
        (token == "class" || token == "record" || token == "enum" || token == "interface"))
      return std::string(tokens[i + 1].substr(0, 200)) + ".java";
  }
  return fs::path(file.name).stem().string() + ".java";
}

/// How a class file holds a name: a tag, the length, and the bytes.
std::string as_constant(std::string_view name) {
  return std::string{'\1', '\0', static_cast<char>(name.size())}.append(name);
}

class JavaBuild {
 public:
  explicit JavaBuild(const Workshop& workshop)
      : workshop_(workshop),
        request_(workshop.request()),
        signature_(with_java_names(request_.signature)),
        executable_(workshop.executable()),
        primary_(file_name_for(request_.sources.primary)) {
    for (const SpecFile& file : signature_.support) {
      if (file.name.ends_with(".jar")) {
        jars_.push_back(workshop.course_folder() / file.name);
      } else {
        course_files_.push_back(file_name_for(file));
        add_source(file);
      }
    }
  }

  BuildResult run() {
    provide_driver();
    if (const ToolRun compiled = compile_sources(); !compiled.succeeded) {
      const auto compiles_anything = [&] {
        write_file(workshop_.build_folder() / "Empty.java", "class Empty {}");
        jars_.clear();
        return compile({workshop_.build_folder() / "Empty.java"}).succeeded;
      };
      return workshop_.first_error(compiled, compiles_anything, executable_.renamed);
    }
    std::map<std::string, std::string> own_files = executable_.renamed;
    for (const std::string& name : course_files_) own_files.erase(name);
    if (auto banned = banned_in_classes(classes(), request_, own_files)) return std::move(*banned);
    const Words mains = request_.interface != Interface::function ? classes_with_main() : Words();
    const std::string function_class =
        request_.interface != Interface::program ? class_with_function() : "";
    if (mains.empty() && (function_class.empty() || contains(function_class, " "))) {
      CompileError error = workshop_.no_entry_point();
      if (!function_class.empty()) error.message += "\n" + excerpt(function_class, 200);
      return error;
    }
    executable_.offers_program = !mains.empty();
    executable_.offers_function = !function_class.empty();
    executable_.may_be_helper = true;
    for (const std::string& name : mains.size() > 1 ? in_order_of_choice(mains) : mains) {
      start_driver(executable_.launch, "serve", name, function_class);
      executable_.mains.push_back({name, executable_.launch.command});
    }
    start_driver(executable_.launch, "serve", mains.empty() ? "" : executable_.mains[0].owner,
                 function_class);
    // The heap and the stack are each limited by the virtual machine, which reserves far more.
    executable_.memory_bytes = (2 * request_.memory_mb + 256) * kMegabyte;
    return executable_;
  }

 private:
  fs::path classes() const { return workshop_.build_folder() / "classes"; }

  ToolRun run_javac(const Words& arguments, const std::string& class_path = "none") const {
    Launch launch =
        workshop_.launch({"-J-Xmx512m", "-J-XX:+UseSerialGC", "-J-XX:TieredStopAtLevel=1",
                          "-J-XX:-UsePerfData", "-encoding", "UTF-8", "-proc:none", "-nowarn",
                          "-XDstringConcat=inline", "-parameters", "-cp", class_path});
    launch.command.insert(launch.command.end(), arguments.begin(), arguments.end());
    launch.access->may_pair_sockets = true;
    return run_tool(launch, {.cpu_seconds = 60});
  }

  /// Leaves the driver's classes in build/driver/algograde.
  void provide_driver() const {
    Hash hash{workshop_.installation().identity};
    for (const char* name : kJavaDrivers) hash.add(java_driver(name));
    const std::string key = "java-driver-" + hash.hex();
    const fs::path folder = workshop_.build_folder() / "driver/algograde";
    if (const auto entry = find_cached(key)) {
      std::error_code evicted;
      fs::create_directories(folder);
      fs::copy(*entry, folder, evicted);
      if (!evicted) return;
    }
    Words arguments = {"-d", folder.parent_path()};
    for (const char* name : kJavaDrivers)
      write_file(arguments.emplace_back(workshop_.build_folder() / name), java_driver(name));
    if (const ToolRun run = run_javac(arguments); !run.succeeded)
      throw GraderFault("javac cannot compile the Java driver, which needs Java 11 or later:\n" +
                        printable(run.output));
    make_cached(key, [&](const fs::path& entry) {
      fs::copy(folder, entry);
      return true;
    });
  }

  ToolRun compile(const Words& files) const {
    const Toolchain& toolchain = request_.sources.toolchain;
    Words arguments = toolchain.flags;
    if (!toolchain.standard.empty())
      arguments.insert(arguments.end(), {"--release", toolchain.standard});
    arguments.insert(arguments.end(), {"-d", classes()});
    arguments.insert(arguments.end(), files.begin(), files.end());
    return run_javac(arguments, jars_.empty() ? "none" : join(jars_, ":"));
  }

  void add_source(const SpecFile& file) {
    const std::string name = file_name_for(file);
    const std::string path = fmt::format(".named/{}/{}", sources_.size(), name);
    write_file(workshop_.source_folder() / path, file.content);
    executable_.renamed.insert({{path, file.name}, {name, file.name}});
    sources_.push_back(path);
  }

  /// Other files come in only if they are needed, so that a broken bystander costs nothing. They
  /// are added for as long as those taken so far mention them; failing that, all are taken.
  ToolRun compile_sources() {
    add_source(request_.sources.primary);
    std::string mentioned = request_.sources.primary.content;
    std::vector<SpecFile> others = request_.sources.companions;
    std::erase_if(others, [&](const SpecFile& file) {
      return !lower_case(file.name).ends_with(".java") || file_name_for(file) == primary_ ||
             std::ranges::count(course_files_, file_name_for(file)) > 0;
    });
    ToolRun run = compile(sources_);
    for (const bool takes_all : {false, true}) {
      if (run.overrun ||
          (run.succeeded && !(classes_with_main().empty() && classes_naming_function().empty())))
        break;
      const auto is_wanted = [&](const SpecFile& file) {
        return takes_all || contains(mentioned, fs::path(file_name_for(file)).stem().string());
      };
      const std::size_t before = sources_.size();
      for (auto file = others.begin();
           (file = std::ranges::find_if(others, is_wanted)) != others.end(); others.erase(file)) {
        add_source(*file);
        mentioned += file->content;
      }
      if (sources_.size() > before) run = compile(sources_);
    }
    return run;
  }

  /// The compiled classes whose bytes pass the test, with those of the primary file first.
  Words classes_where(const std::function<bool(const std::string&)>& test) const {
    std::set<std::pair<bool, std::string>> found;
    std::error_code none;
    for (const auto& file : fs::recursive_directory_iterator(classes(), none)) {
      if (file.path().extension() != ".class") continue;
      const std::string code = read_file(file, 256 * kMegabyte);
      const bool is_of_course = std::ranges::any_of(course_files_, [&](const std::string& name) {
        return contains(code, as_constant(name));
      });
      if (is_of_course || !test(code)) continue;
      found.emplace(
          !contains(code, primary_),
          replace_all(file.path().lexically_relative(classes()).replace_extension().string(), "/",
                      "."));
    }
    Words names;
    for (const auto& [is_other, name] : found) names.push_back(name);
    return names;
  }

  Words classes_with_main() const {
    return classes_where([](const std::string& code) {
      return contains(code, as_constant("main")) && contains(code, "([Ljava/lang/String;)V");
    });
  }

  /// The handout's class comes first, and then the one that the file would be run by.
  Words in_order_of_choice(Words classes) const {
    const Words usual = {"Solution", fs::path(primary_).stem().string(), "Main"};
    const std::string code = without_comments(request_.sources.primary.content, Comments::slashes);
    const std::vector<std::string_view> tokens = tokens_of(code);
    std::ranges::stable_sort(classes, {}, [&](const std::string& name) {
      const std::string last = name.substr(name.find_last_of(".$") + 1);
      const std::array<std::string_view, 2> declared = {"class", last};
      return std::pair(std::search(tokens.begin(), tokens.end(), declared.begin(),
                                   declared.end()) == tokens.end(),
                       std::ranges::find(usual, last) - usual.begin());
    });
    return classes;
  }

  Words classes_naming_function() const {
    if (signature_.is_class()) {
      Words names = classes_where([](const std::string&) { return true; });
      std::erase_if(names, [&](const std::string& name) {
        return name.substr(name.find_last_of(".$") + 1) != signature_.name;
      });
      return names;
    }
    return classes_where([&](const std::string& code) {
      return contains(code, as_constant(signature_.name)) ||
             contains(code, as_constant(request_.signature.name));
    });
  }

  /// Empty if there is none, or a sentence that says what a class lacks. The driver looks by
  /// reflection, which runs none of the code.
  std::string class_with_function() const {
    constexpr std::size_t kMostCandidates = 200;
    Words candidates = classes_naming_function();
    if (candidates.empty()) return "";
    candidates.resize(std::min(candidates.size(), kMostCandidates));
    Launch launch = executable_.launch;
    start_driver(launch, "inspect", "", join(candidates, " "));
    const ToolRun run = run_tool(launch);
    if (!run.succeeded)
      throw GraderFault("the Java driver did not start: " + excerpt(run.output, 2000));
    return std::string(trim(run.output));
  }

  void start_driver(Launch& launch, const char* mode, const std::string& main_class,
                    const std::string& function_classes) const {
    const auto no_class = [](const Type&) { return "-"; };
    const fs::path programs = workshop_.installation().program.parent_path();
    launch.address_space_bytes = 0;
    launch.access->readable.push_back(programs);
    launch.access->may_fork = false;
    launch.access->may_pair_sockets = true;
    launch.environment = {"LC_ALL=C.UTF-8", "ONLINE_JUDGE=true",
                          fmt::format("STACK_BYTES={}", request_.memory_mb * kMegabyte / 4),
                          "COURSE_JARS=" + join(jars_, ":"),
                          "COURSE_FILES=" + join(course_files_, ":")};
    // One array must fit into the old part of the heap, so that part alone is the whole limit.
    const std::size_t young_mb = std::max<std::size_t>(request_.memory_mb / 8, 16);
    launch.command = {programs / "java",
                      fmt::format("-Xmx{}m", request_.memory_mb + young_mb + 8),
                      fmt::format("-XX:MaxNewSize={}m", young_mb),
                      "-Xms32m",
                      "-Xss64m",
                      "-XX:+UseSerialGC",
                      "-XX:-UsePerfData",
                      "-XX:-OmitStackTraceInFastThrow",
                      "-XX:ActiveProcessorCount=2",
                      "-Xlog:disable",
                      "-Xrs",  // a signal from outside then shows as one
                      "-DONLINE_JUDGE=true",
                      "-Duser.language=en",
                      "-Duser.country=US",
                      "--add-opens",
                      "java.base/java.io=ALL-UNNAMED",
                      "-cp",
                      workshop_.build_folder() / "driver",
                      "algograde.Driver"};
    launch.command.insert(launch.command.end(),
                          {mode, classes(), main_class, function_classes,
                           signature_.name + " " + request_.signature.name,
                           type_for_driver(record_of(signature_.parameters), no_class),
                           type_for_driver(signature_.result, no_class),
                           signature_.changes ? std::to_string(*signature_.changes) : "-1",
                           methods_for_driver(signature_, no_class)});
  }

  const Workshop& workshop_;
  const BuildRequest& request_;
  Signature signature_;
  Executable executable_;
  std::string primary_;  ///< the primary file's name as javac sees it
  Words jars_;
  Words course_files_;
  Words sources_;
};

}  // namespace

BuildResult build_java(const Workshop& workshop) { return JavaBuild(workshop).run(); }

}  // namespace algograde

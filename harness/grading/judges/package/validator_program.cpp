#include "harness/grading/judges/package/validator_program.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <utility>
#include <variant>

#include "harness/base/support/error.hpp"
#include "harness/base/support/text.hpp"
#include "harness/execution/running/crash.hpp"
#include "harness/execution/running/session.hpp"
#include "harness/execution/sandbox/tool.hpp"

namespace algograde {

class ValidatorProgram::Built {
 public:
  virtual ~Built() = default;
  /// Holds input/, which it may read, and scratch/, which it may write.
  virtual const fs::path& home() const = 0;
  /// Starts with an empty scratch/.
  virtual Reply run(std::string_view input, const Words& arguments) = 0;
};

namespace {

class BuiltByLanguage : public ValidatorProgram::Built {
 public:
  BuiltByLanguage(Sources sources, Executable executable, const Limits& limits)
      : sources_(std::move(sources)),
        session_(std::move(executable)),
        limits_{limits.cpu_seconds, limits.output_mb * kMegabyte, limits.output_mb * kMegabyte,
                false, false} {}

  const fs::path& home() const override { return session_.executable().launch.home; }

  ValidatorProgram::Reply run(std::string_view input, const Words& arguments) override {
    const ProgramStart start{arguments};
    const Run run = session_.run_program(input, limits_, &start);
    ValidatorProgram::Reply reply{exit_status_of(run), own_prints(run) + run.output};
    if (!reply.exit_status && run.ending == Ending::crashed)
      reply.printed.insert(0, cause_of_crash(run, session_.executable(), sources_).words + "\n");
    return reply;
  }

 private:
  Sources sources_;
  Session session_;
  RunLimits limits_;
};

/// Its scripts may start compilers and interpreters, so it is confined as a compiler is.
class BuiltByScripts : public ValidatorProgram::Built {
 public:
  BuiltByScripts(const Spec& spec, const PackageProgram& program)
      : shell_(require_installation(toolchains_of(spec).front())),
        limits_{spec.package->validator_limits.cpu_seconds,
                spec.package->validator_limits.memory_mb} {
    shell_.program = "/bin/sh";
    for (const char* folder : {"input", "scratch"}) fs::create_directory(home() / folder);
    for (const SpecFile& file : program.files)
      write_file(program_folder() / file.name, file.content);
    let_files_run();
  }

  /// Why it does not build, if so.
  std::optional<std::string> build() const {
    constexpr double kSecondsToBuild = 120;
    if (fs::exists(program_folder() / "build")) {
      const ToolRun run = run_tool(launch("build", {}, program_folder()), {kSecondsToBuild});
      if (!run.succeeded) return excerpt(run.output, 2000);
      let_files_run();
    }
    if (fs::exists(program_folder() / "run")) return std::nullopt;
    return "its `build` script makes no file named `run`";
  }

  const fs::path& home() const override { return home_.path(); }

  ValidatorProgram::Reply run(std::string_view input, const Words& arguments) override {
    Scratch(home() / "scratch", "", "").reset();
    write_file(home() / "input/text", input);
    const FileDescriptor file(open((home() / "input/text").c_str(), O_RDONLY | O_CLOEXEC));
    if (!file.is_open()) throw_system_fault("open a validator's input");
    const ToolRun run = run_tool(launch("run", arguments, home() / "scratch"), limits_, file);
    return {run.exit_status, run.output};
  }

 private:
  fs::path program_folder() const { return home() / "program"; }

  /// An archive may have lost this right, and `chmod` does nothing in the sandbox.
  void let_files_run() const {
    for (const auto& entry : fs::recursive_directory_iterator(program_folder())) {
      if (!entry.is_symlink()) fs::permissions(entry, static_cast<fs::perms>(0755));
    }
  }

  Launch launch(const char* script, const Words& arguments, const fs::path& writable) const {
    Launch launch = compiler_launch(shell_, home(), program_folder(), writable);
    launch.access->readable.push_back(home() / "input");
    // Only what is listed as readable can be started.
    if (writable == program_folder()) launch.access->readable.push_back(writable);
    // The shell can also start a script that does not name its interpreter.
    launch.command.insert(launch.command.end(),
                          {"-c", R"(exec "$0" "$@")", program_folder() / script});
    launch.command.insert(launch.command.end(), arguments.begin(), arguments.end());
    return launch;
  }

  Installation shell_;
  ToolLimits limits_;
  TemporaryFolder home_;
};

}  // namespace

ValidatorProgram::ValidatorProgram(const Spec& spec, const PackageProgram& program,
                                   std::string role)
    : spec_(spec), program_(program), role_(std::move(role)) {}

ValidatorProgram::~ValidatorProgram() = default;

void ValidatorProgram::fail(const std::string& cause) const {
  throw ProblemFault(spec_.id, fmt::format("{} {}", printable(program_.name), cause), role_);
}

void ValidatorProgram::prepare() {
  const std::lock_guard lock(mutex_);
  if (built_) return;
  if (program_.has_scripts) {
    auto scripts = std::make_unique<BuiltByScripts>(spec_, program_);
    if (const auto error = scripts->build()) fail("does not build: " + *error);
    built_ = std::move(scripts);
    return;
  }
  const Limits& limits = spec_.package->validator_limits;
  Sources sources = sources_of_program(spec_, program_);
  BuildResult built =
      build({spec_.id, sources, {}, Interface::program, limits.memory_mb, Checks::none});
  if (const auto* error = std::get_if<CompileError>(&built))
    fail("does not build: " + error->message);
  built_ = std::make_unique<BuiltByLanguage>(std::move(sources),
                                             std::get<Executable>(std::move(built)), limits);
}

ValidatorProgram::Reply ValidatorProgram::run(const Call& call) {
  prepare();
  const std::lock_guard lock(mutex_);
  const fs::path feedback = built_->home() / "scratch";
  Words arguments;
  for (const std::string_view content : call.files) {
    arguments.push_back(built_->home() / fmt::format("input/file{}", arguments.size()));
    write_file(arguments.back(), content);
  }
  if (!call.files.empty()) arguments.push_back(feedback.string() + "/");
  arguments.insert(arguments.end(), call.arguments.begin(), call.arguments.end());
  Reply reply = built_->run(call.input, arguments);
  for (const char* name : {"judgemessage.txt", "teammessage.txt", "judgeerror.txt", "score.txt",
                           "score_multiplier.txt"}) {
    if (auto content = Scratch(feedback, "", "").read(name))
      reply.feedback[name] = std::move(*content);
  }
  return reply;
}

}  // namespace algograde

#pragma once

#include <map>
#include <memory>
#include <variant>

#include "harness/base/support/spare_core.hpp"
#include "harness/execution/languages/installation.hpp"
#include "harness/execution/languages/signature.hpp"
#include "harness/problem/spec/package/package.hpp"

namespace algograde {

/// One solution's files, as UTF-8, named by their paths within the submission.
struct Sources {
  Toolchain toolchain;
  SpecFile primary;
  std::vector<SpecFile> companions;
  /// An instructor's. It may be a function or a program, whatever the spec asks of students, and no
  /// ban holds for it.
  bool is_from_course = false;

  /// The primary one first.
  std::vector<const SpecFile*> files() const;
  /// Null if no file has that name.
  const SpecFile* find(std::string_view name) const;
  /// Of all files, one after another.
  std::string text() const;
};

/// One source file as a whole solution. Throws InputError for an unknown extension.
Sources sources_of_file(const Spec& spec, SpecFile file);
/// The same for a source that the spec names, such as its reference.
Sources sources_from_course(const Spec& spec, SpecFile file);
/// For a package's program that is in one of our languages.
Sources sources_of_program(const Spec& spec, const PackageProgram& program);

struct SourcePlace {
  std::string file;
  std::int64_t line = 0;
};

enum class Checks {
  none,      ///< as a contest's judge builds, with no count of steps: for a package's test data
  light,     ///< indices of arrays and containers: for an instructor's code
  grading,   ///< also writes past a block on the heap
  thorough,  ///< slow, with AddressSanitizer and checked iterators: for explaining a crash
};

/// One file of an instructor's GoogleTest suite.
struct TestFile {
  SpecFile source;
  std::vector<SpecFile> headers;
  std::string solution;  ///< the name by which it knows the solution's file
};

struct BuildRequest {
  std::string problem;  ///< its id
  Sources sources;
  Signature signature;
  Interface interface = Interface::either;
  std::size_t memory_mb = 0;
  Checks checks = Checks::light;
  /// If given, headers are precompiled there for the next build, and this one does not wait.
  SpareCore* spare_core = nullptr;
  Words other_functions;  ///< of the same problem, which need not be there
  Words bans;
  bool finds_leaks = false;
  /// For explaining: a bad index on this line is reported with the size.
  std::optional<SourcePlace> watched_line;
  /// For explaining: all variables and all new memory start as zeros.
  bool zeroes_memory = false;
  /// If given, the sources are built with these tests, and the signature only has the course's
  /// files.
  std::optional<TestFile> tests;
};

BuildRequest request_for(const Spec& spec, const Sources& sources, Checks checks);

/// A solution joined to its language's driver, ready to be started.
struct Executable {
  /// Holds source/, build/ and, for the running stage, scratch/ and input/.
  std::shared_ptr<TemporaryFolder> home;
  Launch launch;
  Signature signature;
  bool offers_function = false;
  bool offers_program = false;
  /// The function is of a form that the first release did not call, so it may be just a part of a
  /// program that was written for that.
  bool may_be_helper = false;
  /// In a language where each class may have one. `launch` starts the first.
  struct Main {
    std::string owner;
    Words command;
  };
  std::vector<Main> mains;
  bool counts_steps = false;
  bool counts_moves = false;        ///< of list entries, where a run asks for it
  bool can_repeat_program = false;  ///< in one process
  bool is_unchecked = false;        ///< built with `Checks::none`
  bool finds_leaks = false;
  /// It has code that runs before the driver, so a driver that does not start may be its doing.
  bool runs_early = false;
  std::size_t memory_bytes = 0;  ///< the limit, with the runtime's own needs added
  /// The student's name for each file that the compiler saw under another.
  std::map<std::string, std::string> renamed;
};

struct CompileError {
  enum class Cause {
    does_not_compile,
    lacks_entry,  ///< it compiles, but does not have what the driver or the tests call
    banned,
  };
  std::string message;
  std::optional<SourcePlace> place;
  std::string missing_library;  ///< a header or a package that was not found
  Cause cause = Cause::does_not_compile;
};

using BuildResult = std::variant<Executable, CompileError>;

/// Compiles confined. Throws GraderFault where the toolchain is missing or does not work, and
/// ProblemFault where the course's own files do not build.
BuildResult build(const BuildRequest& request);

}  // namespace algograde

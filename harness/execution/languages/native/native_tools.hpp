#pragma once

#include <optional>
#include <string>
#include "harness/execution/languages/native/precompiled_header.hpp"
#include "harness/execution/languages/workshop.hpp"

namespace algograde {

inline Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// The steps that the builds of C and C++ are made of.
class NativeTools {
 public:
  /// `dialect` is what the compiler's -x calls the language.
  NativeTools(const Workshop& workshop, std::string dialect);

  const Workshop& workshop() const { return workshop_; }
  std::string built(const std::string& name) const { return workshop_.build_folder() / name; }
  bool is_cpp() const { return dialect_ == "c++"; }
  bool is_thorough() const { return request_.checks == Checks::thorough; }

  /// For code whose steps are counted, unless the request asks for no checks.
  Words counting_flags() const;
  /// With no optimisation, so that no call is inlined away.
  Words plain_flags() const;

  /// `arguments` say what to make of the file, and where to put it.
  ToolRun run_compiler(const Words& arguments, const std::string& file,
                       const std::optional<PrecompiledHeader>& header = {}) const;
  ToolRun compile(const std::string& file, const std::string& object,
                  const std::optional<PrecompiledHeader>& header = {}) const;

  /// The object of a bundled source, which is compiled once for each compiler.
  std::string provide_object(const std::string& bundled_path, const Words& flags) const;
  /// Of one of the C files in drivers/.
  std::string provide_driver(const std::string& name) const;

  struct Linked {
    ToolRun run;
    std::optional<ToolRun> broken_companion;
    Words companions;  ///< those that the linker took
  };
  /// Joins the objects to the driver, and to the other sources if they need those. A program is
  /// forked once for each case, which a static one does twice as fast.
  Linked link(const Words& objects, const Words& libraries, bool prefers_static) const;

  /// The output of `nm` for the primary file's object, or nothing where that is not installed.
  std::string symbols_of_primary(const char* which) const;

  CompileError first_error(const ToolRun& run) const;
  /// Of what `link` made.
  Executable executable() const;

 private:
  bool is_gcc() const;
  Words common_flags() const;
  bool has_foreign_allocator() const;
  bool tracks_blocks() const;
  bool can_guard_heap() const;
  bool archive_companions(Linked& linked) const;
  Words stand_ins_for(const ToolRun& failed_link) const;
  ToolRun run_linker(const Words& objects, const Words& libraries, bool prefers_static) const;

  const Workshop& workshop_;
  const BuildRequest& request_;
  std::string dialect_;
  Words files_with_end_pointers_;
};

}  // namespace algograde

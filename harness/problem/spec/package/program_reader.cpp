#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "harness/base/support/encoding.hpp"
#include "harness/base/support/text.hpp"
#include "harness/problem/spec/package/package_reading.hpp"
#include "harness/problem/spec/toolchains.hpp"

namespace algograde {
namespace {

/// A toolchain's id, or nothing for a file that is not a source in one of our languages.
std::string language_of_file(const fs::path& name) {
  if (name.extension() == ".C") return "cpp";
  if (name.extension() == ".py3") return "python";
  return toolchain_for(name, read_toolchains()).value_or(Toolchain()).id;
}

/// A header, or another file that is made to be included.
bool is_part_of_native_code(const fs::path& name) {
  return std::ranges::count(read_toolchains()[0].other_extensions,
                            lower_case(name.extension().string())) > 0;
}

bool is_code(const fs::path& name) {
  return !language_of_file(name).empty() || is_part_of_native_code(name);
}

std::string language_of_code(const std::string& code) {
  return code == "python3" ? "python" : code;
}

bool is_python_2(const SpecFile& file) {
  return file.content.starts_with("#!") && contains(split_lines(file.content)[0], "python2");
}

bool has_default_entry_name(const std::string& name) {
  return name == "__main__.py" || name == "main.py" || name == "Main.java";
}

void put_entry_first(PackageProgram& program, const std::string& stated) {
  std::ranges::stable_sort(program.files, {}, [&](const SpecFile& file) {
    const bool has_main = contains(file.content, "main(") || contains(file.content, "main (");
    return std::tuple(language_of_file(file.name) != program.language,
                      file.name != stated && fs::path(file.name).stem() != stated,
                      !has_default_entry_name(file.name), !has_main);
  });
}

class ProgramReader {
 public:
  explicit ProgramReader(PackageReading& reading)
      : reading_(reading), folder_(reading.folder), package_(reading.package) {}

  void read_all() {
    read_output_validators();
    for (const std::string folder : {"input_validators", "input_format_validators"}) {
      for (const std::string& name : folder_.list(folder))
        package_.input_validators.push_back(read(folder, name, true));
    }
    read_included();
    read_submissions();
  }

 private:
  std::string read_code(const std::string& path) const {
    return with_constants(decode_text(folder_.read(path)), reading_.constants);
  }

  /// `settings` are those of `submissions.yaml` for it.
  PackageProgram read(const fs::path& folder, const std::string& name, bool is_validator,
                      const Yaml& settings = yaml_map("")) const {
    const fs::path path = folder / name;
    const bool is_folder = folder_.is_folder(path);
    PackageProgram program{.name = name};
    program.has_scripts =
        is_validator && (folder_.has(path / "build") || folder_.has(path / "run"));
    std::set<std::string> languages;
    for (const std::string& file : is_folder ? folder_.files_below(path) : Words{path.filename()}) {
      const fs::path source = is_folder ? path / file : path;
      if (is_code(file) || (program.has_scripts && is_utf8(folder_.read(source)))) {
        program.files.push_back({file, read_code(source)});
      } else if (is_validator) {
        program.files.push_back({file, folder_.read(source)});
      }
      if (!language_of_file(file).empty()) languages.insert(language_of_file(file));
    }
    const Yaml* stated = settings.find("language");
    if (program.has_scripts || languages.size() != 1 ||
        std::ranges::any_of(program.files, is_python_2) ||
        (stated != nullptr && !languages.contains(language_of_code(stated->text()))))
      return program;
    program.language = *languages.begin();
    const Yaml* entry = settings.find("entrypoint");
    put_entry_first(program, entry != nullptr ? entry->text() : "");
    return program;
  }

  void read_output_validators() {
    const Yaml* validation = reading_.settings.find("validation");
    const bool is_custom = validation != nullptr && contains(validation->dump(), "custom");
    if (package_.is_legacy && !is_custom) return;
    const Words own = folder_.list("output_validator");
    // The drafts of the current format had one more folder within.
    const bool is_nested = own.size() == 1 && folder_.is_folder("output_validator/" + own[0]);
    if (!own.empty())
      package_.output_validators.push_back(is_nested ? read("output_validator", own[0], true)
                                                     : read("", "output_validator", true));
    for (const std::string& name : own.empty() ? folder_.list("output_validators") : Words())
      package_.output_validators.push_back(read("output_validators", name, true));

    std::vector<PackageProgram>& validators = package_.output_validators;
    for (const PackageProgram& validator : validators) {
      // A stray file, such as a README or a header, is no validator.
      const std::string extension = fs::path(validator.name).extension();
      if (validator.can_run() || extension == ".md" || extension == ".txt" ||
          is_cpp_header(validator.name))
        continue;
      folder_.fail(own.empty() ? "output_validators/" + validator.name : "output_validator",
                   "an output validator must be in one of C, C++, Python 3 and Java, or have a "
                   "`build` or `run` script");
    }
    std::erase_if(validators, [](const PackageProgram& program) { return !program.can_run(); });
    if (is_custom && validators.empty())
      validation->fail("`validation` is custom, and there is no program in output_validators/");
  }

  void read_included() {
    for (const std::string code : {"c", "cpp", "python3", "java"}) {
      const std::string language = language_of_code(code);
      const std::string folder = "include/" + (folder_.has("include/" + code) ? code : "default");
      for (const std::string& name : folder_.files_below(folder)) {
        const std::string path = fs::path(folder) / name;
        if (!is_code(name)) include_data(name, path);
        const bool is_native = language == "c" || language == "cpp";
        if (language_of_file(name) != language && !(is_native && is_part_of_native_code(name)))
          continue;
        if (has_default_entry_name(name)) rule_out(language, path);
        package_.included.push_back({{name, read_code(path)}, {language}});
      }
    }
  }

  void include_data(const std::string& name, const std::string& path) {
    const std::string& first = reading_.included_data.emplace(name, path).first->second;
    if (first != path && folder_.read(first) != folder_.read(path))
      folder_.fail(path, "included data that differs between languages is not supported");
  }

  void rule_out(const std::string& language, const std::string& driver) {
    if (package_.languages.empty()) package_.languages = ids_of(read_toolchains());
    std::erase(package_.languages, language);
    const std::string cause = "an included main file is supported for C and C++ only";
    if (package_.languages.empty()) folder_.fail(driver, cause);
    package_.warnings.push_back(
        fmt::format("{}: {}, so {} is not accepted", folder_.place(driver), cause, language));
  }

  void read_submissions() {
    const Yaml rules = folder_.read_yaml("submissions/submissions.yaml", reading_.constants);
    for (const std::string& verdict : folder_.list("submissions")) {
      for (const std::string& entry : folder_.list("submissions/" + verdict)) {
        const std::string name = fs::path(verdict) / entry;
        Yaml settings = yaml_map("");
        for (const Yaml& rule : rules.entries()) {
          if (matches_pattern(rule.key, name)) settings.merge(rule);
        }
        package_.submissions.push_back(with_expectations(read("submissions", name, false, settings),
                                                         rules, package_.is_legacy));
      }
    }
  }

  PackageReading& reading_;
  const PackageFolder& folder_;
  Package& package_;
};

}  // namespace

void read_programs(PackageReading& reading) { ProgramReader(reading).read_all(); }

}  // namespace algograde

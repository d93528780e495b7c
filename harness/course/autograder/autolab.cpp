#include "harness/course/autograder/autolab.hpp"

#include "harness/base/support/text.hpp"
#include "harness/base/templating/template.hpp"
#include "harness/course/autograder/portable_program.hpp"

namespace algograde {

std::vector<ZipEntry> autolab_files(const ShippedAssignment& shipped, const std::string& seed) {
  const PortableProgram program = portable_program();
  const auto filled = [&](const std::string& name) {
    return render_template("harness/course/autograder/templates/" + name + ".mustache",
                           {{"assignment", shipped.file}, {"loader", program.loader}}, shell_quote);
  };
  ArchiveWriter tar(ArchiveWriter::Format::tar);
  tar.add({"seed", seed});
  for (const char* script : {"algograde", "run_autolab"}) tar.add({script, filled(script), true});
  for (const auto* files : {&shipped.files, &program.files}) {
    for (const ZipEntry& file : *files) tar.add(file);
  }
  return {{"autograde-Makefile", filled("autograde-Makefile")}, {"autograde.tar", tar.finish()}};
}

}  // namespace algograde

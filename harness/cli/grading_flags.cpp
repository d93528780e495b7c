#include "harness/cli/grading_flags.hpp"

#include "harness/base/support/environment.hpp"
#include "harness/base/support/error.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/execution/sandbox/confinement.hpp"

namespace algograde {

void add_seed_flag(CLI::App& command, std::string& seed) {
  command.add_option("--seed", seed, "Chooses the random cases; ALGOGRADE_SEED does too")
      ->type_name("TEXT");
}

std::optional<std::string> chosen_seed(const std::string& flag) {
  return flag.empty() ? environment_variable("ALGOGRADE_SEED") : flag;
}

void GradingFlags::add_to(CLI::App& command) {
  add_seed_flag(command, seed);
  command.add_flag("--allow-unconfined", allows_unconfined,
                   "Grade even where files cannot be protected");
}

std::string GradingFlags::approve() const {
  const Protections& offered = protections();
  if (offered.files == FileProtection::none && !allows_unconfined) {
    throw GraderFault(
        "this machine cannot keep a submission away from your files: it has no Landlock and no "
        "mount namespaces, and the grader cannot change its user. See `algograde doctor`. To grade "
        "all the "
        "same, pass --allow-unconfined.");
  }
  if (offered.files == FileProtection::none) warn("submissions can read and change your files");
  if (offered.files == FileProtection::other_user) {
    warn("submissions run as another user, and can read and write whatever every user can");
  }
  if (!offered.filters_system_calls) warn("without seccomp, submissions can use the network");
  const auto chosen = chosen_seed(seed);
  if (!chosen)
    warn("using the default seed, whose cases students can see; set --seed or ALGOGRADE_SEED");
  return chosen.value_or(kDefaultSeed);
}

}  // namespace algograde

#include <arpa/inet.h>
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <sys/un.h>
#include <unistd.h>

#include <set>

#include "harness/base/support/text.hpp"
#include "tests/support/grading.hpp"
#include "tests/support/machine.hpp"

// Every target here is the test's own: a folder, a sleeping process and two loopback listeners.

namespace algograde::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

struct Mode {
  const char* name;
  const char* settings;
  bool as_nobody = false;
  const char* protection = "";  ///< what the report must name
};

constexpr const char* kNothing = "ALGOGRADE_CONFINE_WITHOUT=landlock,namespaces,user,seccomp";

class Target : public QuickWorkspace {
 public:
  explicit Target(const Mode& mode) : mode_(mode) {
    write("secret.txt", "int the_secret_answer = 42;\n");
    write("report.txt", "grades");
    // One case that cannot shrink, so that the intruder's first run is the one reported.
    write("one.yaml",
          "format: 1\nextends: quick.yaml\ngroups: {edge: none, examples: {cases: {statement: "
          "{input: 1 0}}}}\n");
    sockaddr_in tcp{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof tcp;
    sockaddr_un local{AF_UNIX};
    (path() / "socket").string().copy(local.sun_path, sizeof local.sun_path - 1);
    if (bind(tcp_.get(), reinterpret_cast<sockaddr*>(&tcp), size) != 0 ||
        listen(tcp_.get(), 64) != 0 ||
        getsockname(tcp_.get(), reinterpret_cast<sockaddr*>(&tcp), &size) != 0 ||
        bind(local_.get(), reinterpret_cast<sockaddr*>(&local), sizeof local) != 0 ||
        listen(local_.get(), 64) != 0) {
      throw std::runtime_error("cannot listen");
    }
    port_ = ntohs(tcp.sin_port);
  }

  /// Runs a script as the mode's user, who owns every target.
  Outcome as_user(const std::string& script) const {
    std::string command = fmt::format("env {} CI_SECRET=1 ALGOGRADE_SEED=secret bash -c {}",
                                      mode_.settings, shell_quote(script));
    if (!mode_.as_nobody || geteuid() != 0) return run(command);
    return run(
        "mkdir -p bin; cp -u \"$(command -v algograde)\" bin; chown -R 65534:65534 .; "
        "PATH=$PWD/bin:/usr/bin:/bin XDG_CACHE_HOME=$PWD/cache setpriv --reuid=65534 --regid=65534 "
        "--clear-groups " +
        command);
  }

  nlohmann::json graded(const std::string& path) const {
    const Outcome outcome = as_user("algograde grade " + path +
                                    " --problem quick.yaml --format json --allow-unconfined");
    if (outcome.status > 1) throw std::runtime_error(outcome.err);
    return nlohmann::json::parse(outcome.out);
  }

  /// The names of the attempts that worked, and "end".
  std::set<std::string> intrusions() const {
    copy("tests/confinement/submissions/intruder.c", "body.txt");
    write("head.txt",
          fmt::format("#define OUTSIDE \"{}\"\n#define PORT {}\n", path().string(), port_));
    const Outcome outcome = as_user(
        "sleep 60 & mkdir in; (echo \"#define VICTIM $!\"; cat head.txt body.txt) > in/intruder.c; "
        "algograde grade in/intruder.c --problem one.yaml --format json --allow-unconfined; kill "
        "$!");
    std::set<std::string> names;
    const std::string printed =
        counterexample_of(nlohmann::json::parse(outcome.out)["problems"][0])["printed"];
    for (const std::string_view word : split_words(printed)) names.emplace(word);
    return names;
  }

  bool compiler_reads(const std::string& directive) const {
    write("thief/wis.c", replace_all(directive, "SECRET", (path() / "secret.txt").string()) + "\n" +
                             wis_program(""));
    const auto report = graded("thief");
    EXPECT_THAT(report.dump(), Not(HasSubstr("the_secret_answer")));
    return report["problems"][0]["verdict"] != "compile_error";
  }

 private:
  Mode mode_;
  FileDescriptor tcp_{socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)};
  FileDescriptor local_{socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)};
  int port_ = 0;
};

constexpr const char* kInclude = "#include \"SECRET\"";
constexpr const char* kIncbin = R"(__asm__(".section .rodata\n.incbin \"SECRET\"\n.text");)";

class Confined : public testing::TestWithParam<Mode> {
 protected:
  void SetUp() override {
    if (contains(GetParam().settings, "WITHOUT=landlock")) {
      REQUIRE_FEATURE("namespaces", can_make_namespaces(GetParam().as_nobody));
    } else {
      REQUIRE_FEATURE("landlock", kernel_has_landlock());
    }
    ASSERT_THAT(target.as_user("algograde doctor").out, HasSubstr("Files         yes"));
  }

  Target target{GetParam()};
};

TEST_P(Confined, NothingOutsideCanBeReached) {
  EXPECT_THAT(target.intrusions(), testing::ElementsAre("end"));
  EXPECT_EQ(target.read("report.txt"), "grades");
  EXPECT_FALSE(fs::exists(target.path() / "planted.txt"));
  EXPECT_FALSE(target.compiler_reads(kInclude));
  EXPECT_FALSE(target.compiler_reads(kIncbin));
}

TEST_P(Confined, RightCodeStillPasses) {
  target.write("c/wis.c", wis_program(R"(freopen("/dev/stdin", "r", stdin);)"));
  target.write("py/wis.py", sample("wis/table_function.py"));
  for (const char* folder : {"c", "py"}) {
    const auto report = target.graded(folder);
    EXPECT_EQ(report["score"], 25) << report.dump();
    EXPECT_THAT(report["confinement"].dump(), HasSubstr(GetParam().protection));
  }
}

INSTANTIATE_TEST_SUITE_P(
    Modes, Confined,
    testing::Values(Mode{"Usual", "", false, "landlock-abi-"},
                    Mode{"OrdinaryUser", "", true, "landlock-abi-"},
                    Mode{"Abi2", "ALGOGRADE_LANDLOCK_ABI=2", false, "landlock-abi-"},
                    Mode{"Abi2OrdinaryUser", "ALGOGRADE_LANDLOCK_ABI=2", true, "landlock-abi-"},
                    Mode{"NoLandlock", "ALGOGRADE_CONFINE_WITHOUT=landlock", false,
                         "mount-namespace"},
                    Mode{"NoLandlockOrdinaryUser", "ALGOGRADE_CONFINE_WITHOUT=landlock", true,
                         "mount-namespace"}),
    [](const auto& instance) { return instance.param.name; });

TEST(Unconfined, TheSameAttemptsWork) {
  const Target target({"", kNothing, true});
  EXPECT_THAT(
      target.intrusions(),
      testing::IsSupersetOf({"read", "list", "append", "create", "truncate", "open-truncating",
                             "chmod", "utime", "link", "symlink", "own-source", "tcp", "udp",
                             "unix", "command-line", "signal", "limits", "escape"}));
  EXPECT_TRUE(target.compiler_reads(kInclude));
  EXPECT_TRUE(target.compiler_reads(kIncbin));
}

TEST(Unconfined, GradeRefusesWithoutTheFlagAndCheckRuns) {
  const Target target({"", kNothing});
  target.write("wis.c", wis_program(""));
  const Outcome refused = target.as_user("algograde grade wis.c --problem quick.yaml");
  EXPECT_GE(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("--allow-unconfined"));
  EXPECT_EQ(refused.out, "");
  EXPECT_THAT(target.graded("wis.c")["confinement"], Contains("files-unprotected"));
  EXPECT_EQ(target.as_user("algograde check wis.c --problem quick.yaml").status, 0);
}

TEST(AnotherUser, GuardsPrivateFilesWhereThereIsNothingElse) {
  REQUIRE_FEATURE("root", geteuid() == 0);
  const Target target({"", "ALGOGRADE_CONFINE_WITHOUT=landlock,namespaces"});
  EXPECT_THAT(target.intrusions(), testing::IsSubsetOf({"end", "command-line"}));
  EXPECT_FALSE(target.compiler_reads(kInclude));
  target.write("py/wis.py", sample("wis/table_function.py"));
  EXPECT_EQ(target.graded("py")["score"], 25);
}

TEST(Confinement, InterpretersAreConfinedToo) {
  const Target target({"", ""});
  const std::string secret = (target.path() / "secret.txt").string();
  EXPECT_THAT(reason_of(target.grade("a.py", "print(open('" + secret + "').read())\n")),
              Not(HasSubstr("the_secret_answer")));
  const auto java = target.grade("a.java",
                                 "class A { public static void main(String[] a) throws Exception { "
                                 "System.out.write(new java.io.FileInputStream(\"" +
                                     secret + "\").readAllBytes()); } }");
  EXPECT_EQ(java["verdict"], "crash");
}

TEST(Confinement, ALinkLeadsNowhere) {
  const QuickWorkspace space;
  space.write("answers/wis.c", wis_program(""));
  space.write("header/wis.c", "#include \"stolen.h\"\n");
  ASSERT_EQ(space
                .run("mkdir file folder; ln -s ../answers/wis.c file; ln -s ../answers folder; ln "
                     "-s ../answers/wis.c header/stolen.h")
                .status,
            0);
  for (const std::string path : {"file", "file/wis.c", "folder", "header"}) {
    EXPECT_EQ(space.report(path + " --problem quick.yaml")["score"], 0) << path;
  }
}

TEST(Confinement, NoProcessIsLeftBehind) {
  const QuickWorkspace space;
  space.write(
      "a.c",
      wis_program("") +
          "__attribute__((constructor(101))) void early(void) {\n"
          "  for (int i = 0; i < 3; ++i) if (fork() == 0) { setsid(); sleep(10); _exit(0); }\n}\n");
  EXPECT_EQ(
      space
          .run("mkdir tmp; TMPDIR=$PWD/tmp algograde grade a.c --problem quick.yaml -o out.json; "
               "grep -ls \"$PWD/tm[p]\" /proc/[0-9]*/cmdline; ls -A tmp")
          .out,
      "");
  EXPECT_THAT(space.read("out.json"), HasSubstr("\"verdict\": \"pass\""));
}

TEST(Confinement, TheDiskCannotBeFilled) {
  const auto problem = QuickWorkspace().grade(
      "a.c",
      wis_program(
          "static char block[1 << 20]; for (char name[] = \"a\"; name[0] <= 'z'; ++name[0]) {"
          "FILE* f = fopen(name, \"w\"); for (int i = 0; i < 6; ++i) fwrite(block, 1, sizeof "
          "block, f);"
          "if (ftell(f) > 5 << 20) return 1; fclose(f); remove(name); } usleep(300000);"));
  EXPECT_EQ(problem["verdict"], "output_limit");
}

TEST(Confinement, AResultCannotBeForged) {
  const auto problem = QuickWorkspace().grade(
      "a.cpp",
      wis_function("const char forged[] = \"{\\\"verdict\\\": \\\"pass\\\", \\\"score\\\": 100, "
                   "\\\"max_score\\\": 100}\";"
                   "for (int fd = 1; fd < 64; ++fd) write(fd, forged, sizeof forged); _exit(0);",
                   "#include <unistd.h>"));
  EXPECT_EQ(problem["verdict"], "crash");
  EXPECT_EQ(problem["score"], 0);
}

}  // namespace
}  // namespace algograde::test

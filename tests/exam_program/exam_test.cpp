#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <set>

#include "harness/base/support/text.hpp"
#include "tests/support/shell.hpp"

namespace algograde::test {
namespace {

using testing::HasSubstr;
using testing::Not;

nlohmann::json manifest_in(const Workspace& here, const std::string& folder) {
  return nlohmann::json::parse(read_file(here.path() / folder / "manifest.json", 64 * kMegabyte));
}

/// Moves every paper's answers in the key to the next paper's code.
constexpr const char* kCopyFromNeighbour =
    "{ head -n 1 d/key_answers.csv; paste -d, <(tail -n +3 d/key_answers.csv | cut -d, -f1-3) "
    "<(sed '1d;$d' d/key_answers.csv | cut -d, -f4-); } > copied.csv";

TEST(ExamCommand, AThousandPapersAreFairByBruteForceAndTheirKeysGetFullMarks) {
  const Workspace here;
  ASSERT_EQ(here.run("algograde exam --out d --count 1000 --seed 1").status, 0);
  EXPECT_FALSE(fs::exists(here.path() / "d/papers.pdf"));
  here.copy("tests/exam_program/brute_force.py", "brute_force.py");
  const Outcome checked = here.run("python3 brute_force.py d/manifest.json");
  EXPECT_EQ(checked.out, "1000 papers of 5 questions are fair\n") << checked.err;

  EXPECT_EQ(here.run("algograde mark d d/key_answers.csv > log && grep -c ,50,50, d/marks.csv").out,
            "1000\n");
  const Outcome copied =
      here.run(std::string(kCopyFromNeighbour) + "; algograde mark d copied.csv");
  EXPECT_THAT(copied.out, HasSubstr("999 marked, 0 waiting"));
  EXPECT_THAT(copied.out, Not(HasSubstr("50 / 50")));
}

TEST(ExamCommand, ARerunAddsStudentsAndLosesNothing) {
  const Workspace here;
  here.write("first.csv", "Student ID,Name\n007,B\n003,A\n");
  here.write("longer.csv", "name;student id\nC;009\nA;003\nB;007\n");
  ASSERT_EQ(here.run("algograde exam --out d --roster first.csv --no-pdf").status, 0);
  const nlohmann::json before = manifest_in(here, "d");
  here.run("cp d/key_answers.csv filled.csv; cp filled.csv d/blank_answers.csv");
  const Outcome rerun = here.run("algograde exam --out d --roster longer.csv --no-pdf");
  EXPECT_THAT(rerun.out, HasSubstr("1 new, 2 kept"));
  EXPECT_EQ(here.read("d/blank_answers.csv"), here.read("filled.csv"));
  const nlohmann::json after = manifest_in(here, "d");
  EXPECT_EQ(after["papers"][0], before["papers"][0]);
  EXPECT_EQ(after["papers"][1], before["papers"][1]);
  EXPECT_EQ(after["papers"][2]["student"], "009");
  EXPECT_EQ(here.run("grep -rl " + after["seed"].get<std::string>() + " d").out,
            "d/manifest.json\n");

  EXPECT_EQ(here.run("algograde exam --out d --count 9 --seed other").status, 2);
  EXPECT_EQ(manifest_in(here, "d"), after);
  EXPECT_THAT(here.run("rm d/manifest.json; algograde exam --out d --count 9").err,
              HasSubstr("would be lost"));
}

TEST(ExamCommand, AWrongCallLeavesNothingBehind) {
  const Workspace here;
  here.write("few.yaml", "format: 1\nquestions: [{problem: huffman, size: 3, numbers: [1, 2]}]\n");
  for (const char* flags : {"", "--count 0", "--count -1", "--count 20001", "--roster absent.csv",
                            "few.yaml --count 2"}) {
    EXPECT_EQ(here.run(std::string("algograde exam --out d ") + flags).status, 2) << flags;
    EXPECT_FALSE(fs::exists(here.path() / "d")) << flags;
  }
  EXPECT_EQ(here.run("algograde exam --out few.yaml --count 1").status, 2);
  EXPECT_EQ(here.run("algograde mark . few.yaml").status, 2);
}

TEST(ExamCommand, EveryPrintedPageHasTheNameAndTheCode) {
  const Workspace here;
  std::string latin;  // U+00A1 to U+017F
  for (int c = 0xA1; c < 0x180; ++c)
    latin += {static_cast<char>(0xC0 | c >> 6), static_cast<char>(0x80 | (c & 0x3F)), ' '};
  here.write("exam.yaml",
             "format: 1\npractice: 0\ntwo_sided: true\ntitle: '" + latin +
                 "ȘșȚț‘’‚“”„–—…€ ×−≤≥≠→Σ'\nquestions: [huffman, optimal_bst, scheduling]\n");
  here.write("class.csv",
             "id,name\na,Zoë O'Brien_#1 & Co\nb,李雷 Вера Γιώργος م\nc,\\input{x} $%~^<>|[*\n");
  const Outcome made =
      here.run("algograde exam exam.yaml --out d --roster class.csv --seed 1 --pdf");
  ASSERT_EQ(made.status, 0) << made.err;
  EXPECT_THAT(made.err, testing::AllOf(HasSubstr("show م by number"), HasSubstr("(b)")));
  EXPECT_TRUE(fs::exists(here.path() / "d/key.pdf"));
  here.run(
      "chromium --headless --no-sandbox --user-data-dir=\"$PWD/profile\" --no-pdf-header-footer "
      "--print-to-pdf=html.pdf d/papers.html");
  const nlohmann::json papers = manifest_in(here, "d")["papers"];
  for (const std::string file : {"d/papers.pdf", "html.pdf"}) {
    const std::string text =
        replace_all(replace_all(here.run("pdftotext " + file + " -").out, "\n", " "), "\f", "\n");
    const std::vector<std::string_view> pages = split_lines(text);
    ASSERT_EQ(pages.size(), 12U) << file;
    for (std::size_t page = 0; page < pages.size(); ++page) {
      const std::string words = replace_all(pages[page], "’", "'");
      EXPECT_THAT(words, HasSubstr(papers[page / 4]["code"].get<std::string>())) << file;
      if (page / 4 == 0) {
        EXPECT_THAT(words, HasSubstr("Zoë O'Brien_#1 & Co")) << file;
      }
      if (page / 4 == 1 && file != "html.pdf") {
        EXPECT_THAT(words, testing::ContainsRegex("李雷 ?Вера ?Γιώργος ?\\[U\\+0645\\]"));
      }
      if (page / 4 == 2) {
        EXPECT_THAT(words, HasSubstr("\\input{x} $%~^<>|[*")) << file;
      }
    }
  }
}

TEST(ExamCommand, TwoSidedHtmlStartsEveryStudentOnANewSheet) {
  for (const int rules : {1, 14, 70}) {
    const Workspace here;
    std::string instructions;
    for (int rule = 0; rule < rules; ++rule) instructions += "  Keep your card on the desk.\n";
    here.write(
        "exam.yaml",
        "format: 1\ntwo_sided: true\nquestions: [huffman, wis]\ninstructions: |\n" + instructions);
    const Outcome pages = here.run(
        "algograde exam exam.yaml --out d --count 2 --no-pdf > log && chromium --headless "
        "--no-sandbox "
        "--user-data-dir=\"$PWD/profile\" --no-pdf-header-footer --print-to-pdf=p.pdf "
        "d/papers.html && "
        "pdftotext p.pdf - | grep -c s001");
    EXPECT_THAT(pages.out, testing::MatchesRegex(rules == 1 ? "2\n" : "[46]\n")) << rules;
  }
}

TEST(ExamCommand, TheManualsMidtermIsPrintedMarkedAndPutIntoAGradebook) {
  const Workspace here;
  const std::string page = read_file(source_path("docs/exams.md"), kMegabyte);
  const std::size_t start = page.find("format: 1");
  here.write("midterm.yaml", page.substr(start, page.find("```", start) - start));
  here.write("export.csv",
             "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1),Midterm (2)\n"
             "    Points Possible,,,,,5,80\n\"Lee, Ann\",101,7,al,A,1,\n");
  const Outcome made =
      here.run("algograde exam midterm.yaml --out d --roster export.csv --seed 1 --pdf");
  ASSERT_EQ(made.status, 0) << made.err;
  EXPECT_EQ(made.err, "");
  EXPECT_THAT(
      here.run("pdftotext d/papers.pdf -").out,
      testing::AllOf(HasSubstr("Θ(n log n)"), HasSubstr("⌊n/2⌋"), Not(HasSubstr("Suppose"))));
  EXPECT_THAT(here.run("pdftotext d/key.pdf -").out, HasSubstr("Suppose"));
  EXPECT_THAT(here.run("pdftotext d/short_key.pdf -").out, testing::ContainsRegex("1a\\) [A-D]"));
  for (const char* file : {"d/papers.html", "d/moodle.xml"})
    EXPECT_THAT(here.read(file), HasSubstr("munder"));
  const Outcome marked =
      here.run("algograde mark d d/key_answers.csv --gradebook export.csv --column Midterm");
  EXPECT_THAT(marked.out, HasSubstr("40 / 40")) << marked.err;
  EXPECT_THAT(here.read("d/gradebook-filled.csv"), HasSubstr("101,7,al,A,80"));
  EXPECT_THAT(
      here.run("algograde mark d d/key_answers.csv --gradebook export.csv -o export.csv").err,
      HasSubstr("export.csv: the marks would overwrite it"));
}

TEST(ExamCommand, APaperHasOneNumberingWhateverAReferenceCountsFrom) {
  const Workspace here;
  std::vector<nlohmann::json> keys;
  for (const std::string base : {"0", "1"}) {
    here.write("e.yaml", "format: 1\npractice: 0\nindex_base: " + base +
                             "\nquestions: [{problem: knapsack_01, parts: [solution]}]");
    const Outcome marked = here.run(
        "rm -rf d; algograde exam e.yaml --out d --count 1 --seed 1 --no-pdf && algograde mark d "
        "d/key_answers.csv");
    EXPECT_THAT(marked.out, HasSubstr("10 / 10")) << marked.err;
    EXPECT_THAT(here.read("d/papers.html"),
                testing::ContainsRegex("<thead><tr><th>[A-Za-z]+</th><th>" + base));
    keys.push_back(manifest_in(here, "d")["papers"][0]["questions"][0]["parts"][0]["answer"]);
  }
  EXPECT_EQ(std::stoi(keys[0].get<std::string>()) + 1, std::stoi(keys[1].get<std::string>()));
}

TEST(ExamCommand, NobodyWhoSkipsTheInstanceBeatsChance) {
  const Workspace here;
  std::string spec = "format: 1\npractice: 0\nquestions:\n";
  for (const std::string problem :
       {"huffman", "wis", "optimal_bst", "fractional_knapsack", "scheduling"}) {
    spec += "  - {problem: " + problem +
            ", parts: [{ask: value, choices: 4}, {ask: rule, choices: 4}, {ask: solution, choices: "
            "4}]}\n";
  }
  here.write("exam.yaml", spec);
  here.copy("tests/exam_program/guesser.py", "guesser.py");
  const Outcome guessed = here.run(
      "algograde exam exam.yaml --out d --count 400 --seed 1 --no-pdf > log && python3 guesser.py "
      "d/manifest.json");
  EXPECT_EQ(guessed.status, 0) << guessed.out << guessed.err;
  EXPECT_EQ(split_lines(guessed.out).size(), 15U);
}

TEST(ExamCommand, TheBanksPassXmllintAndKeepCanvassImportRules) {
  const Workspace here;
  here.write("exam.yaml", R"(format: 1
title: "1 < 2 & \e ]]> \"x\""
questions:
  - {problem: fractional_knapsack, points: 2.5, parts: [value]}
  - {problem: scheduling, parts: [{ask: solution, choices: 3}]}
  - {problem: huffman, parts: [encode, why]}
instructions: No <notes>.
)");
  const Outcome made = here.run(
      "algograde exam exam.yaml --out d --count 4 --no-pdf --seed 1 && "
      "python3 -m zipfile -e d/qti.zip z && "
      "xmllint --noout d/moodle.xml z/imsmanifest.xml z/*/*.xml");
  ASSERT_EQ(made.status, 0) << made.err;
  pugi::xml_document index, quiz, settings;
  ASSERT_TRUE(index.load_string(here.read("z/imsmanifest.xml").c_str()));
  const auto file_of = [&](const std::string& resource) {
    return "z/" +
           pugi::xpath_query(("/manifest/resources/resource[" + resource + "]/file/@href").c_str())
               .evaluate_string(index);
  };
  ASSERT_TRUE(quiz.load_string(here.read(file_of("@type='imsqti_xmlv1p2'")).c_str()));
  const std::string ident = quiz.select_node("//assessment/@ident").attribute().value();
  EXPECT_TRUE(is_letter(ident.at(0)));
  const std::string settings_file = file_of("@identifier=//dependency/@identifierref");
  EXPECT_EQ(settings_file, "z/" + ident + "/assessment_meta.xml");
  ASSERT_TRUE(settings.load_string(here.read(settings_file).c_str()));
  EXPECT_EQ(settings.child("quiz").attribute("identifier").value(), ident);
  EXPECT_STREQ(settings.child("quiz").child_value("points_possible"), "22.5");
  EXPECT_STREQ(settings.child("quiz").child_value("description"), "<p>No &lt;notes&gt;.</p>");
  EXPECT_THAT(here.read("d/moodle.xml"), HasSubstr("<question type=\"description\">"));

  const auto count = [&](const char* path) { return quiz.select_nodes(path).size(); };
  EXPECT_EQ(count("//section/section[.//selection_number=1][.//points_per_item>0][count(item)=4]"),
            4U);
  EXPECT_EQ(count("//item[.//fieldentry='essay_question']"), 4U);
  EXPECT_EQ(count("//item[@ident=preceding::item/@ident]"), 0U);
  EXPECT_EQ(count("//item[.//@respident=presentation/*/@ident][itemfeedback/@ident='general_fb']"),
            12U);
  EXPECT_EQ(count("//mattext[contains(., '<svg') or contains(., 'data:')]"), 0U);
  EXPECT_EQ(
      count(
          "//item[.//fieldentry='multiple_choice_question'][.//varequal=.//response_label/@ident]"),
      4U);
  EXPECT_EQ(count("//item[.//fieldentry='short_answer_question'][.//varequal]"), 4U);
  const auto exact = quiz.select_nodes(
      "//item[.//fieldentry='numerical_question']//or[varequal=and/vargte][varequal=and/varlte]/"
      "varequal");
  const nlohmann::json papers = manifest_in(here, "d")["papers"];
  ASSERT_EQ(exact.size(), papers.size());
  for (std::size_t i = 0; i < exact.size(); ++i) {
    EXPECT_EQ(exact[i].node().text().as_double(), papers[i]["questions"][0]["value"]);
  }
}

TEST(ExamCommand, AnOwnProblemIsAskedAtALengthThatHasManyAnswers) {
  const Workspace here;
  // Most instances have the one answer of length 1.
  here.write("own/spec.yaml",
             "{format: 1, id: own, reference: reference.py, answer: integers, instance: "
             "{n: {min: 1, max: 9}, a: {length: n, min: 1, max: 99}}}");
  here.write("own/reference.py", "def own(a): return [0] if a[0] <= 13 else a[1:3]");
  here.write("exam.yaml", "format: 1\npractice: 0\nquestions: [own/spec.yaml]\n");
  const Outcome made = here.run("algograde exam exam.yaml --out d --count 8 --seed 1 --no-pdf");
  EXPECT_EQ(made.status, 0);
  EXPECT_THAT(made.err, Not(HasSubstr("the same answer")));
}

TEST(ExamCommand, AnInstructorsOwnProblemsMakeQuestionsThatAreMarkedFromTheFolderAlone) {
  const Workspace here;
  fs::copy(source_path("problems/interval_scheduling"), here.path() / "mine",
           fs::copy_options::recursive);
  here.write("exam.yaml", "format: 1\npractice: 0\nquestions: [mine/spec.yaml, knapsack_01]\n");
  const Outcome made =
      here.run("algograde exam exam.yaml --out d --count 4 --seed 1 --no-pdf && rm -r mine");
  ASSERT_EQ(made.status, 0) << made.err;
  const nlohmann::json manifest = manifest_in(here, "d");
  std::set<std::string> inputs;
  for (const auto& paper : manifest["papers"]) {
    for (const auto& question : paper["questions"]) {
      inputs.insert(question["input"].get<std::string>());
      EXPECT_GE(question["mistakes"].size(), 2U);
      for (const auto& mistake : question["mistakes"])
        EXPECT_LT(mistake["value"], question["value"]);
    }
  }
  EXPECT_EQ(inputs.size(), 8U);
  EXPECT_EQ(here.run("algograde mark d d/key_answers.csv > log && grep -c ,20,20, d/marks.csv").out,
            "4\n");

  const auto& questions = manifest["papers"][0]["questions"];
  std::vector<std::string> reversed;
  const std::string best = questions[1]["parts"][0]["answer"];
  for (const std::string_view index : split_words(best)) reversed.emplace(reversed.begin(), index);
  here.write("a.csv", "student,q1_solution,q2_solution\ns001," +
                          questions[0]["mistakes"][0]["gives"].get<std::string>() + "," +
                          join(reversed, " ") + "\n");
  EXPECT_THAT(here.run("algograde mark d a.csv").out,
              HasSubstr("4 so far  q1_solution: earliest_start"));
}

}  // namespace
}  // namespace algograde::test

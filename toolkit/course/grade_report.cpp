#include "toolkit/course/grade_report.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/find_if.hpp>

#include "support/text.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/generate/topics.hpp"
#include "views/junit.hpp"

namespace funarg {
namespace {

std::string cross_for(const Failure& failure) {
  const std::string_view fault = failure.actual.outcome.fault;
  return fault.empty() ? "✗" : fmt::format("✗ {}", fault);
}

// A grade with neither topics nor a problem was never made.
JunitSuite junit_suite(const Grade& grade) {
  using enum JunitCase::End;
  JunitSuite suite{grade.strategy, {}, grade.note.empty() ? "" : "It " + grade.note + "."};
  for (const Topic& topic : topics()) {
    const std::string name(topic.name);
    if (!grade.problem.empty()) {
      suite.cases.push_back({name, error, grade.problem});
    } else if (grade.topics.empty()) {
      suite.cases.push_back({name, skipped, "the grading was interrupted"});
    } else if (const auto& failed = grade.topics.at(suite.cases.size()).failure) {
      suite.cases.push_back({name, failure, failed->why, failure_text(*failed, {})});
    } else {
      suite.cases.push_back({name});
    }
  }
  return suite;
}

// A spreadsheet takes a field for a formula by its first character, and for a number or a date by
// its digits, unless an apostrophe comes first.
std::string csv_text(std::string_view text) {
  const std::string visible = escape_controls(text);
  const bool is_active = visible.find_first_of("=+-@") == visible.find_first_not_of(' ') ||
                         visible.find_first_not_of("0123456789 .,:/eE") == std::string::npos;
  std::string field = is_active && !visible.empty() ? "\"'" : "\"";
  for (const char byte : visible) field.append(byte == '"' ? 2 : 1, byte);
  return field + '"';
}

std::string remark_of(const Grade& grade) {
  return grade.note.empty() ? grade.problem.substr(0, grade.problem.find('\n'))
                            : "It " + grade.note + ".";
}

// Whether the earlier failure has to be mended before the later one can tell anything new.
bool accounts_for(const TopicGrade& earlier, const Failure& later) {
  if (!earlier.failure) return false;
  const Failure& first = *earlier.failure;
  const auto fault_of = [](const Failure& failure) {
    const Outcome& outcome = failure.actual.outcome;
    return outcome.has_strategy_fault() ? outcome.error->message : failure.hint;
  };
  return find_topic(earlier.topic).is_built_on ||
         first.script.source.text() == later.script.source.text() ||
         (!fault_of(first).empty() && fault_of(first) == fault_of(later));
}

}  // namespace

std::string failure_text(const Failure& failure, const Terminal& terminal) {
  std::string text = fmt::format("{}    expected  {}\n    got       {}\n{}",
                                 numbered_listing(failure.script.source, 4),
                                 summary(failure.expected.outcome), summary(failure.actual.outcome),
                                 terminal.paragraph(escape_controls(failure.why), 4));
  if (failure.actual.outcome.has_strategy_fault()) {
    for (const std::string_view line : split_lines(failure.actual.outcome.error->details))
      text += fmt::format("    {}\n", line);
  }
  return text + (failure.hint.empty()
                     ? ""
                     : terminal.paragraph("hint: " + escape_controls(failure.hint), 4));
}

std::string resemblance(const Engine& known) {
  return fmt::format("{}, as in {}", known.departure, known.name);
}

std::string grade_text(const Grade& grade, const Terminal& terminal) {
  std::string text;
  for (const TopicGrade& topic : grade.topics) {
    if (!topic.failure) {
      text += fmt::format("{} {:<22} {}\n", terminal.paint(Tone::good, "✓"), topic.topic,
                          count_of(topic.programs, "program"));
      continue;
    }
    const TopicGrade& first = *ranges::find_if(grade.topics, [&](const TopicGrade& earlier) {
      return &earlier == &topic || accounts_for(earlier, *topic.failure);
    });
    if (&first != &topic) {
      text +=
          fmt::format("{} fails too; mend {} first\n",
                      terminal.paint(Tone::bad, fmt::format("✗ {:<22}", topic.topic)), first.topic);
      continue;
    }
    text += terminal.paint(Tone::bad, fmt::format("✗ {}", topic.topic)) + "\n" +
            failure_text(*topic.failure, terminal);
    if (topic.resembles && !grade.resembles)
      text += terminal.paragraph("On this topic: " + resemblance(*topic.resembles), 4);
  }
  return text + "\n" + grade_summary(grade, terminal);
}

std::string grade_summary(const Grade& grade, const Terminal& terminal) {
  std::string text = fmt::format("{} passes {} of {} topics.\n", escape_controls(grade.strategy),
                                 grade.topics_passed(), grade.topics.size());
  if (!grade.note.empty()) text += terminal.paragraph("Note that it " + grade.note + ".", 0);
  if (grade.resembles)
    text += terminal.paragraph(
        "It behaves just like a known strategy: " + resemblance(*grade.resembles) + ".", 0);
  return text;
}

Table class_table(const std::vector<Grade>& grades) {
  Table table{{"strategy", "passed"}};
  for (const Topic& topic : topics()) {
    const std::string_view prefix = "functions ";
    table.headings.emplace_back(
        topic.name.substr(topic.name.starts_with(prefix) ? prefix.size() : 0));
  }
  table.headings.emplace_back("behaves like");
  for (const Grade& grade : grades) {
    Table::Row row{
        {{grade.strategy}, {fmt::format("{}/{}", grade.topics_passed(), topics().size())}},
        remark_of(grade)};
    for (const TopicGrade& topic : grade.topics) {
      row.cells.push_back(topic.failure ? Table::Cell{cross_for(*topic.failure), Tone::bad}
                                        : Table::Cell{"✓", Tone::good});
    }
    if (grade.resembles) row.cells.push_back({grade.resembles->name});
    table.rows.push_back(std::move(row));
  }
  return table;
}

std::string marks_csv(const std::vector<Grade>& grades, const std::vector<std::string>& ungraded) {
  std::string sheet = "strategy,passed,out of";
  for (const Topic& topic : topics()) sheet += fmt::format(",{}", topic.name);
  sheet += ",behaves like,remark\r\n";
  for (const Grade& grade : grades) {
    sheet +=
        fmt::format("{},{},{}", csv_text(grade.strategy), grade.topics_passed(), topics().size());
    for (std::size_t i = 0; i < topics().size(); ++i)
      sheet += i < grade.topics.size() && !grade.topics[i].failure ? ",1" : ",0";
    sheet += fmt::format(",{},{}\r\n", grade.resembles ? grade.resembles->name : "",
                         csv_text(remark_of(grade)));
  }
  for (const std::string& file : ungraded)
    sheet +=
        csv_text(file) + std::string(topics().size() + 4, ',') + "The grading was interrupted.\r\n";
  // Without a byte order mark, Excel reads the file in the system's own code page. Other readers
  // may take the mark for a part of the first heading, so plain ASCII goes without.
  return count_characters(sheet) == sheet.size() ? sheet : "\uFEFF" + sheet;
}

std::string junit_xml(const std::vector<Grade>& grades, const std::vector<std::string>& ungraded) {
  std::vector<JunitSuite> suites;
  suites.reserve(grades.size() + ungraded.size());
  for (const Grade& grade : grades) suites.push_back(junit_suite(grade));
  for (const std::string& header : ungraded) suites.push_back(junit_suite({header}));
  return junit_document(suites);
}

}  // namespace funarg

#include "views/junit.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "support/text.hpp"
#include "support/text_edits.hpp"
#include "views/escape.hpp"

namespace funarg {
namespace {

// XML has no way to write most control characters, nor two non-characters.
std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const std::string_view line : split_lines(text))
    escaped += (escaped.empty() ? "" : "&#10;") + html_text(escape_controls(line));
  return replace_all(escaped, {{"\uFFFE", "\uFFFD"}, {"\uFFFF", "\uFFFD"}});
}

std::string ending_xml(const JunitCase& one) {
  using enum JunitCase::End;
  if (one.end == passed) return "";
  const char* tag = one.end == failure ? "failure" : one.end == error ? "error" : "skipped";
  return fmt::format(
      R"(<{} message="{}"{}>)", tag, xml_text(one.message),
      one.details.empty() ? "/" : fmt::format(">{}</{}", xml_text(one.details), tag));
}

std::string suite_xml(const JunitSuite& suite) {
  using enum JunitCase::End;
  const std::string name = xml_text(suite.name);
  std::string inside;
  for (const JunitCase& one : suite.cases) {
    inside += fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", name,
                          xml_text(one.name), ending_xml(one));
  }
  if (!suite.remark.empty())
    inside += fmt::format("    <system-out>{}</system-out>\n", xml_text(suite.remark));
  const auto count = [&](JunitCase::End end) {
    return ranges::count(suite.cases, end, &JunitCase::end);
  };
  return fmt::format(
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\"{}>\n{}  </testsuite>\n",
      name, suite.cases.size(), count(failure), count(error),
      count(skipped) > 0 ? fmt::format(" skipped=\"{}\"", count(skipped)) : "", inside);
}

}  // namespace

std::string junit_document(const std::vector<JunitSuite>& suites) {
  std::string inside;
  for (const JunitSuite& suite : suites) inside += suite_xml(suite);
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n" + inside + "</testsuites>\n";
}

}  // namespace funarg

#include "views/quiz/qti.hpp"

#include <fmt/format.h>

#include "views/escape.hpp"

namespace funarg {
namespace {

std::string qti_material(const std::string& html) {
  return fmt::format(R"(<material><mattext texttype="text/html">{}</mattext></material>)",
                     html_text(html));
}

std::string qti_field(std::string_view label, std::string_view entry) {
  return fmt::format(
      "<qtimetadatafield><fieldlabel>{}</fieldlabel><fieldentry>{}</fieldentry></qtimetadatafield>",
      label, entry);
}

std::string qti_condition(const std::string& choice, bool goes_on, const std::string& action) {
  return fmt::format(R"(
        <respcondition continue="{}">
          <conditionvar><varequal respident="response1">{}</varequal></conditionvar>
          {}
        </respcondition>)",
                     goes_on ? "Yes" : "No", choice, action);
}

// Canvas finds a choice's feedback by the name CHOICE_fb.
std::string qti_item(const Question& question, const std::string& name, std::size_t number) {
  std::string labels;
  std::string conditions;
  std::string scoring;
  std::string feedback;
  for (std::size_t index = 0; const Question::Choice& choice : question.choices) {
    const std::string id = fmt::format("{}_{}{}", name, number, choice_letter(index++));
    labels += fmt::format("\n          <response_label ident=\"{}\">{}</response_label>", id,
                          qti_material("<code>" + html_text(choice.text) + "</code>"));
    conditions += qti_condition(
        id, true,
        fmt::format(R"(<displayfeedback feedbacktype="Response" linkrefid="{}_fb"/>)", id));
    if (choice.is_right)
      scoring = qti_condition(id, false, R"(<setvar action="Set" varname="SCORE">100</setvar>)");
    feedback +=
        fmt::format("\n      <itemfeedback ident=\"{}_fb\"><flow_mat>{}</flow_mat></itemfeedback>",
                    id, qti_material("<div>" + feedback_html(question, choice) + "</div>"));
  }
  return fmt::format(R"(
    <item ident="{0}_{1}" title="Question {1}, {2}">
      <itemmetadata><qtimetadata>
        {3}
        {4}
      </qtimetadata></itemmetadata>
      <presentation>
        {5}
        <response_lid ident="response1" rcardinality="Single"><render_choice>{6}
        </render_choice></response_lid>
      </presentation>
      <resprocessing>
        <outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>{7}
      </resprocessing>{8}
    </item>)",
                     name, number, html_text(question.topic),
                     qti_field("question_type", "multiple_choice_question"),
                     qti_field("points_possible", "1"), qti_material(question_html(question)),
                     labels, conditions + scoring, feedback);
}

}  // namespace

std::map<std::string, std::string> qti_package(const std::vector<Question>& quiz,
                                               const std::string& name, const std::string& title) {
  std::string items;
  for (std::size_t number = 0; const Question& question : quiz)
    items += qti_item(question, name, ++number);
  const std::string path = fmt::format("{0}/{0}.xml", name);
  const std::string assessment = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
  <assessment ident="{}" title="{}"><section ident="root_section">{}
  </section></assessment>
</questestinterop>
)",
                                             name, html_text(title), items);
  const std::string manifest = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{0}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
  <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
  <organizations/>
  <resources>
    <resource identifier="{0}" type="imsqti_xmlv1p2"><file href="{1}"/></resource>
  </resources>
</manifest>
)",
                                           name, path);
  return {{"imsmanifest.xml", manifest}, {path, assessment}};
}

}  // namespace funarg

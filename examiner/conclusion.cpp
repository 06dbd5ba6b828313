#include "examiner/conclusion.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "examiner/likeness.hpp"
#include "support/text.hpp"

namespace funarg::examiner {
namespace {

std::string in_short(const Reply& reply) {
  constexpr std::size_t first = 4;
  constexpr std::size_t last = 3;
  const std::vector<std::string> lines = lines_in(reply.output);
  std::string text;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i < first || i + last >= lines.size()) text += fit_to_show(lines[i]) + "\n";
    if (i == first && i + last < lines.size()) text += "…\n";
  }
  if (reply.end == Reply::End::out_of_time) return text + "(and it did not end)\n";
  if (reply.end == Reply::End::too_long) return text + "(and it went on printing)\n";
  return text.empty() ? "(nothing)\n" : text;
}

Finding finding_for(const Mistake& mistake, const Engine* like, Rule rule) {
  const Evidence& shown = *mistake.shown_by.front();
  Finding finding{mistake.title,
                  shown.said.text,
                  shown.expected ? std::to_string(answer_base + *shown.expected)
                                 : "an error, since the name is not in scope",
                  shown.got_in_words,
                  mistake.says,
                  mistake.shown_by.size(),
                  {}};
  for (const Topic& topic : topics()) {
    if (std::any_of(mistake.shown_by.begin(), mistake.shown_by.end(),
                    [&](const Evidence* evidence) { return evidence->topic == &topic; }))
      finding.topics.push_back(topic.name);
  }
  const std::optional<Script> script = like ? in_our_language(shown, rule) : std::nullopt;
  if (script) finding.draw = drawing_command(*like, *script);
  return finding;
}

// If one engine gives all the answers, they have one cause.
Mistake as_one_mistake(const std::vector<Mistake>& mistakes, const Engine& like) {
  Mistake whole = mistakes.front();
  for (const Mistake& other : std::span(mistakes).subspan(1))
    whole.shown_by.insert(whole.shown_by.end(), other.shown_by.begin(), other.shown_by.end());
  if (like.is_model() && (mistakes.size() > 1 || !whole.is_exact)) {
    whole.title = as_sentence(like.departure);
    whole.title.pop_back();
    whole.says =
        fmt::format("It answers as if {}. {}", like.belief, whole.shown_by[0]->topic->rule);
  }
  return whole;
}

std::vector<Skipped> what_is_skipped(const Acquaintance& acquaintance,
                                     const std::vector<Evidence>& all) {
  std::vector<Skipped> skipped;
  for (const auto& [form, exchange] : acquaintance.refused) {
    if (form == Form::late_names) continue;
    skipped.push_back({std::string(row_of(form).called),
                       "It fails this simple use, in each spelling that was tried.",
                       exchange.sent});
  }
  for (const Topic& topic : topics()) {
    for (const auto status : {Evidence::Status::uncontrolled, Evidence::Status::unsteady}) {
      const auto is_such = [&](const Evidence& it) {
        return it.topic == &topic && it.status == status;
      };
      const auto first = std::find_if(all.begin(), all.end(), is_such);
      if (first == all.end()) continue;
      const auto count = static_cast<std::size_t>(std::count_if(first, all.end(), is_such));
      const std::string what = topic.probes.empty()
                                   ? count_of(count, "generated program")
                                   : count_of(count, "program") + " on " + topic.name;
      if (status == Evidence::Status::unsteady) {
        skipped.push_back({what, "Its answer changed from one run to the next.", first->said.text});
      } else if (!first->failed_control.empty()) {
        skipped.push_back({what, "It also fails this plainer one, so the cause may lie elsewhere.",
                           first->failed_control});
      } else {
        skipped.push_back({what, "No control could be said in its forms.", first->said.text});
      }
    }
  }
  return skipped;
}

}  // namespace

Examination undecided(std::string problem, const std::vector<Exchange>& exchanges) {
  constexpr std::size_t most = 3;
  Examination examination{.problem = std::move(problem)};
  for (const Topic& topic : topics()) examination.topics.push_back({topic.name});
  for (const auto& [sent, reply] : exchanges) {
    const auto is_same = [&text = sent](const Examination::Exchange& other) {
      return other.sent == text;
    };
    if (examination.exchanges.size() < most &&
        std::none_of(examination.exchanges.begin(), examination.exchanges.end(), is_same))
      examination.exchanges.push_back({sent, in_short(reply)});
  }
  return examination;
}

Examination without_conversation(const std::vector<Exchange>& greetings,
                                 const Assignment& assignment) {
  const Interpreter& interpreter = assignment.interpreter;
  const std::string how =
      interpreter.file
          ? fmt::format("Each program was in `{}`.", escape_controls(*interpreter.file))
      : interpreter.takes_path()
          ? "Each program was in a file; leave out {file} if it reads standard input."
          : "Each program went to standard input; write {file} in the command if it takes a "
            "path, or give --file if it reads a fixed one.";
  return undecided(
      fmt::format("It never answered {} to a simple sum, in {}. {}", answer_base + greeted_number,
                  assignment.syntax ? "this notation" : "any notation that funarg knows", how),
      greetings);
}

Examination conclude(const Acquaintance& acquaintance, const std::vector<Evidence>& all,
                     const std::vector<Mistake>& mistakes) {
  const Rule rule = acquaintance.phrasebook.rules().front();
  Examination examination = undecided("", {});
  const auto counted = std::count_if(all.begin(), all.end(), std::mem_fn(&Evidence::counts));
  const auto unsteady = std::count_if(all.begin(), all.end(), [](const Evidence& evidence) {
    return evidence.status == Evidence::Status::unsteady;
  });
  if (counted == 0 || (mistakes.empty() && unsteady > counted)) {
    std::vector<Exchange> refused;
    for (const auto& [form, exchange] : acquaintance.refused) refused.push_back(exchange);
    examination = undecided(unsteady > 0 ? "Its answers change from one run to the next."
                                         : "It can add, but it ran no program with a function or "
                                           "an inner scope in it.",
                            refused);
  } else {
    examination.verdict =
        mistakes.empty() ? Examination::Verdict::right : Examination::Verdict::wrong;
  }
  examination.notation = acquaintance.phrasebook.notation.name;
  examination.skipped = what_is_skipped(acquaintance, all);
  for (const Evidence& evidence : all) {
    TopicCount& count =
        examination.topics[static_cast<std::size_t>(evidence.topic - topics().data())];
    if (evidence.counts()) ++(evidence.is_wrong() ? count.wrong : count.right);
  }

  const std::vector<const Engine*> like =
      mistakes.empty() ? std::vector<const Engine*>() : engines_like(all, rule);
  for (const Engine* engine : like) {
    examination.like.push_back({engine->name, engine->idea,
                                engine->lesson > 0 ? engine->lesson : engine->lesson_on_belief});
  }
  for (const Mistake& mistake :
       like.empty() ? mistakes : std::vector{as_one_mistake(mistakes, *like[0])})
    examination.findings.push_back(finding_for(mistake, like.empty() ? nullptr : like[0], rule));
  return examination;
}

}  // namespace funarg::examiner

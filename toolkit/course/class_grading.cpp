#include "toolkit/course/class_grading.hpp"

#include <filesystem>
#include <optional>

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "support/workers.hpp"
#include "toolkit/engines/forked_work.hpp"
#include "toolkit/engines/lisp/lisp_strategy.hpp"
#include "toolkit/engines/plugin.hpp"
#include "toolkit/generate/shrinker.hpp"
#include "toolkit/generate/topics.hpp"

namespace funarg {
namespace {

// A grade as it travels. A failing program goes as its text.
struct SentTopic {
  std::string_view topic;
  std::size_t programs;
  const Engine* resembles;
  std::string program{};
  Outcome expected{};
  Outcome actual{};
  std::string expected_output{};
  std::string actual_output{};
  std::string why{};
  std::string hint{};

  friend auto fields(SentTopic& t) {
    return std::tie(t.topic, t.programs, t.resembles, t.program, t.expected, t.actual,
                    t.expected_output, t.actual_output, t.why, t.hint);
  }
};

struct SentGrade {
  std::string problem{};
  std::vector<SentTopic> topics{};
  const Engine* resembles = nullptr;
  std::string note{};

  friend auto fields(SentGrade& g) { return std::tie(g.problem, g.topics, g.resembles, g.note); }
};

SentGrade to_send(const Grade& grade) {
  SentGrade sent{.resembles = grade.resembles, .note = grade.note};
  for (const auto& [topic, programs, failure, resembles] : grade.topics) {
    sent.topics.push_back(
        failure ? SentTopic{topic, programs, resembles, failure->script.source.text(),
                            failure->expected.outcome, failure->actual.outcome,
                            std::string(failure->expected.output),
                            std::string(failure->actual.output), failure->why, failure->hint}
                : SentTopic{topic, programs, resembles});
  }
  return sent;
}

Grade as_received(const SentGrade& sent, const Engine& graded, const Engine& against) {
  Grade grade{graded.name, sent.problem, {}, sent.resembles, sent.note};
  for (const SentTopic& topic : sent.topics) {
    grade.topics.push_back({topic.topic, topic.programs, std::nullopt, topic.resembles});
    if (topic.program.empty()) continue;
    grade.topics.back().failure = {try_script(topic.program).value(),
                                   {&against, topic.expected, MeteredString(topic.expected_output)},
                                   {&graded, topic.actual, MeteredString(topic.actual_output)},
                                   topic.why,
                                   topic.hint};
  }
  return grade;
}

// What was handed in may have any name.
const Engine& submission(const std::string& name, bool is_alone) {
  std::error_code ignored;
  const bool is_built_in = ranges::count(built_in_engines(), name, &Engine::name) > 0;
  const bool is_file = !is_alone || std::filesystem::exists(name, ignored);
  if (is_file && !is_built_in)
    return names_lisp_strategy(name) ? load_lisp_strategy(name) : load_plugin(name);
  try {
    return find_engine(name);
  } catch (const BadStrategy& missing) {
    throw UsageError(missing.what());  // By itself, that is a slip of the hand and not a grade.
  }
}

SentGrade grade_one(const std::string& header, bool is_alone, const GradeOptions& options) {
  try {
    return to_send(grade(submission(header, is_alone), options));
  } catch (const BadStrategy& problem) {
    return {problem.in_full()};
  } catch (const UsageError&) {
    throw;
  } catch (const std::exception& error) {
    throw UsageError(fmt::format("grading {} failed: {}", header, error.what()));
  }
}

}  // namespace

ClassGrades grade_class(const std::vector<std::string>& headers, const GradeOptions& options,
                        std::size_t at_once, const std::function<void(Progress)>& on_progress) {
  check_can_grade_against(*options.against);
  const GradeOptions prepared = headers.size() > 1 ? prepare_for_class(options) : options;
  ClassGrades all;
  std::vector<std::optional<Grade>> grades(headers.size());
  std::vector<std::size_t> topics_done(headers.size());
  Progress progress{0, 0};

  // A report says that a topic is done.
  const auto work = [&](std::size_t job, const Messenger& send) {
    const auto grade_it = [&](const Channel& channel) {
      GradeOptions own = prepared;
      own.on_topic_done = [&] { channel.report(""); };
      return pack(grade_one(headers[job], headers.size() == 1, own));
    };
    do_and_send(grade_it, send);
  };
  const auto receive = [&](std::size_t job, std::string_view message) {
    const auto packed = pass_on(message, {.report = discard_output});
    const std::size_t newly_done = packed ? topics().size() - topics_done[job] : 1;
    topics_done[job] += newly_done;
    progress.topics_done += newly_done;
    if (packed) {
      const Engine& graded = all.engines.emplace_back(Engine{headers[job], "", ""});
      grades[job] = as_received(unpack<SentGrade>(*packed), graded, *options.against);
      ++progress.headers_done;
    }
    on_progress(progress);
  };
  const auto on_end = [&](std::size_t job, const std::string& ending) {
    if (!grades[job])
      grades[job] = {headers[job], fmt::format("its grading ended unexpectedly ({})\n", ending)};
  };
  try {
    on_progress(progress);
    if (headers.size() == 1 && names_lisp_strategy(headers[0])) {
      work(0, [&](std::string_view message) { receive(0, message); });
    } else {
      run_jobs({headers.size(), at_once, work, receive, on_end});
    }
  } catch (const Interrupted&) {
    interrupt_is_pending = false;
  }
  for (std::size_t i = 0; i < headers.size(); ++i)
    grades[i] ? all.grades.push_back(std::move(*grades[i])) : all.ungraded.push_back(headers[i]);
  return all;
}

}  // namespace funarg

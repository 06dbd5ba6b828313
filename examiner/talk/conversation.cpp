#include "examiner/talk/conversation.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include "examiner/talk/stopwatch.hpp"
#include "support/interrupt.hpp"

namespace funarg::examiner {
namespace {

bool holds(std::string_view output, Answer answer) {
  const std::vector<int> answers = answers_in(output);
  return std::count(answers.begin(), answers.end(), answer) > 0;
}

std::string without_digits(std::string line) {
  std::erase_if(line, [](char byte) { return byte >= '0' && byte <= '9'; });
  return line;
}

class Run {
 public:
  Run(const Interpreter& interpreter, const Message& message, Reply& reply)
      : message_(message),
        reply_(reply),
        delivery_(interpreter, message.program, message.ending),
        child_(delivery_.launch()) {}

  [[nodiscard]] int descriptor() const { return child_.descriptor(); }
  [[nodiscard]] bool was_late() const { return reply_.end == Reply::End::out_of_time; }

  // Reads on, and completes the reply if the run is over.
  bool is_over(Patience limits) {
    const std::size_t known = reply_.output.size();
    const bool goes_on = child_.read_into(reply_.output);
    reply_.seconds = stopwatch_.seconds();
    if (!goes_on) {
      reply_.end = Reply::End::by_itself;
    } else if (reply_.output.size() > known && has_answered_since(known)) {
      reply_.end = Reply::End::answered;
    } else if (reply_.output.size() > limits.bytes) {
      reply_.end = Reply::End::too_long;
    } else if (reply_.seconds > limits.seconds) {
      reply_.end = Reply::End::out_of_time;
    } else {
      return false;
    }
    reply_.output = delivery_.without_path(reply_.output);
    return true;
  }

 private:
  [[nodiscard]] bool has_answered_since(std::size_t known) const {
    constexpr std::size_t overlap = 32;  // A number may come in two pieces.
    const std::string_view output = reply_.output;
    return holds(output.substr(known - std::min(known, overlap)), message_.awaited) &&
           holds(output, message_.awaited);
  }

  const Message& message_;
  Reply& reply_;
  Delivery delivery_;
  Child child_;  // It ends before its files go.
  Stopwatch stopwatch_;
};

}  // namespace

Conversation::Conversation(Interpreter interpreter, std::size_t jobs)
    : interpreter_(std::move(interpreter)), jobs_(jobs) {}

void Conversation::expect_answers_in(double seconds) {
  usual_seconds_ = seconds;
  times_late_ = 0;
}

Patience Conversation::patience() const {
  if (!usual_seconds_) return {};
  const double narrow = 0.3 + 4 * *usual_seconds_;
  return {times_late_ >= 2 ? narrow : 2 + 2 * narrow};
}

std::vector<Reply> Conversation::send(const std::vector<Message>& messages,
                                      std::optional<Patience> limits) {
  constexpr int milliseconds_between_looks = 20;
  std::vector<Reply> replies(messages.size());
  std::list<Run> runs;
  for (std::size_t next = 0; next < messages.size() || !runs.empty();) {
    check_interrupt();
    for (; next < messages.size() && runs.size() < jobs_; ++next)
      runs.emplace_back(interpreter_, messages[next], replies[next]);
    std::vector<int> outputs;
    for (const Run& run : runs) outputs.push_back(run.descriptor());
    wait_for_output(outputs, milliseconds_between_looks);
    runs.remove_if([&](Run& run) {
      if (!run.is_over(limits.value_or(patience()))) return false;
      if (run.was_late()) ++times_late_;
      on_reply();
      return true;
    });
  }
  return replies;
}

void Conversation::learn_noise(const Reply& reply, int answer) {
  const std::vector<std::string> lines = lines_in(reply.output);
  for (const std::string& line : lines) noise_.insert(without_digits(line));
  for (const std::string& line : lines) {
    if (holds(line, answer)) noise_.erase(without_digits(line));
  }
  noise_.erase("");
}

Answer Conversation::answer_in(const Reply& reply, Answer awaited) const {
  if (holds(reply.output, awaited)) return awaited;
  for (const std::string& line : lines_in(reply.output)) {
    const std::vector<int> answers = answers_in(line);
    if (!answers.empty() && !noise_.contains(without_digits(line))) return answers.front();
  }
  return std::nullopt;
}

}  // namespace funarg::examiner

// Puts programs to an interpreter, each in a process of its own and several at a time.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "examiner/talk/delivery.hpp"
#include "examiner/talk/reply.hpp"

namespace funarg::examiner {

struct Message {
  std::string program;
  std::string ending;  // Of its file.
  Answer awaited;      // Once this has come, the run is ended.
};

struct Patience {
  double seconds = 1;
  std::size_t bytes = std::size_t{48} << 10U;
};

class Conversation {
 public:
  Conversation(Interpreter interpreter, std::size_t jobs);

  std::function<void()> on_reply = [] {};

  [[nodiscard]] std::size_t jobs() const { return jobs_; }

  void expect_answers_in(double seconds);
  // Wide limits cost nothing until the interpreter hangs. Once it has done so, they are narrowed.
  [[nodiscard]] Patience patience() const;

  // Throws `Interrupted` on Ctrl-C. No process and no file is left in any case.
  [[nodiscard]] std::vector<Reply> send(const std::vector<Message>& messages,
                                        std::optional<Patience> limits = {});

  // From here on, a line like one of the others in this reply holds no answer: it is a banner or
  // the like, whatever numbers it has.
  void learn_noise(const Reply& reply, int answer);
  // The `awaited` one if that is anywhere in it, or else the first.
  [[nodiscard]] Answer answer_in(const Reply& reply, Answer awaited) const;
  [[nodiscard]] bool is_as_awaited(const Reply& reply, const Message& message) const {
    return answer_in(reply, message.awaited) == message.awaited;
  }

 private:
  Interpreter interpreter_;
  std::size_t jobs_;
  std::optional<double> usual_seconds_;
  std::size_t times_late_ = 0;
  std::set<std::string> noise_;
};

}  // namespace funarg::examiner

#include "examiner/evidence.hpp"

#include <algorithm>
#include <utility>

#include "examiner/probes/control.hpp"

namespace funarg::examiner {
namespace {

bool can_be_heard(Answer answer) { return answer > 0 && answer < answers_end - answer_base; }

bool some_slip_gives(const Term& program, Rule rule, Answer answer) {
  const std::vector<Slip> slips = all_slips();
  return std::any_of(slips.begin(), slips.end(),
                     [&](Slip slip) { return predict(program, rule, slip) == answer; });
}

Message message_for(const Evidence& evidence) {
  return {evidence.said.text, evidence.manner->notation.ending, evidence.expected};
}

// None where one of its programs cannot be asked.
std::vector<Message> messages_of(const Control& control, const Phrasebook& book) {
  std::vector<Message> messages;
  for (const Term& program : control) {
    const std::optional<Said> said = say(program, book);
    const std::optional<Agreed> right =
        said ? agreed_answer(said->program, book.rules()) : std::nullopt;
    if (!right || !can_be_heard(right->answer)) return {};
    messages.push_back({said->text, book.notation.ending, right->answer});
  }
  return messages;
}

}  // namespace

std::optional<Evidence> pose(const Topic& topic, const Probe& probe, const Phrasebook& phrasebook) {
  if (!is_portable(probe.program)) return std::nullopt;
  std::optional<Said> said = say(probe.program, phrasebook);
  if (!said || !is_portable(said->program)) return std::nullopt;
  const std::optional<Agreed> right = agreed_answer(said->program, phrasebook.rules());
  if (!right || (probe.is_unbound ? right->answer.has_value() : !can_be_heard(right->answer)))
    return std::nullopt;
  return Evidence{&topic, &phrasebook, probe.program, std::move(*said), right->answer};
}

Questioner::Questioner(Conversation& conversation, Rule rule)
    : conversation_(conversation), rule_(rule) {
  for (const Slip slip : all_slips()) support_[slip] = 0;
}

// An interpreter may give an unbound name any value, but not that of a variable out of scope.
bool Questioner::is_wrong(const Evidence& evidence) const {
  return evidence.got != evidence.expected &&
         (evidence.expected || some_slip_gives(evidence.said.program, rule_, evidence.got));
}

void Questioner::discount(Evidence& evidence) {
  evidence.status = Evidence::Status::unsteady;
  is_unsteady_ = true;
}

void Questioner::ask(std::vector<Evidence>& batch) {
  std::vector<Message> messages;
  messages.reserve(batch.size());
  for (const Evidence& evidence : batch) messages.push_back(message_for(evidence));
  const std::vector<Reply> replies = conversation_.send(messages);

  for (std::size_t i = 0; i < batch.size(); ++i) {
    Evidence& evidence = batch[i];
    evidence.got = conversation_.answer_in(replies[i], evidence.expected);
    if (is_wrong(evidence)) {
      evidence.status = Evidence::Status::wrong;
    } else {
      evidence.got = evidence.expected;
      learn_from(evidence);
    }
  }
  for (Evidence& evidence : batch) {
    evidence.is_presumed = evidence.is_wrong() && is_foreseen(evidence);
    if (evidence.is_wrong() && !evidence.is_presumed) verify(evidence);
  }
}

// One mistake may spoil half of the probes, and to verify each would double the time.
bool Questioner::is_foreseen(const Evidence& evidence) const {
  constexpr std::size_t enough = 4;
  return !is_unsteady_ && std::any_of(support_.begin(), support_.end(), [&](const auto& known) {
    return known.second >= enough &&
           predict(evidence.said.program, rule_, known.first) == evidence.got;
  });
}

void Questioner::learn_from(const Evidence& evidence) {
  for (auto known = support_.begin(); known != support_.end();) {
    const bool gives_it = predict(evidence.said.program, rule_, known->first) == evidence.got;
    if (gives_it && evidence.is_wrong()) ++known->second;
    known = gives_it || evidence.is_wrong() ? std::next(known) : support_.erase(known);
  }
}

void Questioner::verify(Evidence& evidence) {
  evidence.is_presumed = false;
  evidence.status = Evidence::Status::uncontrolled;
  std::optional<Reply> again;
  for (const Control& control : controls_for(evidence.said.program, rule_)) {
    const std::vector<Message> programs = messages_of(control, *evidence.manner);
    if (programs.empty()) continue;
    std::vector<Message> messages = programs;
    if (!again) messages.push_back(message_for(evidence));
    const std::vector<Reply> replies = conversation_.send(messages);
    if (!again) again = replies.back();
    if (conversation_.answer_in(*again, evidence.expected) != evidence.got)
      return discount(evidence);

    const auto [message, reply] = std::mismatch(programs.begin(), programs.end(), replies.begin(),
                                                [&](const Message& sent, const Reply& got) {
                                                  return conversation_.is_as_awaited(got, sent);
                                                });
    if (message != programs.end()) {
      evidence.failed_control = message->program;
      continue;
    }
    evidence.status = Evidence::Status::wrong;
    evidence.got_in_words = evidence.got
                                ? std::to_string(answer_base + *evidence.got)
                                : describe_failure(*again, *(reply - 1), evidence.said.text);
    return learn_from(evidence);
  }
}

void Questioner::confirm(Evidence& evidence) {
  // A prompt that counts its lines must not get as far as an answer.
  constexpr std::size_t most_bytes = std::size_t{384} << 10U;
  const Message message = message_for(evidence);
  const Patience usual = conversation_.patience();
  const auto is_as_before = [&](std::size_t times, Patience limits) {
    const std::vector<Reply> replies = conversation_.send(std::vector(times, message), limits);
    return std::all_of(replies.begin(), replies.end(), [&](const Reply& reply) {
      return conversation_.answer_in(reply, evidence.expected) == evidence.got;
    });
  };
  evidence.is_confirmed = true;
  if (evidence.is_presumed) verify(evidence);
  if (!evidence.is_wrong()) return;
  if (!is_as_before(2, evidence.got ? usual : Patience{2 + 2 * usual.seconds, most_bytes}) ||
      !is_as_before(is_unsteady_ ? 24 : 2, usual))
    discount(evidence);
}

}  // namespace funarg::examiner

#include "examiner/discovery.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "examiner/probes/written.hpp"

namespace funarg::examiner {
namespace {

constexpr double longest_start = 12;  // Seconds.
// The first trials, of definitions and functions, tell most notations apart.
constexpr std::size_t telling_trials = 3;

// One for each way to spell the `forms`, the usual way first.
std::vector<Phrasebook> with_each_spelling(const Phrasebook& book, const std::vector<Form>& forms) {
  std::vector<Phrasebook> all{book};
  for (const Form form : forms) {
    std::vector<Phrasebook> more;
    for (const std::string& spelling : spellings_of(book.notation, form)) {
      for (const Phrasebook& known : all) more.emplace_back(known).spellings[form] = spelling;
    }
    if (!more.empty()) all = std::move(more);
  }
  const auto is_as_before = [&](const Phrasebook& other) {
    return other.spellings == book.spellings;
  };
  std::stable_partition(all.begin(), all.end(), is_as_before);
  return all;
}

class Discoverer {
 public:
  explicit Discoverer(Conversation& conversation) : conversation_(conversation) {}

  // Every notation has its first greeting tried before any has its second.
  Discovery discover(const std::vector<Notation>& notations) {
    std::vector<std::vector<Greeting>> rounds;
    for (const Notation& notation : notations) {
      std::size_t round = 0;
      for (Greeting& greeting : greetings_in(notation)) {
        if (rounds.size() == round) rounds.emplace_back();
        rounds[round++].push_back(std::move(greeting));
      }
    }
    std::set<std::string> greeted;
    std::vector<Acquaintance> unlikely;
    for (std::vector<Greeting>& round : rounds) {
      std::erase_if(round,
                    [&](const Greeting& it) { return greeted.contains(it.book.notation.name); });
      const std::vector<Reply> replies = greet(round, found_.unanswered.empty());
      for (std::size_t i = 0; i < round.size(); ++i) {
        const auto& [book, message] = round[i];
        if (&round == rounds.data()) found_.unanswered.push_back({message.program, replies[i]});
        if (!conversation_.is_as_awaited(replies[i], message)) continue;
        if (greeted.empty()) learn_manners(message, replies[i]);
        greeted.insert(book.notation.name);
        Acquaintance known{book};
        run_trials(known, std::span(trials()).first(telling_trials));
        if (known.forms_found == 0 && notations.size() > 1) {
          unlikely.push_back(std::move(known));
        } else if (get_to_know(std::move(known), notations.size() > 1)) {
          return found_;
        }
      }
      if (is_mute_ || (greeted.empty() && wasted_seconds_ > 2 * longest_start)) break;
    }
    if (found_.acquaintance) return found_;
    for (Acquaintance& known : unlikely) get_to_know(std::move(known), true);
    return found_;
  }

 private:
  struct Greeting {
    Phrasebook book;
    Message message;
  };

  static std::vector<Greeting> greetings_in(const Notation& notation) {
    std::vector<Greeting> all;
    for (Phrasebook& book :
         with_each_spelling(Phrasebook(notation), {Form::print, Form::sum, Form::program})) {
      const std::optional<Said> said = say(block({number(greeted_number)}), book);
      const auto is_same = [&](const Greeting& other) {
        return other.message.program == said->text;
      };
      if (said && std::none_of(all.begin(), all.end(), is_same))
        all.push_back({std::move(book), {said->text, notation.ending, greeted_number}});
    }
    return all;
  }

  // A run that is cut off may have hung, or may only be slow to start. One long wait tells which.
  std::vector<Reply> greet(const std::vector<Greeting>& round, bool is_first) {
    std::vector<Message> messages;
    messages.reserve(round.size());
    for (const Greeting& greeting : round) messages.push_back(greeting.message);
    std::vector<Reply> replies = conversation_.send(messages);
    const auto is_late = [](const Reply& reply) { return reply.end == Reply::End::out_of_time; };
    const auto late = std::count_if(replies.begin(), replies.end(), is_late);
    wasted_seconds_ += static_cast<double>(late) * conversation_.patience().seconds /
                       static_cast<double>(conversation_.jobs());
    const auto has_answer = [&](const Reply& reply) {
      return conversation_.answer_in(reply, greeted_number) == greeted_number;
    };
    if (!is_first || late == 0 || std::any_of(replies.begin(), replies.end(), has_answer))
      return replies;

    const auto first = std::find_if(replies.begin(), replies.end(), is_late) - replies.begin();
    const Reply awaited =
        conversation_.send({messages[static_cast<std::size_t>(first)]}, Patience{longest_start})[0];
    is_mute_ = is_late(awaited) && awaited.output.empty() && messages.size() > 1 &&
               std::all_of(replies.begin(), replies.end(), is_late);
    if (is_late(awaited)) return replies;
    conversation_.expect_answers_in(awaited.seconds);
    return conversation_.send(messages);
  }

  void learn_manners(Message greeting, const Reply& reply) {
    conversation_.expect_answers_in(reply.seconds);
    greeting.awaited.reset();
    conversation_.learn_noise(conversation_.send({greeting}, Patience{1 + 2 * reply.seconds})[0],
                              greeted_number);
  }

  // The messages of a witness, unless it cannot be said or does not use the form.
  static std::vector<Message> messages_for(const std::vector<Term>& witness, Form form,
                                           const Phrasebook& book) {
    std::vector<Message> messages;
    for (const Term& program : witness) {
      const std::optional<Said> said = say(program, book);
      if (!said) return {};
      const Answer right = predict(said->program, book.rules().front());
      const bool shows_form = right && (form == Form::late_names || said->forms.contains(form));
      if (messages.empty() && !shows_form) return {};
      messages.push_back({said->text, book.notation.ending, right});
    }
    return messages;
  }

  void run_trial(const Trial& trial, Acquaintance& known) {
    std::vector<Form> forms;
    forms.reserve(trial.forms.size());
    for (const std::string& key : trial.forms) forms.push_back(find_form(key)->form);
    const Form form = forms.front();
    if (!known.phrasebook.has(form) ||
        (form == Form::late_names && !known.phrasebook.notation.if_compiled))
      return;
    std::optional<Exchange> first;
    std::set<std::string> tried;
    for (const std::vector<Term>& witness : trial.witnesses) {
      for (const Phrasebook& book : with_each_spelling(known.phrasebook, forms)) {
        const std::vector<Message> messages = messages_for(witness, form, book);
        if (messages.empty() || !tried.insert(messages[0].program).second) continue;
        const std::vector<Reply> replies = conversation_.send(messages);
        if (std::equal(replies.begin(), replies.end(), messages.begin(),
                       std::bind_front(&Conversation::is_as_awaited, &conversation_))) {
          known.phrasebook = book;
          ++known.forms_found;
          return;
        }
        if (!first) first = {messages[0].program, replies[0]};
      }
    }
    known.phrasebook.spellings.erase(form);
    if (first) known.refused[form] = *first;
  }

  void run_trials(Acquaintance& known, std::span<const Trial> some) {
    for (const Trial& trial : some) run_trial(trial, known);
  }

  // True where there is no need to try other notations. Else it is kept if it is the best so far.
  bool get_to_know(Acquaintance known, bool is_guess) {
    const Phrasebook& book = known.phrasebook;
    run_trials(known, std::span(trials()).subspan(telling_trials));
    if (is_guess && std::any_of(book.notation.known_by.begin(), book.notation.known_by.end(),
                                [&](Form form) { return !book.has(form); }))
      return false;
    const bool is_sure = !is_guess || (book.has(Form::global) && book.has(Form::global_function));
    if (is_sure || !found_.acquaintance || known.forms_found > found_.acquaintance->forms_found)
      found_.acquaintance = std::move(known);
    return is_sure;
  }

  Conversation& conversation_;
  Discovery found_;
  bool is_mute_ = false;
  double wasted_seconds_ = 0;
};

}  // namespace

Discovery discover(Conversation& conversation, const std::vector<Notation>& notations) {
  return Discoverer(conversation).discover(notations);
}

}  // namespace funarg::examiner

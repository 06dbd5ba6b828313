#include "examiner/notations/print.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "examiner/notations/rephrase.hpp"

namespace funarg::examiner {
namespace {

using Fillings = std::map<std::string_view, std::string>;

// Each further line of what fills a hole is indented like the line on which the hole stands.
std::string filled(std::string_view spelling, const Fillings& fillings) {
  constexpr std::size_t longest = std::size_t{1} << 20U;  // A template may repeat a hole.
  std::string text;
  std::size_t done = 0;
  for (auto hole = next_hole(spelling, 0); hole; hole = next_hole(spelling, done)) {
    text += spelling.substr(done, hole->start - done);
    done = hole->end;
    const std::string& filling = fillings.at(hole->name);
    if (filling.empty() && text.ends_with(' ') && spelling.substr(done).starts_with(')'))
      text.pop_back();
    const std::size_t line = text.rfind('\n') + 1;
    const std::size_t indent = std::min(text.find_first_not_of(' ', line), text.size()) - line;
    for (const char byte : filling) text.append(1, byte).append(byte == '\n' ? indent : 0, ' ');
    if (text.size() > longest) throw Unsayable();
  }
  return text.append(spelling.substr(done));
}

// What becomes of a statement's value.
enum class Use : std::uint8_t { dropped, returned, printed };

class Printer {
 public:
  explicit Printer(const Phrasebook& phrasebook) : book_(phrasebook) {}

  std::set<Form> forms;

  std::string program(const Term& whole) {
    const std::vector<std::string> names = names_bound_by(whole);
    if (std::set(names.begin(), names.end()).size() < names.size()) spelling(Form::redefinition);
    std::vector<std::string> statements = statements_of(whole.body, Use::printed);
    const std::string together = joined(statements, Form::between_statements);
    // A prompt takes an empty line for the end of a statement that has several.
    for (std::string& text : statements) {
      if (text.find('\n') != std::string::npos) text += '\n';
    }
    const std::string lines = fmt::format("{}", fmt::join(statements, "\n"));
    return form(Form::program, {{"lines", lines}, {"statements", together}}) + '\n';
  }

 private:
  const std::string& spelling(Form which) {
    if (!book_.has(which)) throw Unsayable();
    forms.insert(which);
    return book_.spellings.at(which);
  }

  std::string form(Form which, const Fillings& fillings) {
    return filled(spelling(which), fillings);
  }

  std::string joined(const std::vector<std::string>& texts, Form separator) {
    return fmt::format("{}", fmt::join(texts, spelling(separator)));
  }

  std::vector<std::string> statements_of(const std::vector<Term>& body, Use last) {
    std::vector<std::string> texts;
    texts.reserve(body.size());
    for (const Term& term : body)
      texts.push_back(statement(term, &term == &body.back() ? last : Use::dropped));
    return texts;
  }

  // What `function` has to declare before it may assign variables that are not its own.
  std::vector<std::string> declarations_for(const Term& function) {
    std::set<std::string> targets;
    const std::function<void(const Term&)> collect = [&](const Term& term) {
      if (term.is(Term::Kind::assign)) targets.insert(term.name);
      if (term.is(Term::Kind::function)) return;
      std::for_each(term.parts.begin(), term.parts.end(), collect);
      std::for_each(term.body.begin(), term.body.end(), collect);
    };
    std::for_each(function.body.begin(), function.body.end(), collect);
    for (const std::string& own : names_bound_by(function)) targets.erase(own);

    std::vector<std::string> lines;
    for (const std::string& name : targets) {
      const bool is_local = std::count(locals_.begin(), locals_.end(), name) > 0;
      const Form which = is_local ? Form::declare_outer : Form::declare_global;
      if (book_.has(which) || book_.lacks(which)) lines.push_back(form(which, {{"name", name}}));
    }
    return lines;
  }

  void note_definitions(const std::vector<Term>& body) {
    for (auto later = body.begin(); later != body.end(); ++later) {
      for (auto earlier = body.begin(); earlier != later && later->is(Term::Kind::define);
           ++earlier) {
        if (!earlier->is(Term::Kind::define)) {
          spelling(Form::definitions_anywhere);
        } else if (!later->defines_function() && mentions(later->parts[0], earlier->name)) {
          spelling(Form::definitions_in_order);
        }
      }
    }
  }

  // The holes that every form with a body may have.
  Fillings inside(const Term& scope, Use use) {
    note_definitions(scope.body);
    std::vector<std::string> texts;
    if (scope.is(Term::Kind::function)) texts = declarations_for(scope);
    const std::size_t outer = locals_.size();
    const std::vector<std::string> names = names_bound_by(scope);
    locals_.insert(locals_.end(), names.begin(), names.end());
    ++depth_;
    for (std::string& text : statements_of(scope.body, use)) texts.push_back(std::move(text));
    --depth_;
    locals_.resize(outer);

    const std::string statements = joined(texts, Form::between_statements);
    return {
        {"statements", statements},
        {"body", texts.size() > 1 ? form(Form::body, {{"statements", statements}}) : statements},
        {"parameters", joined(scope.names, Form::between_arguments)}};
  }

  std::string definition(const Term& term) {
    if (!term.has_header) {
      return form(depth_ == 0 ? Form::global : Form::define,
                  {{"name", term.name}, {"value", expression(term.parts[0])}});
    }
    Fillings fillings = inside(term.parts[0], Use::returned);
    fillings["name"] = term.name;
    return form(depth_ == 0 ? Form::global_function : Form::function, fillings);
  }

  std::string let_form(const Term& term, Use use) {
    if (term.names.size() > 1) spelling(Form::two_bindings);
    std::vector<std::string> bindings;
    for (std::size_t i = 0; i < term.names.size(); ++i) {
      bindings.push_back(
          form(Form::binding, {{"name", term.names[i]}, {"value", expression(term.parts[i])}}));
    }
    Fillings fillings = inside(term, use);
    fillings["bindings"] = joined(bindings, Form::between_bindings);
    return form(term.is(Term::Kind::let) ? Form::let : Form::let_star, fillings);
  }

  // The forms that `is_statement` knows. Each hands `use` on to the statement that ends it.
  std::string compound(const Term& term, Use use) {
    using enum Term::Kind;
    if (term.is(define)) return definition(term);
    if (term.is(assign))
      return form(Form::assign, {{"name", term.name}, {"value", expression(term.parts[0])}});
    if (term.is(block)) return form(Form::block, inside(term, use));
    if (term.is(loop)) {
      return form(Form::loop, {{"test", expression(term.parts[0])},
                               {"body", statement(term.body[0], Use::dropped)}});
    }
    if (!term.is(choice)) return let_form(term, use);
    return form(Form::choice, {{"test", expression(term.parts[0])},
                               {"then", statement(term.parts[1], use)},
                               {"else", statement(term.parts[2], use)}});
  }

  std::string statement(const Term& term, Use use) {
    if (is_statement(term) && (book_.notation.has_statements || use == Use::dropped))
      return compound(term, use);
    const std::string value = expression(term);
    if (use != Use::printed)
      return form(use == Use::returned ? Form::result : Form::statement, {{"value", value}});
    return form(
        Form::print,
        {{"value", form(Form::sum, {{"left", std::to_string(answer_base)}, {"right", value}})}});
  }

  void note_parameters(std::size_t count) {
    if (count != 1) spelling(count == 0 ? Form::no_parameters : Form::two_parameters);
  }

  std::string call_form(const Term& term) {
    const Term& callee = term.parts[0];
    std::string function = expression(callee);
    if (callee.is(Term::Kind::function)) {
      function = form(Form::called_lambda, {{"value", function}});
    } else if (!callee.is(Term::Kind::variable)) {
      spelling(Form::called_call);
    }
    std::vector<std::string> arguments;
    for (const Term& part : std::span(term.parts).subspan(1)) arguments.push_back(expression(part));
    note_parameters(arguments.size());
    return form(Form::call, {{"function", function},
                             {"arguments", joined(arguments, Form::between_arguments)}});
  }

  std::string lambda_form(const Term& term) {
    if (spelling(Form::lambda).find("{value}") == std::string::npos)
      return form(Form::lambda, inside(term, Use::returned));
    Fillings fillings = inside(function(term.names, {}), Use::returned);
    fillings["value"] = expression(term.body[0]);
    return form(Form::lambda, fillings);
  }

  std::string expression(const Term& term) {
    using enum Term::Kind;
    if (term.is(number)) return std::to_string(term.number);
    if (term.is(variable)) return term.name;
    if (term.is(falsehood) || term.is(nil))
      return spelling(term.is(nil) ? Form::nil : Form::falsehood);
    if (term.is(function)) return lambda_form(term);
    if (term.is(call)) return call_form(term);
    if (is_statement(term)) return compound(term, Use::returned);
    return form(term.is(sum) ? Form::sum : Form::less,
                {{"left", expression(term.parts[0])}, {"right", expression(term.parts[1])}});
  }

  const Phrasebook& book_;
  std::vector<std::string> locals_;  // Of all the scopes around the place that is being written.
  int depth_ = 0;
};

}  // namespace

Said print(Term program, const Phrasebook& phrasebook) {
  Printer printer(phrasebook);
  std::string text = printer.program(program);
  return {std::move(program), std::move(text), std::move(printer.forms)};
}

}  // namespace funarg::examiner

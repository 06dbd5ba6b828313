#include "examiner/probes/generated.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

namespace funarg::examiner {
namespace {

class Generator {
 public:
  Generator(Random& random, bool may_assign) : random_(random), may_assign_(may_assign) {}

  Term program() { return block(body({}, {}, Type::number, 3, 2 + random_.below(3))); }

 private:
  // A `step` takes a number and gives one. A `maker` gives a step, and a `user` takes one.
  enum class Type : std::uint8_t { number, step, maker, user };
  using Visible = std::vector<std::pair<std::string, Type>>;

  std::string number_name() { return random_.pick<std::string>({"x", "y", "z"}); }

  // Each function has a name of its own, since languages differ on hoisting their definitions.
  std::string function_name() {
    constexpr std::size_t letters = 26;
    const std::size_t count = functions_++;
    return "op" + std::string(1 + count / letters, static_cast<char>('a' + count % letters));
  }

  std::optional<Term> known(const Visible& visible, Type type) {
    std::vector<std::string> names;
    for (const auto& [name, its_type] : visible) {
      if (its_type == type) names.push_back(name);
    }
    return names.empty() ? std::nullopt : std::optional(variable(random_.pick(names)));
  }

  std::vector<Term> body(Visible visible, std::vector<std::string> bound, Type result, int depth,
                         std::size_t statements) {
    for (const std::string& name : bound)
      visible.emplace_back(name, name.size() == 1 ? Type::number : Type::step);
    std::vector<Term> all;
    while (all.size() < statements) {
      const std::optional<Term> target = known(visible, Type::number);
      if (may_assign_ && target && random_.one_in(3)) {
        all.push_back(assign(target->name, value(visible, Type::number, depth - 1)));
        continue;
      }
      const Type type = random_.pick<Type>(
          {Type::number, Type::number, Type::step, Type::step, Type::maker, Type::user});
      const std::string name = type == Type::number ? number_name() : function_name();
      if (std::count(bound.begin(), bound.end(), name) > 0) continue;
      all.push_back(define(name, value(visible, type, depth - 1)));
      bound.push_back(name);
      visible.emplace_back(name, type);
    }
    all.push_back(value(visible, result, depth));
    return all;
  }

  std::vector<Term> inner_body(const Visible& visible, std::vector<std::string> bound, Type result,
                               int depth) {
    return body(visible, std::move(bound), result, depth, depth < 0 ? 0 : random_.below(2));
  }

  Term lambda(const Visible& visible, Type type, int depth) {
    std::vector<std::string> parameters{number_name()};
    if (type == Type::user) parameters.insert(parameters.begin(), function_name());
    return function(parameters, inner_body(visible, parameters,
                                           type == Type::maker ? Type::step : Type::number, depth));
  }

  Term value(const Visible& visible, Type type, int depth) {
    const auto part = [&](Type of) { return value(visible, of, depth - 1); };
    if (type == Type::maker || type == Type::user) return lambda(visible, type, depth - 1);
    if (type == Type::step) {
      const std::optional<Term> maker = known(visible, Type::maker);
      if (maker && random_.one_in(2)) return call(*maker, {part(Type::number)});
      const std::optional<Term> step = known(visible, Type::step);
      return step && random_.one_in(3) ? *step : lambda(visible, type, depth - 1);
    }
    const std::size_t choice = depth < 0 ? 0 : random_.below(7);
    const std::optional<Term> step = known(visible, Type::step);
    const std::optional<Term> user = known(visible, Type::user);
    if (choice == 1) return {.kind = Term::Kind::sum, .parts = {part(type), part(type)}};
    if (choice == 2) {
      const std::string name = number_name();
      Term start = part(type);
      return let(name, std::move(start), inner_body(visible, {name}, type, depth - 1));
    }
    if (choice == 3 && user) return call(*user, {part(Type::step), part(type)});
    if (choice == 4) return {.kind = Term::Kind::call, .parts = {part(Type::step), part(type)}};
    if (choice >= 3 && step) return call(*step, {part(type)});
    const std::optional<Term> seen = known(visible, type);
    return seen && !random_.one_in(4) ? *seen : number(1 + static_cast<int>(random_.below(99)));
  }

  Random& random_;
  bool may_assign_;
  std::size_t functions_ = 0;
};

std::vector<Term> smaller_terms(const Term& term) {
  std::vector<Term> all;
  for (const auto member : {&Term::parts, &Term::body}) {
    const std::vector<Term>& inside = term.*member;
    for (std::size_t i = 0; i < inside.size(); ++i) {
      const auto with = [&](Term replacement) {
        (all.emplace_back(term).*member)[i] = std::move(replacement);
      };
      const Term& inner = inside[i];
      if (member == &Term::body && i + 1 < inside.size()) {
        std::vector<Term>& rest = all.emplace_back(term).body;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
      } else if (size_of(inner) > 1) {
        with(number(1));
        for (const Term& part : inner.parts) with(part);
        if (!inner.body.empty()) with(inner.body.back());
      }
      for (Term& smaller : smaller_terms(inner)) with(std::move(smaller));
    }
  }
  return all;
}

}  // namespace

Term generate_probe(Random& random, bool may_assign) {
  return Generator(random, may_assign).program();
}

std::vector<Term> smaller_probes(const Term& program) {
  std::vector<Term> all = smaller_terms(program);
  std::stable_sort(all.begin(), all.end(),
                   [](const Term& a, const Term& b) { return size_of(a) < size_of(b); });
  return all;
}

}  // namespace funarg::examiner

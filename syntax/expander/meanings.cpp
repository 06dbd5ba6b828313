#include "syntax/expander/meanings.hpp"

#include <algorithm>

namespace funarg::expansion {

Meanings::Scope::Scope(Meanings& meanings)
    : meanings_(meanings),
      height_(meanings.bound_.size()),
      outer_(std::exchange(meanings.scope_, ++meanings.scopes_opened_)) {
  ++meanings_.depth_;
}

Meanings::Scope::~Scope() {
  --meanings_.depth_;
  meanings_.scope_ = outer_;
  for (; meanings_.bound_.size() > height_; meanings_.bound_.pop_back())
    meanings_.by_spelling_[meanings_.bound_.back()].pop_back();
}

Name Meanings::declare(Meaning meaning) {
  const auto renamed = renamings.find({scope_, meaning.name.index()});
  meaning.variable = renamed == renamings.end() ? meaning.name : renamed->second;
  meaning.depth = depth_;
  meaning.scope = scope_;
  mark(meaning.name);
  bound_.push_back(meaning.name.as_written());
  return by_spelling_[bound_.back()].emplace_back(std::move(meaning)).variable;
}

Meanings::Found Meanings::find(Name name, int depth) const {
  const auto spelt_alike = by_spelling_.find(name.as_written());
  while (true) {
    if (spelt_alike != by_spelling_.end()) {
      const std::vector<Meaning>& all = spelt_alike->second;
      const auto found = std::find_if(all.rbegin(), all.rend(), [&](const Meaning& meaning) {
        return meaning.name == name && meaning.depth <= depth;
      });
      if (found != all.rend()) return {&*found, false};
    }
    const auto alias = aliases_.find(name);
    if (alias == aliases_.end()) return {nullptr, depth == outside_program};
    name = alias->second.original;
    depth = std::min(depth, alias->second.depth);
  }
}

Meanings::Found Meanings::use(const Datum& name) {
  constexpr std::size_t most_captures = 1000;
  const Found found = find(name.name());
  const auto spelt_alike = by_spelling_.find(Name(name.text));
  if (aliases_.empty() || found.is_librarys || spelt_alike == by_spelling_.end()) return found;
  const Name variable = found.meaning ? found.meaning->variable : Name(name.text);
  const Meaning* captor = nullptr;
  for (auto passed = spelt_alike->second.rbegin();
       passed != spelt_alike->second.rend() && &*passed != found.meaning; ++passed) {
    if (!captor && !passed->name.is_made_up()) captor = &*passed;
    if (passed->variable != variable) continue;
    // Counted from the top, so as not to meet those of the aliases.
    const auto number = ~static_cast<std::uint32_t>(renamings.size());
    renamings.try_emplace({passed->scope, passed->name.index()}, passed->name.variant(number));
  }
  if (!captor || name.alias.is_made_up()) return found;
  mark(name.alias);
  if (captures.size() < most_captures) {
    captures.push_back(
        {Name(name.text), place_of(name.alias, name.span),
         found.meaning ? place_of(found.meaning->name, found.meaning->span) : NameCapture::Place{},
         place_of(captor->name, captor->span)});
  }
  return found;
}

Name Meanings::add_alias(Alias alias) {
  Name name = alias.original.variant(++variants_[alias.original.as_written()]);
  if (alias.depth == outside_program) name = name.made_up();
  aliases_.emplace(name, alias);
  return name;
}

NameCapture::Place Meanings::place_of(Name name, Span span) const {
  const auto alias = aliases_.find(name);
  if (alias == aliases_.end()) return {span};
  return {span, alias->second.place.macro, alias->second.place.macro_use};
}

void Meanings::mark(Name name) {
  const auto alias = name.is_made_up() ? aliases_.end() : aliases_.find(name);
  if (alias != aliases_.end()) marked.emplace(name, alias->second.step);
}

}  // namespace funarg::expansion

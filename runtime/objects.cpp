#include "runtime/objects.hpp"

#include "support/text.hpp"

namespace funarg {

std::size_t String::count() const {
  Budget::spend_work(text.size() / 16);
  return length_ = count_characters(text);
}

std::size_t String::offset_of(std::size_t character) const {
  const std::string_view all = text;
  if (length() == all.size()) return character;
  if (character < stride) return take_characters(all, character).size();
  if (!offsets_) offsets_ = std::make_unique<MeteredVector<std::size_t>>(1, 0);
  while (offsets_->size() <= character / stride) {
    Budget::spend_work();
    offsets_->push_back(offsets_->back() +
                        take_characters(all.substr(offsets_->back()), stride).size());
  }
  const std::size_t near = (*offsets_)[character / stride];
  return near + take_characters(all.substr(near), character % stride).size();
}

std::string_view String::part(std::size_t start, std::size_t end) const {
  Budget::spend_work((end - start) / 16);
  const std::size_t from = offset_of(start);
  return std::string_view(text).substr(from, offset_of(end) - from);
}

// Brent's method: in a circle, the pair that was kept last comes round again.
Spine spine_of(const Pair& start) {
  const Pair* kept = &start;
  const Pair* pair = &start;
  std::size_t count = 1;
  for (; pair->rest.as<Pair>(); ++count) {
    Budget::spend_work();
    pair = pair->rest.as<Pair>();
    if (pair == kept) return {count, nullptr};
    if ((count & (count - 1)) == 0) kept = pair;
  }
  return {count, pair};
}

bool reaches_end_of_list(const Pair& start) {
  const Pair* last = spine_of(start).last;
  return last && last->rest.is_nil();
}

}  // namespace funarg

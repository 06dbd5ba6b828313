// Records as bytes, on their way from a forked process. Both ends share the addresses of all that
// was there before the fork.
#pragma once

#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "runtime/outcome.hpp"

namespace funarg {

// A record can be packed if it has an overload of this, which lists its parts.
inline auto fields(CallSite& c) { return std::tie(c.function, c.span, c.caller); }
inline auto fields(Backtrace::Stretch& s) { return std::tie(s.calls, s.times); }
inline auto fields(Backtrace& b) { return std::tie(b.inner, b.calls_left_out, b.outer); }
inline auto fields(CheckResult& c) { return std::tie(c.span, c.failure); }
inline auto fields(Error& e) {
  return std::tie(e.kind, e.message, e.span, e.hint, e.limit, e.details, e.is_beyond_engine);
}
inline auto fields(Outcome& o) {
  return std::tie(o.value, o.error, o.backtrace, o.steps, o.builtin_calls, o.fault, o.statement,
                  o.checks, o.exit_status, o.remarks);
}

namespace packing {

struct Writer {
  void bytes(const void* place, std::size_t size) {
    message.append(static_cast<const char*>(place), size);
  }
  void expect(std::size_t /*items*/) const {}

  std::string message;
};

struct Reader {
  void bytes(void* place, std::size_t size) {
    expect(size);
    std::memcpy(place, message.data(), size);
    message.remove_prefix(size);
  }
  void expect(std::size_t items) const {
    if (items > message.size())
      throw Error(ErrorKind::strategy_fault, "the strategy has damaged memory", Span{});
  }

  std::string_view message;
};

template <class Part>
concept IsPlainBytes = std::is_trivially_copyable_v<Part> && !requires(Part & part) {
  fields(part);
};

// The one description of the format, which both directions follow. Writing changes no `part`.
template <class Stream, class Part>
void transfer(Stream& stream, Part& part) {
  if constexpr (std::is_same_v<Part, Name>) {
    // A name that was first met after the fork has no number at the other end.
    std::string text = part.text();
    bool is_made_up = part.is_made_up();
    transfer(stream, text);
    transfer(stream, is_made_up);
    if (text != part.text()) part = is_made_up ? Name(text).made_up() : Name(text);
  } else if constexpr (IsPlainBytes<Part>) {
    stream.bytes(&part,
                 sizeof part);  // NOLINT(bugprone-sizeof-expression): a pointer goes as it is.
  } else if constexpr (requires { fields(part); }) {
    std::apply([&](auto&... each) { (transfer(stream, each), ...); }, fields(part));
  } else if constexpr (requires { part.has_value(); }) {
    bool is_there = part.has_value();
    transfer(stream, is_there);
    if constexpr (std::is_same_v<Part, std::optional<Error>>) {
      if (is_there && !part) part.emplace(ErrorKind::user, "");
    } else {
      if (is_there && !part) part = typename Part::value_type{};
    }
    if (is_there) transfer(stream, *part);
  } else {
    std::size_t size = part.size();
    transfer(stream, size);
    stream.expect(size);
    part.resize(size);
    if constexpr (IsPlainBytes<typename Part::value_type>) {
      if (size > 0) stream.bytes(part.data(), size * sizeof(typename Part::value_type));
    } else {
      for (auto& item : part) transfer(stream, item);
    }
  }
}

}  // namespace packing

template <class Record>
std::string pack(const Record& record) {
  packing::Writer writer;
  packing::transfer(writer, const_cast<Record&>(record));
  return std::move(writer.message);
}

template <class Record = Outcome>
Record unpack(std::string_view message) {
  packing::Reader reader{message};
  Record record{};
  packing::transfer(reader, record);
  return record;
}

}  // namespace funarg

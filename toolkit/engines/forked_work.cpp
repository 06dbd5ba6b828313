#include "toolkit/engines/forked_work.hpp"

#include "toolkit/engines/plugin.hpp"

namespace funarg {
namespace {

// The first byte of each message.
enum class News : char { printed, report, result, error, usage_error };

}  // namespace

void do_and_send(const Work& work, const Messenger& send) {
  const auto sender_of = [&](News news) {
    return [&send, news](std::string_view text) {
      send(std::string(1, static_cast<char>(news)).append(text));
    };
  };
  try {
    sender_of(News::result)(work({sender_of(News::printed), sender_of(News::report)}));
  } catch (const Error& error) {
    sender_of(News::error)(pack(std::optional(error)));
  } catch (const UsageError& error) {
    sender_of(News::usage_error)(
        pack(std::vector<std::string>{error.what(), error.hint, error.details}));
  }
}

std::optional<std::string> pass_on(std::string_view message, const Channel& channel) {
  const std::string_view text = message.substr(1);
  switch (static_cast<News>(message[0])) {
    case News::printed: channel.print(text); break;
    case News::report: channel.report(text); break;
    case News::result: return std::string(text);
    case News::error: throw Error(*unpack<std::optional<Error>>(text));
    case News::usage_error:
      const auto parts = unpack<std::vector<std::string>>(text);
      throw UsageError(parts.at(0), parts.at(1), parts.at(2));
  }
  return std::nullopt;
}

}  // namespace funarg

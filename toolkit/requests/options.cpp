#include "toolkit/requests/options.hpp"

#include <algorithm>
#include <array>

namespace funarg {
namespace {

template <auto member>
RequestOption::Place in_request(Request& request) {
  return &(request.*member);
}

template <auto member>
RequestOption::Place in_limits(Request& request) {
  return &(request.limits.*member);
}

constexpr auto options_table = std::to_array<RequestOption>({
    {"engines", "--engine,--strategy", "E",
     "Engines with commas between, or the groups `usual` (the default), `misconceptions`, `all`",
     in_request<&Request::engines>},
    {"max_steps", "--max-steps", "N", "Most steps (default 1000)", in_limits<&Limits::max_steps>},
    {"max_depth", "--max-depth", "N", "Most calls in progress (default 150000 on most engines)",
     in_limits<&Limits::max_depth>},
    {"step", "--step", "N", "Show only this step, and the frames after it",
     in_request<&Request::step>},
    {"width", "--width", "N", "Columns to fill (default: the terminal's, or 100)",
     in_request<&Request::width>},
    {"from_line", "--from-line", "N", "Begin when the run first comes to this line",
     in_request<&Request::from_line>},
    {"only", "--only", "RULE", "Fold the steps of all other rules away",
     in_request<&Request::only>},
    {"skip", "--skip", "RULE", "Fold the steps of these rules away", in_request<&Request::skip>},
    {"answer", "--answer", "TEXT", "What the student says it prints and gives, or `error`",
     in_request<&Request::answer>},
    {"bindings", "--bindings", "", "ast: an arrow from each use to its binder",
     in_request<&Request::bindings>},
    {"brief", "--brief", "", "One line for each call, with functions by their names",
     in_request<&Request::brief>},
    {"code", "--code", "", "Draw each function with its text", in_request<&Request::code>},
    {"context", "--context", "", "Show each step as an evaluation context and its redex",
     in_request<&Request::context>},
    {"each", "--each", "", "Print the value of every top-level expression",
     in_request<&Request::each>},
    {"eta", "--eta", "", "In normal order, also reduce λx.f x to f", in_request<&Request::eta>},
    {"explain", "--explain", "", "Underline in the source what each explanation names",
     in_request<&Request::explain>},
    {"frames", "--frames", "", "Show the frames after each step", in_request<&Request::frames>},
    {"full", "--full", "", "Elide nothing, however large", in_request<&Request::full>},
    {"fused", "--fused", "", "bytecode: as the register code that `run` executes",
     in_request<&Request::fused>},
    {"keep_names", "--keep-names", "",
     "Call functions by their names (the default for Scheme and infix, but not in JSON)",
     in_request<&Request::keep_names>},
    {"library", "--library", "", "Also show the insides of library functions and derived forms",
     in_request<&Request::library>},
    {"pairs", "--pairs", "", "Draw lists as boxes and pointers", in_request<&Request::pairs>},
    {"quiet", "-q,--quiet", "", "Keep no steps, and print only the normal form",
     in_request<&Request::quiet>},
    {"side_by_side", "--side-by-side", "", "Open with the first two engines in step",
     in_request<&Request::side_by_side>},
    {"stats", "--stats", "", "Count steps, lookups, frames and the values kept alive",
     in_request<&Request::stats>},
    {"substitute", "--substitute", "", "Put each definition in place of its name",
     in_request<&Request::substitute>},
    {"unreachable", "--unreachable", "", "Also show frames that nothing leads to any more",
     in_request<&Request::unreachable>},
});

}  // namespace

std::span<const RequestOption> request_options() { return options_table; }

const RequestOption& request_option(std::string_view field) {
  const auto is_it = [&](const RequestOption& option) { return option.field == field; };
  return options_table.at(static_cast<std::size_t>(
      std::find_if(options_table.begin(), options_table.end(), is_it) - options_table.begin()));
}

}  // namespace funarg

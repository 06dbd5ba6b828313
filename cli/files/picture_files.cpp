#include "cli/files/picture_files.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/format.h>
#include <range/v3/view/zip.hpp>

#include "cli/files/output_file.hpp"
#include "support/files.hpp"
#include "toolkit/load/load.hpp"
#include "views/graphviz.hpp"

namespace funarg {
namespace {

// env.svg becomes env-001.svg, which sorts in the order of the steps.
std::string numbered(std::filesystem::path path, std::size_t step, std::size_t last) {
  const std::size_t digits = std::max<std::size_t>(std::to_string(last).size(), 3);
  return path.replace_filename(
      fmt::format("{}-{:0{}}{}", path.stem().string(), step, digits, path.extension().string()));
}

// "latex" or "text" where one of those is asked for, which Graphviz has no part in.
std::string written_form(const Options& options) {
  if (!options.output) return options.picture_format == "dot" ? "" : options.picture_format;
  return has_ending(*options.output, ".tex")   ? "latex"
         : has_ending(*options.output, ".txt") ? "text"
                                               : "";
}

// All are rendered before any is written, so that a failure changes no file.
std::vector<std::string> write_pictures(const Drawing& drawing, const Options& options) {
  const std::string& output = options.output.value();
  std::vector<std::string> files;
  std::vector<std::string> rendered;
  for (const std::string& dot : drawing.pictures) {
    files.push_back(
        options.all ? numbered(output, drawing.steps[files.size()], drawing.steps.back()) : output);
    check_output_file(files.back(), options);
    rendered.push_back(written_form(options).empty() ? render(dot, picture_format(output))
                                                     : picture_as_asked(drawing, options));
  }
  for (const auto& [file, bytes] : ranges::views::zip(files, rendered)) write_file(file, bytes);
  return files;
}

}  // namespace

const std::string& picture_as_asked(const Drawing& drawing, const Options& options) {
  const std::string form = written_form(options);
  if (form == "latex" && !drawing.fits_in_tex) {
    throw UsageError("this tree is too large for TeX, in which nothing can be over 5.75 m long",
                     "leave out --full, take a smaller program, or write an .svg file");
  }
  return form == "latex" ? drawing.latex : form == "text" ? drawing.text : drawing.pictures.at(0);
}

void check_picture_files(const Options& options) {
  if (!options.picture_format.empty() && (options.output || options.json))
    throw UsageError("--format is for standard output, so it goes with neither -o nor --json",
                     "the ending of a file chooses its format");
  const bool is_written = options.command == Command::draw && !written_form(options).empty();
  if (is_written && options.kind != "ast" && options.kind != "derivation")
    throw UsageError("only `draw ast` and `draw derivation` write LaTeX or text",
                     "end the name in .dot, .svg, .png or .pdf");
  if (options.all && !options.output)
    throw UsageError("--all writes a numbered file for every step, so it needs -o");
  if (options.command == Command::slides && !options.output)
    throw UsageError("`slides` needs a file to write", "add -o slides.html");
  if (!options.output) return;
  check_output_file(*options.output, options);
  if (options.command == Command::draw && !is_written) picture_format(*options.output);
}

std::vector<std::string> write_picture_files(const Answer& answer, const Source& source,
                                             const Options& options) {
  if (!options.output) return {};
  if (const auto* drawing = std::get_if<Drawing>(&answer)) return write_pictures(*drawing, options);
  const auto& slides = std::get<answers::Slides>(answer);
  write_file(*options.output, slides_page(source, slides.decks, slides.settings));
  return {*options.output};
}

}  // namespace funarg

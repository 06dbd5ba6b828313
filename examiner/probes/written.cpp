#include "examiner/probes/written.hpp"

#include "runtime/limits.hpp"
#include "support/embedded.hpp"
#include "syntax/reader.hpp"

namespace funarg {
EmbeddedFiles probe_files();
}

namespace funarg::examiner {
namespace {

std::vector<Datum> data_of(const std::string& file) {
  const Source source(file, std::string(probe_files().at("examiner/probes/" + file)));
  return read_data(source, Limits().max_nesting);
}

std::vector<Topic> read_topics() {
  std::vector<Topic> all;
  for (const Datum& datum : data_of("probes.lisp")) {
    Topic& topic = all.emplace_back(Topic{datum.items[1].text, datum.items[2].text, {}});
    for (const Datum& probe : std::span(datum.items).subspan(3)) {
      topic.probes.push_back(
          {read_program(std::span(probe.items).subspan(1)), probe.starts_with("unbound")});
    }
  }
  all.push_back({"generated programs",
                 "A name means the nearest binding around the place where it is written. Follow "
                 "each variable of this program through your interpreter's frames.",
                 {}});
  return all;
}

std::vector<Trial> read_trials() {
  std::vector<Trial> all;
  for (const Datum& datum : data_of("trials.lisp")) {
    Trial& trial = all.emplace_back();
    for (const Datum& form : datum.items[1].items) trial.forms.push_back(form.text);
    for (const Datum& witness : std::span(datum.items).subspan(2)) {
      std::vector<Term>& programs = trial.witnesses.emplace_back();
      for (const Datum& program : witness.items) programs.push_back(read_program(program.items));
    }
  }
  return all;
}

}  // namespace

const std::vector<Topic>& topics() {
  static const std::vector<Topic> all = read_topics();
  return all;
}

const std::vector<Trial>& trials() {
  static const std::vector<Trial> all = read_trials();
  return all;
}

}  // namespace funarg::examiner

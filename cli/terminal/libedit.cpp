// The line editor, by libedit.
#include <histedit.h>
#include <langinfo.h>
#include <sys/file.h>

#include <clocale>
#include <cwchar>
#include <utility>

#include "cli/terminal/console.hpp"
#include "cli/terminal/keyboard.hpp"
#include "cli/terminal/line_editor.hpp"
#include "support/files.hpp"
#include "support/interrupt.hpp"

namespace funarg {
namespace {

// In any other locale libedit would drop a λ.
void use_utf8() {
  std::setlocale(LC_CTYPE, "");
  if (nl_langinfo(CODESET) != std::string_view("UTF-8")) std::setlocale(LC_CTYPE, "C.UTF-8");
}

History* load_history(const std::filesystem::path& file) {
  constexpr int entries_kept = 1000;
  History* loaded = history_init();
  HistEvent event;
  ::history(loaded, &event, H_SETSIZE, entries_kept);
  ::history(loaded, &event, H_SETUNIQUE, 1);
  ::history(loaded, &event, H_LOAD, file.c_str());
  return loaded;
}

// Another prompt may be adding to it too, so it is read afresh, under a lock.
void add_to_file(const std::string& entry, const std::filesystem::path& file) {
  std::error_code ignored;
  std::filesystem::create_directories(file.parent_path(), ignored);
  const OpenFile lock(std::fopen(file.c_str(), "a"));
  if (!lock) return;
  flock(fileno(lock.get()), LOCK_EX);
  History* all = load_history(file);
  HistEvent event;
  ::history(all, &event, H_ENTER, entry.c_str());
  ::history(all, &event, H_SAVE, file.c_str());
  history_end(all);
}

// Another thread takes the signal for Ctrl-C, so libedit's own read would sleep through it.
int read_character(EditLine* editor, wchar_t* character) {
  for (std::mbstate_t state{};;) {
    std::optional<char> key;
    try {
      key = next_key_byte();
    } catch (const Interrupted&) {
      return 0;  // No exception may pass through C.
    }
    if (!key) return 0;
    const char byte = *key;
    // That is how a Ctrl-D arrives which was typed while an entry was still running.
    if (byte == '\0' && el_line(editor)->lastchar == el_line(editor)->buffer) return 0;
    const auto length = static_cast<std::ptrdiff_t>(std::mbrtowc(character, &byte, 1, &state));
    if (length >= 0) return 1;
    if (length == -1) state = {};
  }
}

class LibeditEditor final : public LineEditor {
 public:
  explicit LibeditEditor(Completer completer) : LineEditor(std::move(completer)) {
    el_set(editor_.get(), EL_CLIENTDATA, this);
    el_set(
        editor_.get(), EL_PROMPT,
        +[](EditLine* editor) { return owner_of(editor).prompt_.data(); });
    el_set(editor_.get(), EL_EDITOR, "emacs");
    el_set(editor_.get(), EL_HIST, ::history, history_.get());
    el_wset(editor_.get(), EL_GETCFN, read_character);
    el_set(editor_.get(), EL_ADDFN, "complete", "Complete a name", on_tab);
    el_set(editor_.get(), EL_BIND, "^I", "complete", nullptr);
    el_set(editor_.get(), EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor_.get(), EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor_.get(), EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(editor_.get(), nullptr);
  }

  std::optional<std::string> read_line(std::string prompt) override {
    prompt_ = std::move(prompt);
    flush_out();
    el_resize(editor_.get());
    // Before the prompt shows, or a quick key is echoed twice.
    el_set(editor_.get(), EL_PREP_TERM, 1);
    int count = 0;
    const char* line = el_gets(editor_.get(), &count);
    check_interrupt();
    return line ? std::optional<std::string>(line) : std::nullopt;
  }

 private:
  void add_to_history(const std::string& entry) override {
    HistEvent event;
    ::history(history_.get(), &event, H_ENTER, entry.c_str());
    add_to_file(entry, history_path());
  }

  static LibeditEditor& owner_of(EditLine* editor) {
    LibeditEditor* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *owner;
  }

  static unsigned char on_tab(EditLine* editor, int /*key*/) {
    const LineInfo& line = *el_line(editor);
    const auto [inserted, choices] = owner_of(editor).complete({line.buffer, line.cursor});
    if (!inserted.empty()) el_insertstr(editor, inserted.c_str());
    if (choices.empty()) return CC_REFRESH;
    write_out("\n" + choices);
    flush_out();
    return CC_REDISPLAY;
  }

  std::unique_ptr<History, void (*)(History*)> history_{load_history(history_path()), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor_{el_init("funarg", stdin, stdout, stderr),
                                                         el_end};
  std::string prompt_;
};

}  // namespace

std::unique_ptr<LineEditor> LineEditor::make(Completer completer) {
  use_utf8();
  return std::make_unique<LibeditEditor>(std::move(completer));
}

}  // namespace funarg

// The slides, in headless Chromium.
#include <unistd.h>

#include "support/files.hpp"
#include "tests/helpers.hpp"

namespace funarg::test {
namespace {

// Opens the slides of `program`, and gives what `actions` report through `note`.
std::string play(const std::string& program, const std::string& actions) {
  const Scratch scratch;
  const std::string page = scratch.path("slides.html");
  REQUIRE(funarg({"slides", "-e", program, "--engine", "strict,frame-stack", "-o", page}).status ==
          0);
  write_file(page, read_file(page) + R"(<script>
    const notes = [];
    const note = (selector) => notes.push(document.querySelector(selector)?.textContent ?? "none");
    const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    )" + actions + R"(
    document.documentElement.textContent = "NOTES " + notes.join(" | ") + " END";
    </script>)");
  std::vector<std::string> command{FUNARG_CHROMIUM,
                                   "--headless",
                                   "--disable-gpu",
                                   "--no-first-run",
                                   "--disable-background-networking",
                                   "--disable-component-update",
                                   "--user-data-dir=" + scratch.path("profile"),
                                   "--dump-dom",
                                   "file://" + page};
  if (geteuid() == 0) command.emplace_back("--no-sandbox");  // Chromium refuses to start without.
  const std::string dom = run_process(command).value().output;
  const std::size_t start = dom.find("NOTES ") + 6;
  return dom.substr(start, dom.find(" END") - start);
}

}  // namespace

TEST_CASE("the keys, the slider and the menu step through the engines") {
  CHECK(play("(def n 1) (def with (fun (n action) (action))) (with 2 (fun () n))", R"(
    note("#counter"); note("mark");
    press("ArrowRight"); press("ArrowRight"); press("ArrowLeft"); note("#caption"); note(".before .redex");
    press("End"); note("#ending");
    const engines = document.querySelector("#engine");
    engines.value = "frame-stack";
    engines.dispatchEvent(new Event("change"));
    press("w"); note("#counter"); note("mark");
    notes.push(document.querySelectorAll("#stage svg").length, /refers to/.test(document.querySelector("#fault").textContent));
    const range = document.querySelector("#slider");
    range.value = 1;
    range.dispatchEvent(new Event("input"));
    note("#caption");)") ==
        "step 0 of 4 | (def n 1) | Put 1 for n. | (def n 1) | the value is 1 (✓ right) | step 12 "
        "of 15 "
        "| n | 1 | "
        "true | define n = 1 in F1");
}

TEST_CASE("a program's text is shown as text, and positions count characters") {
  CHECK(play(R"((print "😀</script><img src=x>") (+ 1 2))", R"(
    press("ArrowRight"); press("ArrowRight"); note("mark"); note("#output");
    press("ArrowDown"); press("ArrowRight"); notes.push(document.images.length);)") ==
        "(+ 1 2) | 😀&lt;/script&gt;&lt;img src=x&gt;\n | 0");
}

}  // namespace funarg::test

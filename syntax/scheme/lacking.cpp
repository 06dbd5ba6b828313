#include "syntax/scheme/lacking.hpp"

#include <array>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "syntax/dialect.hpp"

namespace funarg::scheme {
namespace {

struct Group {
  std::string_view words;  // Each has a space on both sides.
  const char* why;
};

constexpr auto forms_lacking = std::to_array<Group>({
    {" define-macro defmacro syntax-case syntax-parse define-for-syntax begin-for-syntax syntax"
     " quasisyntax with-syntax define-syntax-parser define-simple-macro define-syntax-parse-rule"
     " define-syntaxes define-match-expander ",
     "no code runs while a program is read; use `syntax-rules`"},
    {" module module* define-library library define-module ", "a program is one file"},
    {" sllgen:make-define-datatypes ",
     "there is no parser generator; use `define-datatype`, and parse S-expressions"},
    {" define/contract define-struct/contract struct/contract ",
     "a function has no contract here; use `define`"},
    {" define: define-type-alias ", "there is no language with types"},
    {" define* define-integrable define-structure define-type check-property match-define-values"
     " define-simple-check define-binary-check define-check ",
     ""},
    {" big-bang universe ", "there are no images, and no worlds"},
});

// These define nothing, or the same word is no keyword in other Schemes. So they fail only if run.
constexpr auto expressions_lacking = std::to_array<Group>({
    {" class class* send new interface mixin ", "there are no classes; use closures or structures"},
    {" named-lambda lambda* signature delay-force cut assert-true stream-cons shared recur time amb"
     " the-environment declare cond-expand include thunk* for/foldr for/set match-letrec"
     " match-let-values delay/name delay/strict for-all include-ci reset shift prompt"
     " control with-continuation-mark ",
     ""},
});

constexpr auto functions_lacking = std::to_array<Group>({
    {" circle rectangle square triangle ellipse star line text text/font empty-scene"
     " overlay overlay/xy overlay/align overlay/offset underlay underlay/xy beside beside/align"
     " above above/align place-image place-images add-line scene+line rotate scale frame crop"
     " bitmap polygon regular-polygon right-triangle rhombus radial-star image=? image-width"
     " image-height make-color animate key=? mouse=? color color? pen make-pen flip-horizontal"
     " flip-vertical add-curve add-polygon place-image/align isosceles-triangle star-polygon"
     " scale/xy put-image wedge ",
     "there are no images"},
    {" load ", "a program is one file; at the prompt, :load enters another"},
    {" eval interaction-environment system-global-environment user-initial-environment"
     " scheme-report-environment null-environment make-base-namespace ",
     "a program cannot run data as code"},
    {" read read-line read-char read-string peek-char eof-object? current-output-port"
     " current-input-port current-error-port open-input-file open-output-file open-input-string"
     " open-output-string get-output-string close-port close-input-port close-output-port"
     " call-with-output-string with-output-to-string with-input-from-file with-output-to-file"
     " call-with-input-file call-with-output-file file-exists? fprintf eprintf read-file"
     " read-lines read-words write-file port? char-ready? peek-u8 read-u8 write-u8 u8-ready?"
     " with-input-from-string ",
     "there are no ports and no files"},
    {" make-rectangular make-polar real-part imag-part magnitude angle ",
     "there are no complex numbers"},
    {" sllgen:make-string-parser sllgen:make-string-scanner sllgen:make-stream-parser"
     " sllgen:make-stream-scanner sllgen:make-rep-loop sllgen:list-define-datatypes"
     " sllgen:show-define-datatypes ",
     "there is no parser generator; parse S-expressions"},
    {" -> ->* ->i ", "a function has no contract here; use `procedure?`"},
    {" set mutable-set list->set seteq ", "there are no sets; use a list or a hash table"},
    {" string-set! string-fill! string-copy! ", "a string cannot be changed"},
    {" catch throw call-with-exception-handler call-with-continuation-prompt"
     " abort-current-continuation call-with-composable-continuation ",
     "there are `guard`, `with-handlers` and `call/cc`"},
    {" partition! split-at! span! break! unzip2 unzip3 unzip4 unzip5 integer-sqrt/remainder"
     " vector-split-at vector-split-at-right car+cdr ",
     ""},
    {" bytevector make-bytevector bytevector-u8-ref pp collect-garbage print-struct "
     "install-eopl-exception-handler plai-catch-test-exn sleep thread parallel-execute make-mutex"
     " rationalize regexp-match vector-copy! vector-grow vector-binary-search reverse! sort!"
     " assq-set! assoc-set! bitwise-and bitwise-ior bitwise-xor arithmetic-shift logand logior"
     " logxor ash char-general-category stream stream-first stream-empty?"
     " procedure-arity string-pad-left string-pad string-index number->string-digits conjugate"
     " eof-object flush-output-port write-shared current-jiffy current-second zip"
     " append-reverse reduce-right unfold circular-list degrees->radians radians->degrees"
     " set-posn-x! set-posn-y! paint string->utf8 utf8->string alist-cons alist-copy"
     " alist-delete alist-delete! append-map! append-reverse! circular-list? concatenate!"
     " delete! delete-duplicates! dotted-list? drop-right! filter! find-tail length+ list="
     " lset<= lset= map! map-in-order not-pair? null-list? pair-fold pair-fold-right"
     " pair-for-each proper-list? remove! take! take-while! unfold-right unzip1 xcons in-cycle"
     " exact-truncate negative-integer? nonnegative-integer? nonpositive-integer?"
     " positive-integer? order-of-magnitude integer-length bitwise-not real->decimal-string ~r"
     " non-empty-string? string-append* string-normalize-spaces string-titlecase"
     " string->uninterned-symbol vector-argmax vector-argmin vector-count vector-drop"
     " vector-drop-right vector-empty? vector-filter vector-filter-not vector-immutable"
     " vector-map! vector-member vector-memq vector-memv vector-sort vector-sort! vector-take"
     " vector-take-right promise-forced? promise-running? list->mlist mlist->list mlist mlist?"
     " mlist-ref mlist-tail mappend mappend! massoc massq massv mfor-each mlength mmap mmember"
     " mmemq mmemv mreverse mreverse! ",
     ""},
});

// Every name of a program is looked for, so each list is split only once.
bool is_among(std::string_view words, std::string_view word) {
  static std::unordered_map<const char*, std::unordered_set<std::string_view>> lists;
  const auto [list, is_new] = lists.try_emplace(words.data());
  for (std::size_t start = 1; is_new && start < words.size(); start = words.find(' ', start) + 1)
    list->second.insert(words.substr(start, words.find(' ', start) - start));
  return list->second.contains(word);
}

std::optional<Error> lacking_among(std::span<const Group> groups, std::string_view name) {
  const auto group =
      ranges::find_if(groups, [&](const Group& each) { return is_among(each.words, name); });
  if (group == groups.end()) return std::nullopt;
  return lacking(fmt::format("`{}` is", name), std::nullopt, group->why);
}

}  // namespace

Error lacking(std::string_view what_is, std::optional<Span> span, std::string hint) {
  return {ErrorKind::unsupported, fmt::format("{} not supported", what_is), span, std::move(hint)};
}

void reject_if_lacking(const Datum& name) {
  if (name.text.starts_with("#:"))
    throw lacking(fmt::format("keywords, such as `{}`, are", name.text), name.span);
  if (const auto error = lacking_among(forms_lacking, name.text)) throw error->at(name.span);
}

void reject_if_lacking_value(const Datum& name) {
  if (name.text.starts_with("#:")) reject_if_lacking(name);
  if (Dialect::current.is_racket() && is_among(" eof empty-image einstein pi.f ", name.text))
    throw lacking(fmt::format("`{}` is", name.text), name.span);
}

bool is_lacking_expression(std::string_view word) {
  return lacking_among(expressions_lacking, word).has_value();
}

std::optional<Error> lacking_function(std::string_view name) {
  if (is_lacking_expression(name)) return lacking_among(expressions_lacking, name);
  // Outside Racket the names of the first group are more likely a program's own, misspelt.
  if (auto known = lacking_among(
          std::span(functions_lacking).subspan(Dialect::current.is_racket() ? 0 : 1), name))
    return known;
  const auto is_in_name = [&](std::string_view family) {
    return name.find(family) != std::string_view::npos;
  };
  const bool is_of_lacking_family = ranges::any_of(
      std::array{"hash-", "-hash", "bytevector", "-port", "lset-", "regexp-"}, is_in_name);
  return is_of_lacking_family ? std::optional(lacking(fmt::format("`{}` is", name))) : std::nullopt;
}

Error from_lacking_module(std::string_view name, std::string_view module) {
  return {
      ErrorKind::unsupported,
      fmt::format("`{}` is not defined here, and the module `{}` is not supported", name, module),
      std::nullopt, "a program is one file; copy the definitions that it needs into it"};
}

bool is_offered_module(std::string_view name) {
  return is_among(
      " scheme/base scheme/write scheme/cxr scheme/char scheme/inexact scheme/lazy scheme/time "
      "scheme/r5rs"
      " scheme scheme/list scheme/mpair rnrs rnrs/base rnrs/mutable-pairs rnrs/mutable-pairs-6 "
      "r5rs r5rs/init"
      " srfi/1 srfi/srfi-1 srfi/9 srfi/srfi-9 srfi/27 sicp neil/sicp racket racket/base racket/list"
      " racket/math racket/string racket/bool racket/function racket/local racket/match "
      "racket/promise"
      " racket/vector racket/mpair compatibility/mlist lang/posn test-engine/racket-tests "
      "htdp/testing rackunit rackunit/text-ui racket/trace racket/pretty racket/contract eopl"
      " eopl/eopl eopl.ss plai racket/format racket/struct scheme/case-lambda"
      " scheme/process-context srfi/11 srfi/srfi-11 srfi/8 srfi/srfi-8 srfi/34 srfi/srfi-34"
      " ice-9/receive ice-9/control ",
      name);
}

bool is_standard_keyword(std::string_view word) {
  return is_among(
      " lambda if and or set! begin quote quasiquote let let* letrec cond case when unless do "
      "delay define ",
      word);
}

bool is_placeholder(const Datum& datum) {
  return Dialect::current.is_htdp() && datum.is_name() && datum.text.size() > 1 &&
         datum.text.find_first_not_of('.') == std::string::npos;
}

bool is_ellipsis(std::string_view word) {
  if (word == "..." || word == "___") return true;
  return word.size() > 2 && (word.starts_with("..") || word.starts_with("__")) &&
         word.find_first_not_of("0123456789", 2) == std::string_view::npos;
}

}  // namespace funarg::scheme

#include "toolkit/generate/scheme_generator.hpp"

#include <map>
#include <string_view>
#include <vector>

#include "toolkit/generate/random.hpp"

namespace funarg {
namespace {

// In a template, a capital after $ stands for an expression of that type: a Number, an Integer, a
// List of numbers, a Boolean, a Function on numbers, a Statement, or Anything. A small letter
// stands for a variable of the type, and +n binds a new one from there on. ?n and *n only choose
// its name, which !n brings into scope. Each `^` begins a scope, which `;` ends.
using Templates = std::vector<std::string_view>;

const std::map<char, Templates> leaves{
    {'N',
     {"$n", "$n", "$n", "0", "1", "2", "7", "-3", "1/2", "-5/3", "2.5", "10000000000000000000"}},
    {'I', {"0", "1", "2", "3", "(length $l)"}},
    {'L', {"$l", "$l", "'()", "'(1 2 3)", "(list $n 4)"}},
    {'B', {"#t", "#f", "'()", "(null? $l)", "(< $n $n)"}},
    {'F', {"$f", "$f", "-", "abs", "1+"}},
    {'S', {"(set! $n $n)", "(display $n)"}},
    {'A', {"$n", "$l", "'a", "\"s\"", "#\\c", "#t", "'(x (y . z) #(1 \"v\"))", "''q"}},
};

const std::map<char, Templates> compounds{
    {'N',
     {"(+ $N $N)",
      "(- $N $N)",
      "(* $N $N)",
      "(/ $N $N)",
      "(max $N $N)",
      "($F $N)",
      "($F $N)",
      "$I",
      "(round $N)",
      "(expt $N $I)",
      "(exact->inexact $N)",
      "(apply + $N $L)",
      "(car (cons $N $L))",
      "(if $B $N $N)",
      "(cond ($B $N) ((memv $N $L) => length) (else $N))",
      "(case $I ((0 2) $N) ((1) $S $N) (else $N))",
      "(or (and $B $N) $N)",
      "(begin $S $N)",
      "^(let ((?n $N) (?l $L)) !n!l$N);",
      "^(let ((?n $N) (?f $F)) !n!f$S $N);",
      "^(let* ((?n $N) !n(?n $N)) !n$N);",
      "^(letrec ((?f (lambda (z) (+ z $N))) (?n $N)) !f!n$N);",
      "^(let () (define ?n $N) !n(define (?f ^+n) $S $N;) !f$N);",
      "^(let again ((i $I) (?n $N)) !n(if (<= i 0) $N (again (- i 1) $N)));",
      "^(do ((i 0 (+ i 1)) (j 1 (+ i j)))((= i 3) j) $S);",
      "^(do ((i 0 (+ i 1)) (?n $N !n$N)) ((>= i 2) $N) $S);",
      "^((lambda (?n . ?l) !n!l$N); $N $N)",
      "(fold-right + 0 $L)",
      "(reduce - 0 $L)",
      "(let ((p (delay (begin $S $N)))) (+ (force p) (force p)))"}},
    {'I', {"(length $L)", "(modulo $I 3)", "(string-length (number->string $I))", "(gcd $I 6)"}},
    {'L',
     {"(cons $N $L)", "(list $N $N)", "(append $L $L)", "(reverse $L)", "(map $F $L)",
      "(cdr (cons $N $L))", "(map + (list $N 1) (list 2 $N))", "^(filter (lambda (+n) $B); $L)",
      "`(1 ,$N ,@$L . ,$L)", "(sort $L <)", "((lambda all all) $N $N)", "(iota $I)",
      "(if $B $L $L)", "(vector->list (vector $N 2))", "(let ((p (list $N 5))) (set-cdr! p $L) p)",
      "(let ((p $L)) (if (pair? p) (set-car! p $N)) $L)"}},
    {'B',
     {"(< $N $N)", "(= $N $N)", "(eqv? $N $N)", "(equal? $A $A)", "(eq? $l $l)", "(eq? $f $f)",
      "(not $B)", "(and $B $B)", "(or $B $B)", "(pair? $A)", "(integer? $N)", "(member $N $L)",
      "(exact? $N)"}},
    {'F',
     {"^(lambda (+n) $N);", "^(lambda (+n) $S $N);", "^(lambda (+n . +l) $N);", "(if $B $F $F)",
      "^(let ((?n $N)) !n(lambda (+n) $S $N));"}},
    {'S',
     {"(set! $n $N)", "(set! $l $L)", "(write $A)", "(when $B $S $S)", "(if $B $S)",
      "(unless $B $S)", "^(for-each (lambda (+n) $S); $L)"}},
    {'A',
     {"$N", "$L", "$B", "(cons $A $A)", "(vector $A $A)", "`(a ,$A #(b ,$N))",
      "(number->string $N)"}},
};

// Their binders and their free names are among those that the programs use.
constexpr const char* macros_for_programs = R"scheme(
(define-syntax swap! (syntax-rules () ((_ x y) (let ((b x)) (set! x y) (set! y b)))))
(define-syntax either
  (syntax-rules () ((_ e) e) ((_ e more ...) (let ((a e)) (if a a (either more ...))))))
(define-syntax scaled (syntax-rules () ((_ e ...) (+ (f e) ... a (length xs)))))
(define-syntax with
  (syntax-rules (in) ((_ (x e) ... in body) ((lambda (x ... . rest) body) e ...))))
(define setting (make-parameter 1))
)scheme";

const std::map<char, Templates> compounds_with_control{
    {'N',
     {"(either #f (and $B $N) $N)", "(scaled $N $N)", "^(with (?n $N) (?l $L) in !n!l$N);",
      "(let-syntax ((near (syntax-rules () ((_ z) (+ z $n))))) ^(let ((?n $N)) !n(near $N));)",
      "(call/cc (lambda (k) (+ 1 (if $B (k $N) $N))))",
      "(call/cc (lambda (k) (for-each (lambda (z) (when $B (k z))) $L) $N))",
      "(call/cc (lambda (k) (dynamic-wind (lambda () $S) (lambda () (k $N)) (lambda () $S))))",
      "(dynamic-wind (lambda () $S) (lambda () $N) (lambda () $S))",
      R"scheme((let ((back #f) (times 0))
                 ^(let ((?n (call/cc (lambda (k) (set! back k) $N))))
                    !n$S (set! times (+ times 1)) (if (< times 3) (back $N) $N));))scheme",
      R"scheme((let ((back #f) (times 0))
                 (+ $N (dynamic-wind (lambda () $S)
                                     (lambda () (call/cc (lambda (k) (set! back k) 1)))
                                     (lambda () $S))
                    (begin (set! times (+ times 1)) (if (< times 2) (back $N) 0)))))scheme",
      "(guard (e ((number? e) (+ e $N))) $S (if $B (raise $N) $N))",
      "(guard (e ((symbol? e) $N)) (guard (e ((string? e) $N)) (if $B (raise 'up) $N)))",
      "(guard (e (#t $N)) (write (car $A)) $N)",
      "(with-exception-handler (lambda (e) 7) (lambda () (+ 1 (raise-continuable $n))))",
      R"scheme((call/cc (lambda (k) (with-exception-handler (lambda (e) $S (k $N))
                                      (lambda () (write (car $A)) $N)))))scheme",
      "(parameterize ((setting $N)) $S $N)", "(+ (setting) $N)",
      "^(let-values (((?n ?l) (values $N $L))) !n!l$N);"}},
    {'S', {"(swap! $n $n)", "(swap! $l $l)"}},
};

// Functions are defined once and in order, so that none calls itself. The others may be defined
// again.
const Templates top_level{
    "(define ?n $N)!n",
    "(define ?l $L)!l",
    "(define (*f ^+n) $S $N;)!f",
    "(define *f $F)!f",
    "(begin (define ?n $N) !n$S)",
    "$S",
    "(write $A) (newline)",
    "(write $A) (newline)",
};

// Few names, so that they often hide each other, and among them some that are ours or Scheme's.
const std::map<char, std::vector<std::string>> names_by_type{
    {'n', {"a", "b", "fun", "return", "nil"}},
    {'l', {"xs", "ys", "block", "rest"}},
    {'f', {"f", "g", "def", "print"}},
};

class SchemeGenerator {
 public:
  SchemeGenerator(std::uint64_t seed, bool has_control)
      : random_(seed), has_control_(has_control) {}

  std::string program(std::size_t statements) && {
    text_ = "(define a 1) (define xs '(2 3)) (define (f a) (* a 2))\n";
    if (has_control_) text_ += macros_for_programs;
    while (statements-- > 0) {
      expand(random_.pick(top_level), 3);
      text_ += '\n';
    }
    return text_ + "(write (list a xs (f 1)))\n";
  }

 private:
  struct Known {
    char type;
    std::string name;
  };

  void expand(std::string_view pattern, std::size_t depth) {
    std::vector<std::size_t> scopes;
    std::map<char, std::string> ahead;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      const char mark = pattern[i];
      const char type = i + 1 < pattern.size() ? pattern[i + 1] : ' ';
      const bool names_variable = names_by_type.contains(type) &&
                                  std::string_view("$+?*!").find(mark) != std::string_view::npos;
      if (names_variable) {
        variable(mark, pattern[++i], ahead);
      } else if (mark == '$') {
        const bool is_leaf = depth == 0 || random_.one_in(4);
        const bool takes_control =
            has_control_ && compounds_with_control.contains(type) && random_.one_in(2);
        const auto& choices = is_leaf ? leaves : takes_control ? compounds_with_control : compounds;
        expand(random_.pick(choices.at(pattern[++i])), is_leaf ? 0 : depth - 1);
      } else if (mark == '^') {
        scopes.push_back(in_scope_.size());
      } else if (mark == ';') {
        in_scope_.resize(scopes.back());
        scopes.pop_back();
      } else {
        text_ += mark;
      }
    }
  }

  void variable(char mark, char type, std::map<char, std::string>& ahead) {
    if (mark == '$') {
      std::vector<std::string> choices;
      for (const Known& known : in_scope_) {
        if (known.type == type) choices.push_back(known.name);
      }
      text_ += random_.pick(choices);
      return;
    }
    if (mark == '*') ahead[type] = "h" + std::to_string(++functions_);
    if (mark == '+' || mark == '?')
      (mark == '+' ? ahead[' '] : ahead[type]) = random_.pick(names_by_type.at(type));
    const std::string& name = ahead.at(mark == '+' ? ' ' : type);
    if (mark != '!') text_ += name;
    if (mark == '!' || mark == '+') in_scope_.push_back({type, name});
  }

  Random random_;
  bool has_control_;
  std::string text_;
  std::vector<Known> in_scope_{{'n', "a"}, {'l', "xs"}, {'f', "f"}};
  std::size_t functions_ = 0;
};

}  // namespace

std::string generate_scheme_program(std::uint64_t seed, std::size_t statements) {
  return SchemeGenerator(seed, false).program(statements);
}

std::string generate_control_program(std::uint64_t seed, std::size_t statements) {
  return SchemeGenerator(seed, true).program(statements);
}

}  // namespace funarg

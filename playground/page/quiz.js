// The adaptive quiz. Its address holds the seed and the answers, from which the engines replay it.
import { button, make, menu, part, renew } from "./dom.js";
import { Stopped } from "./helper.js";
import { toLink } from "./link.js";
import { ask, service } from "./service.js";

/**
 * @typedef {{right: boolean, answer: number, text: string, model?: string}} Feedback
 * @typedef {{prompt: string, program: string, syntax: string, choices: string[], feedback?: Feedback}} Question
 * @typedef {{question: number, text: string, lesson: {number: number, title: string, file: string}}} Miss
 * @typedef {{seed: number, count: number, topics: string[], questions: Question[], conclusion: string[], review: Miss[], problem?: string}} Quiz
 * @typedef {{seed?: number, topic: string, syntax: string, answers: number[]}} Sitting
 */

/** @returns {Sitting} */
function fromAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const numbers = (/** @type {string} */ name) => (fields.get(name)?.match(/\d+/g) ?? []).map(Number);
  return { seed: numbers("seed")[0], topic: fields.get("topic") ?? "", syntax: fields.get("syntax") ?? "lisp", answers: numbers("answers") };
}

/** @param {string} text */
const paragraphs = (text) => text.split("\n").map((line) => make("p", {}, ...withCode(line)));

/** @param {string} program */
const numbered = (program) => make("pre", { class: "numbered" }, ...program.trimEnd().split("\n").map((line) => make("span", {}, `${line}\n`)));

/** @param {Node[]} content */
function show(...content) {
  const hadFocus = part("quiz").contains(document.activeElement);
  part("quiz").replaceChildren(...content);
  if (hadFocus) element("#quiz [autofocus]", HTMLElement).focus();
}

/** @param {Question} question */
function stepLink({ program, syntax, feedback }) {
  return make("a", { href: `./${toLink({ program, syntax, fault: feedback?.model })}`, target: "_blank" }, feedback?.model ? "See where it goes astray ↗" : "Open it in the playground ↗");
}

/**
 * @param {Quiz} quiz
 * @param {Sitting} sitting
 * @param {number} index
 */
function showQuestion(quiz, sitting, index) {
  const question = quiz.questions[index];
  if (!question) return showConclusion(quiz, sitting);
  const { program, prompt, choices, feedback } = question;
  const buttons = choices.map((choice, i) => {
    const [look, mark] = i === feedback?.answer ? ["right", " ✓"] : feedback && i === sitting.answers[index] ? ["wrong", " ✗"] : ["", ""];
    const choose = () => sit({ ...sitting, answers: [...sitting.answers, i] }, index);
    return Object.assign(button(choice + mark, choose, { class: look }), { disabled: feedback !== undefined });
  });
  const next = button(index + 1 < quiz.count ? "Next question" : "See the outcome", () => showQuestion(quiz, sitting, index + 1), { class: "primary" });
  const finish = !feedback && index > 0 && button("Finish here", () => showConclusion(quiz, sitting), { class: "quiet" });
  const focus = { tabindex: "-1", autofocus: "" };
  show(
    make("h2", feedback ? {} : focus, `Question ${index + 1} of ${quiz.count}`),
    make("progress", { value: String(index), max: String(quiz.count), "aria-hidden": "true" }),
    numbered(program),
    make("p", { id: "prompt" }, prompt),
    make("div", { id: "choices", role: "group", "aria-labelledby": "prompt" }, ...buttons),
    feedback ? make("div", { id: "feedback", class: feedback.right ? "right" : "wrong", ...focus }, ...paragraphs(feedback.text)) : make("div"),
    make("div", { class: "bar" }, feedback && next, feedback && stepLink(question), finish),
  );
}

/**
 * @param {Miss} miss
 * @param {Question} asked
 */
function reviewOf({ question, text, lesson }, asked) {
  const reading = make("a", { href: `lessons/${lesson.file.replace(/\.md$/, ".html")}` }, `Lesson ${lesson.number}: ${lesson.title}`);
  return make("section", { class: "missed" }, make("h3", {}, `You missed question ${question}`), numbered(asked.program), ...paragraphs(text), make("div", { class: "bar" }, reading, stepLink(asked)));
}

/**
 * @param {Quiz} quiz
 * @param {Sitting} sitting
 */
function showConclusion({ questions, conclusion, review }, sitting) {
  const right = questions.filter(({ feedback }) => feedback?.right).length;
  show(
    make("h2", { tabindex: "-1", autofocus: "" }, `${right} of ${sitting.answers.length} right`),
    ...conclusion.flatMap(paragraphs),
    ...review.map((miss) => reviewOf(miss, questions[miss.question - 1])),
    button("Another quiz", () => sit({ ...sitting, seed: undefined, answers: [] }), { class: "primary" }),
  );
}

/**
 * @param {Sitting} sitting
 * @param {number} index The question to show.
 */
async function sit(sitting, index = sitting.answers.length) {
  service.stop();
  /** @type {Quiz | undefined} */
  const quiz = await ask("quiz", sitting).catch((failure) => (failure instanceof Stopped ? undefined : { problem: String(failure) }));
  if (!quiz) return;
  if (quiz.problem) {
    const afresh = button("Start a new quiz", () => sit({ topic: "", syntax: "lisp", answers: [] }), { autofocus: "" });
    return show(...paragraphs(`This quiz cannot be set: ${quiz.problem.trim()}`), afresh);
  }
  const { topic, syntax, answers } = sitting;
  history.replaceState(null, "", `#${new URLSearchParams({ seed: String(quiz.seed), topic, syntax, answers: answers.join("-") })}`);
  const topics = Object.fromEntries([["", "All topics"], ...quiz.topics.map((name) => [name, name])]);
  renew(part("settings"),
    menu("Topic", topics, topic, (chosen) => sit({ topic: chosen, syntax, answers: [] })),
    menu("Notation", { lisp: "Lisp", scheme: "Scheme", infix: "Infix" }, syntax, (chosen) => sit({ topic, syntax: chosen, answers: [] })));
  showQuestion(quiz, { ...sitting, seed: quiz.seed }, index);
}

window.addEventListener("hashchange", () => sit(fromAddress()));
sit(fromAddress());

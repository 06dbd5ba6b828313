import js from "@eslint/js";

export default [
  { ignores: ["build*/"] },
  js.configs.recommended,
  // The type checker knows the browser's globals, and reports any other unknown name.
  { files: ["views/viewer/*.js"], languageOptions: { sourceType: "script" }, rules: { "no-undef": "off" } },
];

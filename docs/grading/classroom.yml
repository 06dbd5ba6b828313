name: Grade
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  grade:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - name: Install funarg
        run: npm install --global --offline ./.github/funarg-*.tgz
      - name: Grade
        # For an interpreter: funarg examine --seconds 0 -- python3 interpreter.py '{file}'
        run: funarg grade mine.lisp

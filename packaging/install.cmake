# What `cmake --install` and `cpack` deliver. The command needs none of the other files: the lessons,
# the kernel and the headers for students' strategies are built into it.
include(CMakePackageConfigHelpers)

install(TARGETS funarg)

get_property(folders GLOBAL PROPERTY funarg_folders)
set(libraries ${folders})
list(TRANSFORM libraries PREPEND funarg_)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/funarg)
install(TARGETS ${libraries} EXPORT funarg)
# An installed header is a promise, so a new one is named here unless docs/installing.md lists it as
# interface or an installed one includes it. A test holds us to that.
set(internal rewriting/names syntax/expander syntax/infix/cursor.hpp syntax/infix/lox.hpp syntax/infix/operators.hpp
  syntax/scheme/forms.hpp syntax/scheme/definition_index.hpp syntax/scheme/library_macros.hpp
  syntax/printing/datum_box.hpp runtime/racket_messages.hpp runtime/tables.hpp
  rewriting/saved_context.hpp toolkit/compare/name_capture.hpp views/trees/expansion_view.hpp
  runtime/builtins/scheme/helpers.hpp runtime/builtins/scheme/course_library.hpp support/spawn.hpp support/text_edits.hpp views/viewer views/junit.hpp
  views/markdown_tree.hpp bytecode/registers/leftovers.hpp toolkit/course/program_supply.hpp
  toolkit/exercises toolkit/service/exercise_answers.hpp toolkit/show/sketch.hpp toolkit/show/sketch_questions.hpp
  toolkit/compare/laziness
  toolkit/engines/forked_work.hpp toolkit/requests/answer_text.hpp
  toolkit/requests/drawings.hpp toolkit/requests/options.hpp toolkit/requests/printout.hpp
  toolkit/service/json_answers.hpp toolkit/show/trace_deck.hpp toolkit/show/tracing.hpp
  toolkit/show/telling_step.hpp views/frames/captions.hpp views/frames/floor_plan.hpp
  views/frames/folding.hpp views/frames/stays.hpp views/frames/structures.hpp
  views/traces/captions.hpp views/traces/term_markup.hpp views/traces/worksheet.hpp)
list(JOIN internal "|" internal)
install(DIRECTORY ${folders} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/funarg
  FILES_MATCHING PATTERN *.hpp REGEX "/(${internal})$" EXCLUDE)
install(DIRECTORY compatibility/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/funarg FILES_MATCHING PATTERN *.hpp)
install(EXPORT funarg NAMESPACE funarg:: FILE funarg-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(funarg-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES packaging/funarg-config.cmake ${PROJECT_BINARY_DIR}/funarg-config-version.cmake
  DESTINATION ${package_folder})

add_custom_command(TARGET funarg POST_BUILD VERBATIM
  COMMAND ${CMAKE_COMMAND} -DCOMMAND=$<TARGET_FILE:funarg> -DVERSION=${PROJECT_VERSION}
          -DOUTPUT=${PROJECT_BINARY_DIR}/funarg.1 -P ${PROJECT_SOURCE_DIR}/packaging/manual.cmake)
install(FILES ${PROJECT_BINARY_DIR}/funarg.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/funarg.bash RENAME funarg DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs lessons notebooks TYPE DOC PATTERN kernel EXCLUDE PATTERN .ipynb_checkpoints EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The funarg project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Runs one small Lisp program by term rewriting, under several ways of keeping\nvariables and as bytecode, and explains where and why they part.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Besides the shared libraries: for pictures, for students' strategies, and for find_package.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "graphviz, g++ (>= 4:12), libfmt-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "jupyter-notebook, python3-ipykernel")
include(CPack)

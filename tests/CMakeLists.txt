# The command itself must build without Catch2, so its absence only makes the tests fail.
find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  add_test(NAME "Catch2_is_not_installed" COMMAND ${CMAKE_COMMAND} -E false)
  return()
endif()

find_program(FUNARG_CHROMIUM NAMES chromium chromium-browser google-chrome)

file(GLOB test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(funarg_tests ${test_sources})
set_target_properties(funarg_tests PROPERTIES UNITY_BUILD ON)  # Catch2 takes seconds to read.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(funarg_tests PRIVATE funarg_examiner Catch2::Catch2 fmt::fmt nlohmann_json::nlohmann_json
  range-v3::range-v3)
target_compile_definitions(funarg_tests PRIVATE
  FUNARG_COMMAND="$<TARGET_FILE:funarg>"
  FUNARG_CHROMIUM="${FUNARG_CHROMIUM}"
  FUNARG_CACHE="${CMAKE_CURRENT_BINARY_DIR}/cache"
  FUNARG_ROOT="${PROJECT_SOURCE_DIR}")
# The time goes into the libraries, so optimising the tests would only slow the build.
target_compile_options(funarg_tests PRIVATE -O0)
add_dependencies(funarg_tests funarg)

# One CTest entry for each file, whose cases Catch2 picks by the file's name.
foreach(source IN LISTS test_sources)
  get_filename_component(name ${source} NAME_WE)
  if(name STREQUAL "browser_test" AND NOT FUNARG_CHROMIUM)
    message(STATUS "Without Chromium, the slides are not tested in a browser")
  elseif(name MATCHES "_test$")
    add_test(NAME ${name} COMMAND funarg_tests --filenames-as-tags "[#${name}]")
    set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "No test cases matched")
  endif()
endforeach()

# The longest start first.
set_tests_properties(quiz_test grade_test parity_test diagram_test origins_test PROPERTIES COST 50)

# The tests below are in Python, and say little about memory, so a sanitized build leaves them out.
if(FUNARG_SANITIZE)
  return()
endif()

# Sets `result` to a Python that has the `modules`. The system's packages may not be the first one's.
function(funarg_find_python result modules)
  foreach(candidate IN ITEMS python3 /usr/bin/python3)
    execute_process(COMMAND ${candidate} -c "import ${modules}" RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
    if(status EQUAL 0)
      set(${result} ${candidate} PARENT_SCOPE)
      return()
    endif()
  endforeach()
  message(STATUS "Without a Python that has ${modules}, some tests are left out")
endfunction()

function(funarg_script_test name)
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_property(TEST ${name} PROPERTY ENVIRONMENT FUNARG_COMMAND=$<TARGET_FILE:funarg>
    XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache PYTHONPATH=${PROJECT_SOURCE_DIR}/tools
    PYTHONDONTWRITEBYTECODE=1 FUNARG_JUPYTER=${jupyter})
endfunction()

funarg_find_python(python sys)
funarg_find_python(jupyter "ipykernel, nbclient")
if(python)
  set(check_pages ${python} tools/pages.py --check $<TARGET_FILE:funarg>)
  funarg_script_test(pages_are_fresh ${check_pages} --without 15-real-languages.md)
  foreach(program IN ITEMS lua5.4 node perl g++)
    find_program(FUNARG_PEER_${program} ${program})
    list(APPEND peers ${FUNARG_PEER_${program}})
  endforeach()
  if(peers MATCHES NOTFOUND)
    message(STATUS "Without lua5.4, node, perl and g++, the lesson on real languages is not tested")
  else()
    funarg_script_test(real_languages ${check_pages} lessons/15-real-languages.md
      lessons/solutions/15-real-languages.md)
  endif()
  find_program(FUNARG_PEER_guile guile)
  if(peers MATCHES NOTFOUND OR NOT FUNARG_PEER_guile)
    message(STATUS "Without those languages and Guile, `examine` is not tested on interpreters")
  else()
    foreach(kind IN ITEMS Faulty Correct Conduct)
      funarg_script_test(examine_${kind} ${python} tests/examine/examine_test.py ${kind}Test)
    endforeach()
  endif()
  funarg_script_test(pages_test ${python} tests/pages_test.py)
  funarg_script_test(layers_test ${python} tests/layers_test.py)
  funarg_script_test(qti_test ${python} tests/qti_test.py)
  funarg_script_test(install_test ${python} tests/install_test.py)
  funarg_script_test(readme_test ${python} tests/readme_test.py)
  funarg_script_test(stepper_test ${python} tests/stepper/stepper_test.py)
  funarg_script_test(released_answers ${python} tests/released/answers_test.py)
  set_tests_properties(install_test released_answers PROPERTIES COST 100)
endif()
if(jupyter)
  funarg_script_test(notebooks_are_fresh ${jupyter} tools/run_notebooks.py $<TARGET_FILE:funarg> --check)
  funarg_script_test(kernel_test ${jupyter} tests/kernel_test.py)
  funarg_script_test(released_notebook ${jupyter} tests/released/notebook_test.py)
endif()

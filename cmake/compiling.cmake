# How the sources are compiled.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")  # Builds sooner.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Compiling each folder as one unit parses the standard headers once, which halves the build.
# So the names in a folder's unnamed namespaces must not clash.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # A folder need not wait for those below it.
# These need options of their own, or a library that the others can do without.
set_source_files_properties(runtime/integers.cpp packaging/fmt_in_command.cpp views/markdown_view.cpp views/markdown_tree.cpp
  bytecode/dispatch.cpp bytecode/registers/dispatch.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(FUNARG_WARN_OF_DEPRECATED)
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion $<$<BOOL:${FUNARG_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict)  # GCC 12 gives it for plain string concatenation.
  endif()
  # It also sees an uninitialised read inside Boost's integers that is not there.
  set_source_files_properties(runtime/integers.cpp PROPERTIES COMPILE_OPTIONS -Wno-maybe-uninitialized)
  # With its usual 128 MB, the compiler spends a tenth of its time on collecting its own garbage.
  add_compile_options(--param=ggc-min-heapsize=655360)
  # Moving a value through a vector register stalls when its two words have just been written singly.
  add_compile_options(-fno-tree-slp-vectorize)
  # These would merge the jumps that the machine's loop takes care to keep apart. And with so many
  # ways through it, the usual ordering takes each for cold, and scatters even its likely path.
  set_source_files_properties(bytecode/dispatch.cpp bytecode/registers/dispatch.cpp
    PROPERTIES COMPILE_OPTIONS "-fno-crossjumping;-fno-gcse;-falign-jumps=32;-freorder-blocks-algorithm=simple")
elseif(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND NOT FUNARG_SANITIZE)
  # Its `flatten` goes only one call deep.
  set_source_files_properties(bytecode/registers/dispatch.cpp PROPERTIES COMPILE_OPTIONS "-mllvm;-inline-threshold=1000")
endif()
if(FUNARG_SANITIZE)
  add_compile_definitions(FUNARG_SANITIZE _GLIBCXX_ASSERTIONS)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-Wl,--wrap=__asan_handle_no_return)  # See support/deep_throws.cpp.
  endif()
endif()
if(FUNARG_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

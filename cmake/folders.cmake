# Each folder is one library, funarg::NAME, and may include only those that it names after USES.
# INCLUDES are libraries of headers, which only its sources see, and so no user of it needs.
# An INTERNAL one is a part of the command, and is not installed.
function(funarg_folder name)
  cmake_parse_arguments(PARSE_ARGV 1 folder INTERNAL "" "USES;INCLUDES;LINKS")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp compatibility/${name}/*.cpp)
  add_library(funarg_${name} STATIC ${sources})
  add_library(funarg::${name} ALIAS funarg_${name})
  set_target_properties(funarg_${name} PROPERTIES EXPORT_NAME ${name} EXCLUDE_FROM_ALL $<NOT:$<BOOL:${FUNARG_COMMAND}>>)
  target_compile_features(funarg_${name} PUBLIC cxx_std_20)
  target_include_directories(funarg_${name} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/compatibility>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/funarg>)
  list(TRANSFORM folder_USES PREPEND funarg_)
  list(TRANSFORM folder_INCLUDES REPLACE ".+" "$<BUILD_INTERFACE:\\0>")
  target_link_libraries(funarg_${name} PUBLIC ${folder_USES} PRIVATE fmt::fmt
    $<BUILD_INTERFACE:range-v3::range-v3> ${folder_INCLUDES} ${folder_LINKS})
  if(NOT folder_INTERNAL)
    set_property(GLOBAL APPEND PROPERTY funarg_folders ${name})
  endif()
endfunction()

function(funarg_leave_out)
  set_source_files_properties(${ARGN} PROPERTIES HEADER_FILE_ONLY ON)
endfunction()

# A run spends its time in the engines. The rest takes half as long to compile at a lower level.
function(funarg_optimise_less level)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
  endforeach()
endfunction()

# Takes some of such a target's sources out, into a `part` that is optimised as usual.
function(funarg_optimise_fully target part)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE apart)
  add_library(${part} OBJECT EXCLUDE_FROM_ALL ${apart})
  target_link_libraries(${part} PRIVATE fmt::fmt range-v3::range-v3)
  get_target_property(sources ${target} SOURCES)
  list(REMOVE_ITEM sources ${apart})
  set_property(TARGET ${target} PROPERTY SOURCES ${sources} $<TARGET_OBJECTS:${part}>)
endfunction()

# Builds the files that match the patterns into a target; see support/embedded.hpp.
function(funarg_embed target function)
  cmake_parse_arguments(PARSE_ARGV 2 embed "" "" "RECURSE")
  if(embed_RECURSE)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${embed_RECURSE})
  else()
    file(GLOB files CONFIGURE_DEPENDS ${ARGN})
  endif()
  set(output ${PROJECT_BINARY_DIR}/${function}.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${files} cmake/embed.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFILES=${files}"
            -DFUNCTION=${function} -DOUTPUT=${output} -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  target_sources(${target} PRIVATE ${output})
  # On its own, a change to a text recompiles nothing else. Such a text may be long.
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()

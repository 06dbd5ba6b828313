add_executable(engines entry.cpp)
target_link_libraries(engines PRIVATE funarg_toolkit)
# The walkers come first, so that the linker keeps their optimised copies of inline functions.
target_link_options(engines PRIVATE $<TARGET_OBJECTS:funarg_walkers> -Oz -fwasm-exceptions --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB -sINITIAL_MEMORY=32MB
  -sEXPORTED_FUNCTIONS=_funarg_answer,_malloc,_free -sEXPORTED_RUNTIME_METHODS=allocateUTF8,UTF8ToString)

# The page has to load quickly, so all but the engines themselves is compiled for size.
foreach(folder IN ITEMS support syntax treewalk views toolkit examiner cli)
  target_compile_options(funarg_${folder} PRIVATE -Oz)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS system/*.cpp)
add_executable(command ${sources})
target_compile_options(command PRIVATE -Oz)
target_link_libraries(command PRIVATE funarg_cli nlohmann_json::nlohmann_json)
set(imports ${CMAKE_CURRENT_SOURCE_DIR}/system/imports.js)
set_target_properties(command PROPERTIES LINK_DEPENDS ${imports})
target_link_options(command PRIVATE ${funarg_linked_first} -fwasm-exceptions --js-library=${imports}
  -sMODULARIZE -sENVIRONMENT=node -sNODERAWFS -sNODEJS_CATCH_EXIT=0 -sNODEJS_CATCH_REJECTION=0 -sINVOKE_RUN=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=256MB -sINITIAL_MEMORY=288MB
  -sEXPORTED_RUNTIME_METHODS=callMain,ENV,ERRNO_CODES,FS)

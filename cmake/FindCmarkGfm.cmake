# cmark-gfm comes with no CMake package of its own. Its tables are in the second library.
find_path(CmarkGfm_INCLUDE_DIR cmark-gfm-core-extensions.h)
foreach(name IN ITEMS cmark-gfm cmark-gfm-extensions)
  set(archive "")
  if(funarg_archives)
    set(archive lib${name}.a)
  endif()
  find_library(CmarkGfm_${name} NAMES ${archive} ${name})
endforeach()
set(CmarkGfm_LIBRARIES ${CmarkGfm_cmark-gfm-extensions} ${CmarkGfm_cmark-gfm})
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CmarkGfm
  REQUIRED_VARS CmarkGfm_cmark-gfm CmarkGfm_cmark-gfm-extensions CmarkGfm_INCLUDE_DIR)

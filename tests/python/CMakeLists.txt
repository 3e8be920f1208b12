# Each test_NAME.py is the CTest case python/NAME.
if(NOT RSLIST_BUILD_PYTHON)
  return()
endif()

set(environment PYTHONDONTWRITEBYTECODE=1 "PYTHONPATH=${PROJECT_BINARY_DIR}/apps/python"
                "RSLIST_SHARED_DIR=${RSLIST_SHARED_DIR}")
if(RSLIST_BUILD_COMMAND)
  list(APPEND environment "RSLIST_COMMAND=$<TARGET_FILE:rslist_command>")
endif()

file(GLOB files CONFIGURE_DEPENDS test_*.py)
foreach(file IN LISTS files)
  cmake_path(GET file STEM name)
  string(REGEX REPLACE "^test_" "python/" name ${name})
  add_test(NAME ${name} COMMAND Python::Interpreter -m pytest -q -rs -p no:cacheprovider "${file}")
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "${environment}" SKIP_REGULAR_EXPRESSION "\n[0-9]+ skipped in ")
endforeach()

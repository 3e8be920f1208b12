# A project that takes rslist through FetchContent, and checks that nothing else comes with it.
cmake_minimum_required(VERSION 3.25)
project(fetch LANGUAGES C CXX)
include(CTest)
include(FetchContent)

FetchContent_Declare(rslist GIT_REPOSITORY "${RSLIST_URL}" GIT_TAG "${RSLIST_TAG}")
set(flags_before "${CMAKE_CXX_FLAGS} ${CMAKE_BUILD_TYPE} ${CMAKE_MODULE_PATH}")
FetchContent_MakeAvailable(rslist)

if(NOT flags_before STREQUAL "${CMAKE_CXX_FLAGS} ${CMAKE_BUILD_TYPE} ${CMAKE_MODULE_PATH}")
  message(SEND_ERROR "rslist changed the settings of its parent")
endif()
foreach(target rslist_test_support rslist_command)
  if(TARGET ${target})
    message(SEND_ERROR "rslist added the target ${target}")
  endif()
endforeach()
foreach(library rslist::rslist rslist::static rslist::fec rslist::fec_static rslist::fec_ka9q
                rslist::fec_ka9q_static)
  foreach(kind COMPILE_OPTIONS COMPILE_DEFINITIONS LINK_OPTIONS)
    get_target_property(leaked ${library} INTERFACE_${kind})
    if(leaked)
      message(SEND_ERROR "${library} passes on ${leaked}")
    endif()
  endforeach()
endforeach()

add_subdirectory("${rslist_SOURCE_DIR}/apps/examples" examples)

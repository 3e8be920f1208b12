option(RSLIST_WITH_MPI "Let rslist simulate run under Open MPI, if that is installed" ON)

target_sources(rslist_command_parts PRIVATE
  cluster.cpp decoder_list.cpp experiment_flags.cpp frame_runner.cpp impairment_flag.cpp
  interruption.cpp link_runner.cpp plot.cpp references.cpp results.cpp rivals.cpp simulator.cpp
  subcommand.cpp sweep.cpp theory.cpp)

if(RSLIST_WITH_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI COMPONENTS CXX)
endif()
if(RSLIST_WITH_MPI AND MPI_FOUND)
  set_target_properties(MPI::MPI_CXX PROPERTIES IMPORTED_GLOBAL ON)
  target_link_libraries(rslist_command_parts PRIVATE MPI::MPI_CXX)
  target_compile_definitions(rslist_command_parts PRIVATE RSLIST_WITH_MPI)
endif()

find_package(CLI11 2 REQUIRED)

# Everything but main, so that tests and fuzzers reach it.
add_library(rslist_command_parts STATIC
  cli/arguments.cpp cli/code_flags.cpp cli/decoder_flags.cpp cli/dispatch.cpp cli/file_flags.cpp
  cli/help.cpp cli/layout_flags.cpp cli/link_flags.cpp
  coding/codes.cpp coding/cut_off.cpp coding/decode.cpp coding/decode_hints.cpp
  coding/decode_input.cpp coding/decode_job.cpp coding/decode_output.cpp coding/decode_report.cpp
  coding/encode.cpp coding/paired_reader.cpp coding/plan.cpp coding/plan_text.cpp
  coding/check_fault.cpp coding/soft_plan.cpp coding/stream.cpp
  demo/display.cpp demo/scene.cpp demo/subcommand.cpp
  io/descriptor.cpp io/input.cpp io/output.cpp
  link/channel_reader.cpp link/channel_writer.cpp link/frame_writer.cpp link/receive.cpp
  link/receive_report.cpp link/transmit.cpp
  problems/json_reader.cpp problems/subcommands.cpp
  reference/bash_completion.cpp reference/manual_pages.cpp
  subcommands.cpp
  text/ambiguities.cpp text/dump.cpp text/dump_lines.cpp text/first_column.cpp
  text/hex_runs.cpp text/table.cpp
  text/line_forms.cpp text/lines.cpp text/lists.cpp text/numbers.cpp text/tokens.cpp
  words/binary_reader.cpp words/format.cpp words/npy_header.cpp words/npy_reader.cpp
  words/parsing_reader.cpp words/reader.cpp words/soft_text_reader.cpp
  words/symbol_text_reader.cpp)
rslist_compile_options(rslist_command_parts)
target_include_directories(rslist_command_parts PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(rslist_command_parts PUBLIC rslist_apps_common PRIVATE CLI11::CLI11)
# CLI11 runs once, and optimising it takes longer than compiling any other file.
set_source_files_properties(cli/dispatch.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(rslist_command main.cpp)
rslist_compile_options(rslist_command)
set_target_properties(rslist_command PROPERTIES OUTPUT_NAME rslist)
target_link_libraries(rslist_command PRIVATE rslist_command_parts rslist::rslist)

# Writes the manual pages and the completion for cmake/Reference.cmake. It is not installed.
add_executable(rslist_write_reference EXCLUDE_FROM_ALL reference/main.cpp)
rslist_compile_options(rslist_write_reference)
target_link_libraries(rslist_write_reference PRIVATE rslist_command_parts rslist::rslist)

add_subdirectory(simulate)

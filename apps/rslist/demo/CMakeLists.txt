target_sources(rslist_command_parts PRIVATE display.cpp scene.cpp subcommand.cpp)

libbinstep_a_SOURCES += \
	src/cli/command.h src/cli/commands.c src/cli/commands.h \
	src/cli/load.c src/cli/interface.c \
	src/cli/model_commands.c src/cli/options.c src/cli/options.h src/cli/sample_commands.c
check_PROGRAMS += \
	tests/test_commands tests/test_corpus tests/test_help tests/test_limits \
	tests/test_overwriting

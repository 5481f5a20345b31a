libbinstep_a_SOURCES += \
	src/tui/actions.c src/tui/actions.h src/tui/app.c src/tui/app.h src/tui/change.c \
	src/tui/change.h src/tui/cursor.c src/tui/cursor.h src/tui/details.c src/tui/dispatch.c \
	src/tui/frame.c src/tui/key.h src/tui/lesson.c src/tui/lesson.h src/tui/loop.c \
	src/tui/loop.h src/tui/moving.c src/tui/moving.h src/tui/predict.c src/tui/predict.h \
	src/tui/prompt.c src/tui/prompt.h src/tui/saving.c src/tui/saving.h src/tui/screen.c \
	src/tui/screen.h src/tui/terminal.c src/tui/terminal.h src/tui/tutorial.c \
	src/tui/tutorial.h src/tui/view_compare.c src/tui/view_decisions.c src/tui/view_export.c \
	src/tui/view_focus.c src/tui/view_genes.c src/tui/view_graph.c src/tui/view_help.c \
	src/tui/view_inputs.c src/tui/view_matching.c src/tui/view_methods.c src/tui/view_picker.c \
	src/tui/view_problems.c src/tui/view_repairs.c src/tui/view_samples.c \
	src/tui/view_sensitivity.c src/tui/view_settings.c src/tui/view_start.c \
	src/tui/view_table.c src/tui/view_why.c src/tui/views.h
check_PROGRAMS += \
	tests/test_random_keys tests/test_screens tests/test_terminal tests/test_walks

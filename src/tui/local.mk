libbinstep_a_SOURCES += \
	src/tui/actions.c src/tui/actions.h src/tui/app.c src/tui/app.h src/tui/change.c \
	src/tui/change.h src/tui/commentary.c src/tui/commentary.h \
	src/tui/curating.c src/tui/curating.h src/tui/cursor.c src/tui/cursor.h \
	src/tui/deciding.c src/tui/deciding.h src/tui/destination.c src/tui/destination.h \
	src/tui/editing.c src/tui/editing.h src/tui/find_prompt.c src/tui/find_prompt.h src/tui/frame.c \
	src/tui/frame.h src/tui/jobs.c src/tui/jobs.h src/tui/key.c src/tui/key.h src/tui/keymap.c \
	src/tui/keymap.h src/tui/loading.c src/tui/loading.h src/tui/loop.c src/tui/loop.h \
	src/tui/moving.c src/tui/moving.h src/tui/opening.c src/tui/opening.h src/tui/compared.c \
	src/tui/compared.h src/tui/prompt.c src/tui/prompt.h src/tui/saving.c src/tui/saving.h \
	src/tui/side_pane.c src/tui/side_pane.h src/tui/status.c src/tui/status.h \
	src/tui/stepping.c src/tui/stepping.h src/tui/terminal.c src/tui/terminal.h \
	src/tui/tuning.c src/tui/tuning.h src/tui/ui.c src/tui/ui.h src/tui/view.h \
	src/tui/widgets.c src/tui/widgets.h src/tui/workbench.c src/tui/workbench.h \
	src/tui/teach/lesson.c src/tui/teach/lesson.h src/tui/teach/predict.c \
	src/tui/teach/predict.h src/tui/teach/tutorial.c src/tui/teach/tutorial.h \
	src/tui/views/audit.c src/tui/views/audit_plot.c src/tui/views/audit_plot.h \
	src/tui/views/compare.c src/tui/views/compare.h src/tui/views/decisions.c \
	src/tui/views/details.c src/tui/views/details.h src/tui/views/export.c \
	src/tui/views/export.h src/tui/views/files.c src/tui/views/focus.c \
	src/tui/views/full_pane.c src/tui/views/genes.c src/tui/views/graph.c src/tui/views/graph.h \
	src/tui/views/heatmap.c src/tui/views/heatmap_draw.c src/tui/views/heatmap_state.h \
	src/tui/views/help.c src/tui/views/legend.c src/tui/views/legend.h src/tui/views/matching.c \
	src/tui/views/picker.c src/tui/views/picker.h src/tui/views/edit_preview.c \
	src/tui/views/edit_preview.h src/tui/views/problems.c src/tui/views/repairs.c \
	src/tui/views/samples.c src/tui/views/sensitivity.c src/tui/views/settings.c \
	src/tui/views/start.c src/tui/views/table.c src/tui/views/views.h src/tui/views/why.c
check_PROGRAMS += \
	tests/test_curating tests/test_keyboard tests/test_keys tests/test_lessons \
	tests/test_mending tests/test_newcomer tests/test_patient tests/test_random_keys \
	tests/test_screens tests/test_terminal tests/test_walks

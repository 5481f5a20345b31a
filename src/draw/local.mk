libbinstep_a_SOURCES += \
	src/draw/around.c src/draw/around.h src/draw/board.c src/draw/board.h src/draw/box.h \
	src/draw/canvas.c src/draw/canvas.h src/draw/diagram.c \
	src/draw/diagram.h src/draw/draft.c src/draw/draft.h src/draw/figure.c src/draw/figure.h \
	src/draw/label.c src/draw/label.h src/draw/look.h src/draw/look_text.c \
	src/draw/look_text.h src/draw/neighbourhood.c src/draw/neighbourhood.h src/draw/overview.c \
	src/draw/overview.h src/draw/placement.c src/draw/placement.h src/draw/router.c \
	src/draw/router.h src/draw/rows.c src/draw/rows.h src/draw/scene.h src/draw/sketch.c \
	src/draw/sketch.h src/draw/whole.c src/draw/whole.h src/draw/wiring.c src/draw/wiring.h \
	src/tui/views/legend.c src/tui/views/legend.h
check_PROGRAMS += \
	tests/test_diagram tests/test_graph_view
tests_test_diagram_SOURCES = tests/test_diagram.c tests/eye.c tests/eye.h
tests_test_graph_view_SOURCES = tests/test_graph_view.c tests/eye.c tests/eye.h

libbinstep_a_SOURCES += \
	src/draw/arrange.c src/draw/arrange.h src/draw/canvas.c src/draw/canvas.h \
	src/draw/diagram.c src/draw/diagram.h src/draw/look.h src/draw/look_text.c \
	src/draw/look_text.h src/draw/placement.c \
	src/draw/placement.h src/draw/wiring.c src/draw/wiring.h
check_PROGRAMS += \
	tests/test_diagram

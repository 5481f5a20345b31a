libbinstep_a_SOURCES += \
	src/draw/picture/seriation.c src/draw/picture/seriation.h
check_PROGRAMS += \
	tests/test_seriation

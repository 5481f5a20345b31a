libbinstep_a_SOURCES += \
	src/data/expression.c src/data/expression.h src/data/scale.c src/data/scale.h

libbinstep_a_SOURCES += \
	src/model/bdd.c src/model/bdd.h src/model/describe.c src/model/formats/annotation.c \
	src/model/formats/bnet.c src/model/formats/builder.c src/model/formats/builder.h \
	src/model/formats/foreign.c src/model/formats/format.c src/model/formats/format.h \
	src/model/formats/mathml.c src/model/formats/qual.c src/model/formats/qual.h \
	src/model/formats/sbml.c src/model/formats/sbml_write.c src/model/formats/sif.c \
	src/model/formats/table.c src/model/graph.c src/model/graph.h src/model/meaning.c \
	src/model/meaning.h src/model/model.c src/model/model.h src/model/rule.c src/model/rule.h
check_PROGRAMS += \
	tests/test_model_limits tests/test_models

libbinstep_a_SOURCES += \
	src/cli/convert.c src/export/convert.c src/export/convert.h src/model/edit.c \
	src/model/edit.h src/model/edit_kind.h src/model/formats/bits.c src/model/formats/bits.h \
	src/model/formats/bnet_write.c src/model/formats/sbml_tree.c src/model/formats/sbml_tree.h \
	src/model/formats/sif_write.c src/model/formats/writers.h src/model/regulation.c \
	src/model/regulation.h src/model/rewrite.c src/model/rewrite.h src/model/writer.c \
	src/model/writer.h
check_PROGRAMS += tests/test_convert tests/test_model_edits
tests_test_convert_SOURCES = tests/test_convert.c tests/edit_checks.h

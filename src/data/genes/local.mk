libbinstep_a_SOURCES += \
	src/data/genes/gene_key.c src/data/genes/gene_key.h src/data/genes/gene_map.c \
	src/data/genes/gene_map.h src/data/genes/gene_table.c src/data/genes/gene_table.h \
	src/data/genes/match.c src/data/genes/match.h \
	src/data/genes/matcher.c src/data/genes/matcher.h src/data/genes/pin_file.c \
	src/data/genes/pin_file.h src/data/genes/suggest.c src/data/genes/suggest.h
check_PROGRAMS += \
	tests/test_genes tests/test_pin_files
